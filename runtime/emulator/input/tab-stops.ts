/**
 * Detects when Tab has passed a movie's last tab stop. The core wraps around, and only logs where its focus
 * is. https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/focus_tracker.rs (`cycle`)
 */
export class TabStops {
  #current: string | undefined;
  #lastMoveBackwards = false;
  /** Where the focus has been since the visitor began to tab in one direction. */
  readonly #visited = new Set<string | undefined>();
  /** The first and last tab stops, learnt from a Tab or Shift+Tab while nothing had the focus. */
  readonly #ends: { first?: string; last?: string } = {};

  focusMoved(stop: string | undefined): void {
    this.#current = stop;
  }

  /** The visitor has clicked, typed or left. */
  endRound(): void {
    this.#visited.clear();
  }

  /**
   * Calls `moveFocus`, except for Shift+Tab on the first stop. Returns whether the focus leaves the movie.
   */
  leavesMovie(backwards: boolean, moveFocus: () => void): boolean {
    const from = this.#current;
    const start = backwards ? 'last' : 'first';
    if (backwards && from !== undefined && from === this.#ends.first) return true;
    if (backwards !== this.#lastMoveBackwards) this.endRound();
    this.#lastMoveBackwards = backwards;
    this.#visited.add(from);
    moveFocus();
    if (from === undefined) this.#ends[start] = this.#current;
    else if (this.#current === this.#ends[start]) return true;
    return this.#visited.has(this.#current);
  }
}
