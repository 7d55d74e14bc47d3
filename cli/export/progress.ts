import { printable } from '../terminal.js';

const REDRAW_MS = 100;
const PLAIN_LINE_MS = 10_000;
/** What a movie of unknown length is taken to last, with the time that is watched to see that it has ended. */
const USUAL_SECONDS = 30;
/** A banner is not done until it is encoded. */
const MAX_SHARE = 0.9;

/** Rounded, because it is a guess. */
export function describeWait(seconds: number): string {
  if (seconds < 55) return `${Math.max(Math.round(seconds / 10), 1) * 10} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** How far an export is: a line that is redrawn on a terminal, and an occasional one in a pipe. */
export class BatchProgress {
  readonly #total: number;
  #done = 0;
  /** The share that is recorded of each banner under way. */
  readonly #shares = new Map<string, number>();
  readonly #startedAt = performance.now();
  #shownAt = this.#startedAt;
  readonly #isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';

  constructor(total: number) {
    this.#total = total;
  }

  show(path: string, seconds: number, of?: number): void {
    this.#shares.set(path, Math.min(seconds / (of ?? USUAL_SECONDS), 1) * MAX_SHARE);
    if (performance.now() - this.#shownAt < (this.#isTerminal ? REDRAW_MS : PLAIN_LINE_MS)) return;
    this.#shownAt = performance.now();
    const recorded = `Recorded ${seconds.toFixed(1)}${of ? ` of ${of.toFixed(1)}` : ''} s`;
    const line = printable(this.#total > 1 ? this.#describeBatch() : recorded);
    process.stderr.write(
      this.#isTerminal ? `\r${line.slice(0, process.stderr.columns - 1)}\x1b[K` : `${line}\n`,
    );
  }

  /** Clears the line for the banner's result, and returns the label for that. */
  finish(path: string): string {
    this.#shares.delete(path);
    this.#done++;
    if (this.#isTerminal) process.stderr.write('\r\x1b[K');
    return this.#total > 1 ? `[${this.#done}/${this.#total}] ` : '';
  }

  #describeBatch(): string {
    const done = [...this.#shares.values()].reduce((sum, share) => sum + share, this.#done);
    const seconds = ((performance.now() - this.#startedAt) / 1000) * (this.#total / done - 1);
    const left = done >= 0.5 ? `, about ${describeWait(seconds)} left` : '';
    return `${this.#done} of ${this.#total} done${left}. Recording ${[...this.#shares.keys()].join(', ')}`;
  }
}
