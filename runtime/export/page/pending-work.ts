import { nextTask } from '../../next-task.js';
import { endsWithin } from './real-time.js';

/** A result may take a few tasks to reach its reader, as through a chain of streams. */
const QUIET_TASKS = 4;

/** Real time. Every file comes from this machine, so work that takes longer is waiting for the clock. */
const MAX_WAIT_MILLISECONDS = 45_000;

/** What the browser is doing for the page in the background. The clock does not move until all of it is done. */
export class PendingWork {
  readonly #runTimer: () => boolean;
  readonly #onGivenUp: () => void;
  /** Grows whenever something happens. */
  #events = 0;
  readonly #independent = new Set<Promise<unknown>>();
  readonly #dependent = new Set<Promise<unknown>>();
  readonly #turns: (() => void)[] = [];
  readonly #checks: (() => void)[] = [];
  #onEvent?: () => void;

  /** `runTimer` runs one timer that is due, and says whether there was one. */
  constructor(runTimer: () => boolean, onGivenUp: () => void) {
    this.#runTimer = runTimer;
    this.#onGivenUp = onGivenUp;
  }

  note(): void {
    this.#events++;
  }

  /** Work that ends by itself. */
  track<T>(work: Promise<T>): Promise<T> {
    return this.#keep(this.#independent, work);
  }

  /** Work that may need a download or a timer of the page before it can end. */
  trackDependent<T>(work: Promise<T>): Promise<T> {
    return this.#keep(this.#dependent, work);
  }

  /** Holds a result back until the page is quiet, so that results arrive in the order in which they were asked for. */
  async inTurn<T>(work: Promise<T>): Promise<T> {
    const turn = new Promise<void>((resolve) => this.#turns.push(resolve));
    await Promise.allSettled([this.track(work), turn]);
    return work;
  }

  /** `check` looks for work that begins without a call, and tracks it. */
  addCheck(check: () => void): void {
    this.#checks.push(check);
  }

  /** Resolves once nothing more can happen without time passing. */
  async settle(): Promise<void> {
    for (;;) {
      await this.#quiet();
      if (this.#independent.size === 0) for (const check of this.#checks) check();
      if (this.#independent.size > 0) await this.#waitForOne(this.#independent);
      else if (this.#turns.length > 0) this.#turns.shift()!();
      else if (this.#runTimer()) continue;
      else if (this.#dependent.size > 0) await this.#waitForOne(this.#dependent);
      else return;
    }
  }

  /** Waits for one piece of work, but not for ever. */
  async waitFor(work: Promise<unknown>): Promise<boolean> {
    const hasEnded = await endsWithin(MAX_WAIT_MILLISECONDS, work);
    if (!hasEnded) this.#onGivenUp();
    return hasEnded;
  }

  #keep<T>(set: Set<Promise<unknown>>, work: Promise<T>): Promise<T> {
    const changed = (): void => {
      this.note();
      this.#onEvent?.();
    };
    const forget = (): void => {
      set.delete(work);
      changed();
    };
    set.add(work);
    changed();
    work.then(forget, forget);
    return work;
  }

  async #quiet(): Promise<void> {
    for (let tasks = 0; tasks < QUIET_TASKS; tasks++) {
      const before = this.#events;
      await nextTask();
      if (this.#events !== before) tasks = -1;
    }
  }

  /** Ends when any work ends or begins. */
  async #waitForOne(set: Set<Promise<unknown>>): Promise<void> {
    if (!(await this.waitFor(new Promise<void>((end) => (this.#onEvent = end))))) set.clear();
  }
}
