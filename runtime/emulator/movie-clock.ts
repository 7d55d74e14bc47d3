/** The time that `getTimer()` reads. It skips pauses and follows jumps, so that scripted tweens keep their place. */
export class MovieClock {
  #offset = 0;
  #lastRead = 0;
  #standsStill = false;

  now(): number {
    if (this.#standsStill) return this.#lastRead;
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

  /** Continues from `reading`, but never from before the last one: the core needs a monotonic clock. */
  continueFrom(reading: number): void {
    this.#offset = Math.max(reading, this.#lastRead) - performance.now();
  }
}
