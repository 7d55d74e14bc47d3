import type { Exhibit } from './exhibits.js';

/**
 * Plays a banner in `box`, scaled to its width, and returns the function that stops it. The banner's own page has
 * its flashVars, poster and recording. This runs in the portfolio from its source text, so it may use nothing
 * outside itself.
 */
export function playIn(box: HTMLElement, exhibit: Exhibit, isPreview: boolean): () => void {
  const frame = document.createElement('iframe');
  frame.title = exhibit.path;
  frame.setAttribute('scrolling', 'no');
  // An old page must not replace the portfolio unasked, and a preview opens nothing and is silent.
  const rights =
    'allow-popups allow-popups-to-escape-sandbox allow-forms allow-top-navigation-by-user-activation';
  frame.setAttribute('sandbox', `allow-scripts allow-same-origin ${isPreview ? '' : rights}`);
  frame.allow = isPreview ? "autoplay 'none'" : 'autoplay; fullscreen';
  frame.inert = isPreview;
  frame.src = exhibit.page;

  let { width, height } = exhibit;
  const fit = (): void => {
    const scale = Math.min(box.clientWidth / width, box.clientHeight / height);
    Object.assign(frame.style, { width: `${width}px`, height: `${height}px`, transform: `scale(${scale})` });
  };
  let isResized = false;
  /** The frame is as large as the banner, so scrolling to the banner leaves the rest of its page out. */
  const crop = (): void => {
    const name = exhibit.path.replace(/.*\//, '').toLowerCase();
    const names = [name, encodeURIComponent(name).toLowerCase()];
    const shown = [
      ...(frame.contentDocument?.querySelectorAll('object, embed, presentor-banner') ?? []),
    ].filter((it) => it.getBoundingClientRect().width > 0);
    const movie =
      shown.find((it) => names.some((one) => it.outerHTML.toLowerCase().includes(one))) ?? shown[0];
    const place = movie?.getBoundingClientRect();
    if (!place) return;
    // Once only, because a movie whose size is a percentage follows the frame's.
    if (!isResized && place.height > 0) [width, height, isResized] = [place.width, place.height, true];
    fit();
    frame.contentWindow!.scrollBy(place.left, place.top);
  };
  const observer = new ResizeObserver(fit);
  observer.observe(box);
  // Old pages embed their movies from scripts and timers, and move them as their pictures load.
  const timer = exhibit.isOwnPage ? setInterval(crop, 250) : undefined;
  frame.addEventListener('load', () => frame.classList.add('loaded'));
  box.append(frame);
  return () => {
    observer.disconnect();
    clearInterval(timer);
    frame.remove();
  };
}
