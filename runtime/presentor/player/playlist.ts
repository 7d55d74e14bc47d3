const MAX_HISTORY_LENGTH = 100;

/** The sequence of positions in `order`. Shuffled, it plays each once a round and never one twice running. */
export class Playlist {
  current: number;
  /** What plays next unless the visitor picks another. */
  upcoming: number;
  readonly #length: number;
  readonly #shuffled: boolean;
  readonly #history: number[] = [];
  #unplayed: number[] = [];

  constructor(length: number, shuffled: boolean) {
    this.#length = length;
    this.#shuffled = shuffled && length > 1;
    this.current = shuffled ? Math.floor(Math.random() * length) : 0;
    this.upcoming = this.#pickUpcoming();
  }

  moveTo(position: number): void {
    if (this.#history.push(this.current) > MAX_HISTORY_LENGTH) this.#history.shift();
    this.current = position;
    this.upcoming = this.#pickUpcoming();
  }

  moveBack(): void {
    const played = this.#history.pop();
    this.upcoming = this.current;
    this.current = (this.#shuffled ? played : undefined) ?? (this.current + this.#length - 1) % this.#length;
  }

  #pickUpcoming(): number {
    if (!this.#shuffled) return (this.current + 1) % this.#length;
    if (!this.#unplayed.length) this.#unplayed = [...new Array<number>(this.#length).keys()];
    this.#unplayed = this.#unplayed.filter((position) => position !== this.current);
    const choices = this.#unplayed.length;
    if (choices) return this.#unplayed[Math.floor(Math.random() * choices)]!;
    // The round is over, and any other slide may open the next one.
    return (this.current + 1 + Math.floor(Math.random() * (this.#length - 1))) % this.#length;
  }
}
