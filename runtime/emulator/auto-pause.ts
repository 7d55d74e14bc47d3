import { isTabHidden, type Visibility, watchVisibility } from '../visibility.js';
import { TINY_PIXELS } from './ui/player-view.js';

/** How long a movie plays on after it starts, is called, or receives a file. */
const AWAKE_MILLISECONDS = 3000;

/** On a busy page, seconds may pass between two ticks. Only this much counts against `AWAKE_MILLISECONDS`. */
const MAX_COUNTED_TICK_MILLISECONDS = 100;

/** Movies resume a little before they scroll into view. */
const VIEW_MARGIN = '100px';

function isTiny(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width <= TINY_PIXELS || height <= TINY_PIXELS;
}

/** The elements between this one and `<body>`. */
function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement;
  return parent && parent !== document.body && parent !== document.documentElement
    ? [parent, ...ancestorsOf(parent)]
    : [];
}

/** Whether the page's author has hidden the movie, as opposed to the visitor not looking at it. */
function isHiddenByPage(element: HTMLElement): boolean {
  if (isTiny(element)) return true;
  if (element.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true }) === false) return true;
  const ancestors = ancestorsOf(element);
  if (ancestors.some((parent) => isTiny(parent) && getComputedStyle(parent).overflow !== 'visible'))
    return true;
  const { right, bottom } = element.getBoundingClientRect();
  const offPage = right + window.pageXOffset <= 0 || bottom + window.pageYOffset <= 0;
  return offPage && !ancestors.some((parent) => parent.scrollTop > 0 || parent.scrollLeft > 0);
}

/** Decides when a movie may pause by itself: when nobody can see it, and nothing suggests that the page depends on it. */
export class AutoPause {
  readonly #element: HTMLElement;
  readonly #onWake: () => void;
  readonly #visibility: Readonly<Visibility>;
  #awakeFor = 0;
  #waits = 0;

  constructor(element: HTMLElement, onWake: () => void, signal: AbortSignal) {
    this.#element = element;
    this.#onWake = onWake;
    this.#visibility = watchVisibility(element, onWake, signal, VIEW_MARGIN);
  }

  keepAwake(): void {
    this.#awakeFor = AWAKE_MILLISECONDS;
    this.#onWake();
  }

  keepAwakeUntil(wait: Promise<unknown>): void {
    this.#waits++;
    // The code that awaits `wait` reports its failure.
    void Promise.allSettled([wait]).then(() => {
      this.#waits--;
      this.keepAwake();
    });
  }

  played(milliseconds: number): void {
    this.#awakeFor -= Math.min(milliseconds, MAX_COUNTED_TICK_MILLISECONDS);
  }

  needed(): boolean {
    return this.#visibility.inView || isHiddenByPage(this.#element);
  }

  mayPause(): boolean {
    if (this.#visibility.inView && !isTabHidden()) return false;
    if (this.#awakeFor > 0 || this.#waits > 0) return false;
    if (!isHiddenByPage(this.#element)) return true;
    // `isHiddenByPage` forces a layout, so `keepAwake` puts off the next check.
    this.keepAwake();
    return false;
  }
}
