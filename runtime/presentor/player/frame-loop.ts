import type { Frame } from '../items/item-view.js';

/** After a longer gap, as when a laptop wakes, the banner goes on from where it was. */
const LONGEST_STEP = 1;
const HIDDEN_TAB_MILLISECONDS = 250;

/** Calls `step` on every frame while `shouldRun` says so, and asks for no frame otherwise. */
export class FrameLoop {
  readonly #frameRate: number;
  readonly #shouldRun: () => boolean;
  readonly #step: (seconds: number, frame: Frame) => void;
  #cancel?: () => void;
  #lastTime?: number;
  #keyFrameDue = 0;

  constructor(frameRate: number, shouldRun: () => boolean, step: (seconds: number, frame: Frame) => void) {
    this.#frameRate = frameRate;
    this.#shouldRun = shouldRun;
    this.#step = step;
  }

  /** Call when the answer of `shouldRun` may have changed. */
  update(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    if (!this.#shouldRun()) {
      this.#lastTime = undefined;
      return;
    }
    this.#lastTime ??= performance.now();
    // A hidden tab gets no animation frames.
    if (document.hidden) {
      const timer = setTimeout(() => this.#tick(performance.now()), HIDDEN_TAB_MILLISECONDS);
      this.#cancel = () => clearTimeout(timer);
    } else {
      const request = requestAnimationFrame((now) => this.#tick(now));
      this.#cancel = () => cancelAnimationFrame(request);
    }
  }

  #tick(now: number): void {
    this.#cancel = undefined;
    const seconds = Math.min(Math.max(0, now - this.#lastTime!) / 1000, LONGEST_STEP);
    this.#lastTime = now;
    const interval = 1000 / this.#frameRate;
    const isKey = now >= this.#keyFrameDue - interval / 4;
    if (isKey) this.#keyFrameDue = Math.max(this.#keyFrameDue, now - interval / 4) + interval;
    if (this.#shouldRun()) this.#step(seconds, isKey ? 'key' : 'between');
    if (!this.#cancel) this.update();
  }
}
