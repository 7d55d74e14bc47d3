/** Longer than any call of a page's function, unless it has waited for the visitor. */
const DIALOG_MILLISECONDS = 5000;

/** The time that `getTimer()` reads. It skips pauses and follows jumps, so that scripted tweens keep their place. */
export class MovieClock {
  #offset = 0;
  #lastRead = 0;
  #standsStill = false;
  /** How far each reading jumps ahead. */
  jump = 0;

  now(): number {
    if (this.#standsStill) return this.#lastRead;
    this.#offset += this.jump;
    return (this.#lastRead = Math.max(this.#lastRead, performance.now() + this.#offset));
  }

  /** No time passes for the core during `action`. */
  standStill(action: () => void): void {
    this.#standsStill = true;
    try {
      action();
    } finally {
      this.#standsStill = false;
    }
  }

  /** For after a call to the page: the time spent in an `alert()` must not count as a script's endless loop. */
  skipDialog(): void {
    if (performance.now() + this.#offset - this.#lastRead > DIALOG_MILLISECONDS) this.continueFrom(0);
  }

  /** Continues from `reading`, but never from before the last one: the core needs a monotonic clock. */
  continueFrom(reading: number): void {
    this.#offset = Math.max(reading, this.#lastRead) - performance.now();
  }
}
