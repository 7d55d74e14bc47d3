import { TINY_PIXELS } from './ui/player-view.js';

/** How long a movie plays on after it starts, is called, or receives a file. */
const AWAKE_MILLISECONDS = 3000;

/** A busy page may let seconds pass between two ticks. The movie has not played for that long. */
const MAX_COUNTED_TICK_MILLISECONDS = 100;

/** Movies wake a little before they scroll into view. */
const VIEW_MARGIN = '100px';

function isTiny(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width <= TINY_PIXELS || height <= TINY_PIXELS;
}

/** The boxes between an element and the page's own. */
function boxesAround(element: Element): Element[] {
  const box = element.parentElement;
  return box && box !== document.body && box !== document.documentElement ? [box, ...boxesAround(box)] : [];
}

/** Whether the page's author has hidden the movie, as opposed to the visitor not looking at it. */
function isHelper(element: HTMLElement): boolean {
  if (isTiny(element)) return true;
  if (element.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) === false) return true;
  const boxes = boxesAround(element);
  if (boxes.some((box) => isTiny(box) && getComputedStyle(box).overflow !== 'visible')) return true;
  const { right, bottom } = element.getBoundingClientRect();
  const offPage = right + window.pageXOffset <= 0 || bottom + window.pageYOffset <= 0;
  return offPage && !boxes.some((box) => box.scrollTop > 0 || box.scrollLeft > 0);
}

/** Decides when a movie may rest: when nobody can see it, and nothing suggests that the page depends on it. */
export class Attention {
  private inView = true;
  private awakeFor = 0;
  private waits = 0;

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
    this.awakeFor = AWAKE_MILLISECONDS;
    this.onWake();
  }

  keepAwakeUntil(wait: Promise<unknown>): void {
    this.waits++;
    // Whoever waits reports a failure.
    void Promise.allSettled([wait]).then(() => {
      this.waits--;
      this.keepAwake();
    });
  }

  played(milliseconds: number): void {
    this.awakeFor -= Math.min(milliseconds, MAX_COUNTED_TICK_MILLISECONDS);
  }

  needed(): boolean {
    return this.inView || isHelper(this.element);
  }

  mayRest(): boolean {
    if (this.inView && document.visibilityState === 'visible') return false;
    if (this.awakeFor > 0 || this.waits > 0) return false;
    if (!isHelper(this.element)) return true;
    // Asking costs a layout, so a helper is not asked again for a while.
    this.keepAwake();
    return false;
  }
}
