/** The time that `getTimer()` reads. It skips pauses and follows jumps, so that scripted tweens keep their place. */
export class MovieClock {
  #offset = 0;
  #lastRead = 0;

  now(): number {
    return (this.#lastRead = Math.max(this.#lastRead, performance.now() + this.#offset));
  }

  /** Goes on from a reading, though never from before the last one: the core relies on time not running backwards. */
  continueFrom(reading: number): void {
    this.#offset = Math.max(reading, this.#lastRead) - performance.now();
  }
}
