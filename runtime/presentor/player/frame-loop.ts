import type { Frame } from '../items/item-view.js';
import { isTabHidden } from '../../visibility.js';

/** After a longer gap, as when a laptop wakes, the banner goes on from where it was. */
const MAX_STEP_SECONDS = 1;
/** Timers round down to milliseconds, so very short sleeps would become a busy loop. */
const SHORTEST_SLEEP = 0.02;
const MAX_SLEEP_SECONDS = 0.25;
/** A timer is less punctual than a frame, so a sleep ends this much early. */
const EARLY = 0.02;

/** Calls `step` on every frame while something moves. It sleeps for `stillFor` seconds, and stops for Infinity. */
export class FrameLoop {
  readonly #frameRate: number;
  readonly #stillFor: () => number;
  readonly #step: (seconds: number, frame: Frame) => void;
  #cancel?: () => void;
  #lastTime?: number;
  #keyFrameDue = 0;
  #asleep = false;

  constructor(frameRate: number, stillFor: () => number, step: (seconds: number, frame: Frame) => void) {
    this.#frameRate = frameRate;
    this.#stillFor = stillFor;
    this.#step = step;
  }

  /** Call when the answer of `stillFor` may have changed. */
  update(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.#asleep = false;
    const stillFor = this.#stillFor();
    if (stillFor === Infinity) {
      this.#lastTime = undefined;
      return;
    }
    this.#lastTime ??= performance.now();
    // A hidden tab gets no animation frames.
    const sleep = isTabHidden() ? MAX_SLEEP_SECONDS : Math.min(stillFor - EARLY, MAX_SLEEP_SECONDS);
    if (sleep >= SHORTEST_SLEEP) {
      this.#asleep = true;
      const timer = setTimeout(() => this.#tick(performance.now()), sleep * 1000);
      this.#cancel = () => clearTimeout(timer);
    } else {
      const request = requestAnimationFrame((now) => this.#tick(now));
      this.#cancel = () => cancelAnimationFrame(request);
    }
  }

  /** Steps by the time slept so far, which would be lost if the banner paused now. */
  catchUp(): void {
    if (!this.#asleep) return;
    this.#cancel?.();
    this.#tick(performance.now());
  }

  /** Call after a jump: it discards the time since the last frame. */
  restart(): void {
    this.#lastTime = undefined;
    this.update();
  }

  #tick(now: number): void {
    this.#cancel = undefined;
    this.#asleep = false;
    const seconds = Math.min(Math.max(0, now - this.#lastTime!) / 1000, MAX_STEP_SECONDS);
    this.#lastTime = now;
    const interval = 1000 / this.#frameRate;
    const isKey = now >= this.#keyFrameDue - interval / 4;
    if (isKey) this.#keyFrameDue = Math.max(this.#keyFrameDue, now - interval / 4) + interval;
    if (this.#stillFor() < Infinity) this.#step(seconds, isKey ? 'key' : 'between');
    if (!this.#cancel) this.update();
  }
}
