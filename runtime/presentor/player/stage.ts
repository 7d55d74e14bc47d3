import type { BaseNodes } from '../document/model.js';
import { create, px, setAttributes, setStyles } from '../dom.js';
import type { OriginalEngine } from '../context/banner-context.js';
import type { Stage } from '../context/banner-context.js';

/** For a banner whose height neither its document nor the page gives. */
const FALLBACK_HEIGHT = 300;

export function createStage(
  host: HTMLElement,
  base: BaseNodes,
  engine: OriginalEngine | undefined,
  signal: AbortSignal,
): Stage {
  const { maskwidth, maskheight } = base;
  const root = host.shadowRoot!;
  // A movie that is embedded at its own size showed the banner unscaled, in its top left corner.
  const unscaled = engine?.width === host.clientWidth && engine.height === host.clientHeight;
  const { width, height } = unscaled ? engine : { width: maskwidth, height: maskheight };
  setStyles(create('div', 'sizer', root), {
    width: px(width),
    ...(width && height
      ? { 'aspect-ratio': `${width}/${height}` }
      : { height: px(height ?? FALLBACK_HEIGHT) }),
  });
  const frame = create('div', 'frame', root);
  const label = host.getAttribute('aria-label') ?? (host.title || 'Slide show');
  setAttributes(frame, { role: 'group', 'aria-roledescription': 'carousel', 'aria-label': label });
  const canvas = create('div', 'canvas', frame);
  const slides = create('div', 'slides', canvas);
  slides.tabIndex = -1;

  function fit(boxWidth: number, boxHeight: number): void {
    const scales = [width && boxWidth / width, height && boxHeight / height].filter(
      (scale) => scale !== undefined,
    );
    const scale = (scales.length && Math.min(...scales)) || 1;
    const margin = (box: number, size?: number): string =>
      px(size ? Math.round((box - size * scale) / 2) : 0);
    setStyles(canvas, {
      width: px(Math.min(maskwidth ?? Infinity, width ?? boxWidth / scale)),
      height: px(Math.min(maskheight ?? Infinity, height ?? boxHeight / scale)),
      transform: `translate(${margin(boxWidth, width)},${margin(boxHeight, height)}) scale(${scale})`,
    });
  }

  const box = getComputedStyle(frame);
  fit(parseFloat(box.width) || 0, parseFloat(box.height) || 0);
  const observer = new ResizeObserver(([entry]) => fit(entry!.contentRect.width, entry!.contentRect.height));
  observer.observe(frame);
  signal.addEventListener('abort', () => observer.disconnect());
  return { frame, canvas, slides };
}
