/** How long a movie stays awake after it starts, is called, or receives a file. */
const AWAKE_MILLISECONDS = 3000;

/** Old pages shrink their sound, upload and storage helpers to about this size. */
const TINY_PIXELS = 10;

/** Movies wake a little before they scroll into view. */
const VIEW_MARGIN = '100px';

function isHelper(element: HTMLElement): boolean {
  const { width, height, right, bottom } = element.getBoundingClientRect();
  if (width <= TINY_PIXELS || height <= TINY_PIXELS) return true;
  const parkedOffPage = right + window.scrollX <= 0 || bottom + window.scrollY <= 0;
  if (parkedOffPage && !scrolledAway(element)) return true;
  return element.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) === false;
}

/** Whether a scrolling box, rather than the page's author, has moved the element past the page's edge. */
function scrolledAway(element: HTMLElement): boolean {
  for (let box = element.parentElement; box && box !== document.scrollingElement; box = box.parentElement) {
    if (box.scrollTop > 0 || box.scrollLeft > 0) return true;
  }
  return false;
}

/** Decides when a movie may rest: when nobody can see it, and nothing suggests that the page depends on it. */
export class Attention {
  private inView = true;
  private awakeUntil = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly onWake: () => void,
    signal: AbortSignal,
  ) {
    const observer = new IntersectionObserver(
      (entries) => {
        this.inView = entries[entries.length - 1]!.isIntersecting;
        onWake();
      },
      { rootMargin: VIEW_MARGIN },
    );
    observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());
    document.addEventListener('visibilitychange', onWake, { signal });
  }

  keepAwake(): void {
    this.awakeUntil = performance.now() + AWAKE_MILLISECONDS;
    this.onWake();
  }

  mayRest(): boolean {
    if ((this.inView && document.visibilityState === 'visible') || performance.now() < this.awakeUntil)
      return false;
    if (!isHelper(this.element)) return true;
    // Asking costs a layout, so a helper is not asked again for a while.
    this.keepAwake();
    return false;
  }
}
