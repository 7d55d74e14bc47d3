/** What `Date` says as the page opens. Ruffle also seeds `Math.random` from it. */
const START_DATE = Date.UTC(2010, 5, 1, 12);

/** A script that reads the time this often without a step is busy-waiting, so further reads advance it. */
const MAX_READS_A_MOMENT = 20_000;

/** Timers without a delay take no time, until so many have run without a step that they must be polling. */
const MAX_TIMERS_A_MOMENT = 2000;
/** https://html.spec.whatwg.org/multipage/timers-and-user-prompts.html#timer-initialisation-steps */
const MAX_NESTING = 5;
const MIN_DELAY = 4;

interface Timer {
  due: number;
  run: () => void;
  nesting: number;
  interval?: number;
}

function runReporting(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    reportError(error);
  }
}

/** The page's time, in milliseconds. It stands still until it is moved. */
export class SteppedClock {
  time = 0;
  #lastRead = 0;
  #reads = 0;
  #timersRun = 0;
  #nesting = 0;
  #lastId = 0;
  readonly #timers = new Map<number, Timer>();
  readonly #frameCallbacks = new Map<number, FrameRequestCallback>();

  /** Takes over the page's timers, animation frames, `performance.now` and `Date`. */
  install(): void {
    const clearTimer = (id: unknown): void => void this.#timers.delete(Number(id));
    const date = (): number => START_DATE + Math.floor(this.#read());
    performance.now = () => this.#read();
    Date.now = date;
    const SteppedDate = new Proxy(Date, {
      construct: (Real, args) => new Real(...((args.length > 0 ? args : [date()]) as [number])),
      apply: (Real) => new Real(date()).toString(),
    });
    Date.prototype.constructor = SteppedDate;
    Object.assign(window, {
      Date: SteppedDate,
      setTimeout: (handler: TimerHandler, delay?: number, ...args: unknown[]) =>
        this.#addTimer(handler, delay, args, false),
      setInterval: (handler: TimerHandler, delay?: number, ...args: unknown[]) =>
        this.#addTimer(handler, delay, args, true),
      clearTimeout: clearTimer,
      clearInterval: clearTimer,
      requestIdleCallback: (callback: IdleRequestCallback) =>
        this.#addTimer(callback, 0, [{ didTimeout: false, timeRemaining: () => 50 }], false),
      cancelIdleCallback: clearTimer,
      requestAnimationFrame: (callback: FrameRequestCallback) => {
        this.#frameCallbacks.set(++this.#lastId, callback);
        return this.#lastId;
      },
      cancelAnimationFrame: (id: number) => void this.#frameCallbacks.delete(id),
    });
  }

  /** When the next timer is due. */
  get nextDue(): number {
    return this.#firstTimer()?.[1].due ?? Infinity;
  }

  moveTo(time: number): void {
    if (time <= this.time) return;
    this.time = time;
    this.#reads = this.#timersRun = 0;
  }

  /** Runs the first timer that is due. False if there is none. */
  runTimer(): boolean {
    const [id, timer] = this.#firstTimer() ?? [];
    if (!timer || timer.due > this.time) return false;
    if (timer.interval === undefined) this.#timers.delete(id!);
    else timer.due = this.time + timer.interval;
    this.#timersRun++;
    this.#nesting = timer.nesting;
    runReporting(timer.run);
    this.#nesting = 0;
    return true;
  }

  runAnimationFrame(): void {
    for (const [id, callback] of [...this.#frameCallbacks])
      if (this.#frameCallbacks.delete(id)) runReporting(() => callback(this.time));
  }

  #read(): number {
    const passed = ++this.#reads > MAX_READS_A_MOMENT ? 1 : 0;
    return (this.#lastRead = Math.max(this.time, this.#lastRead + passed));
  }

  #firstTimer(): [number, Timer] | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.#timers) if (!first || entry[1].due < first[1].due) first = entry;
    return first;
  }

  #addTimer(handler: TimerHandler, given: unknown, args: unknown[], repeats: boolean): number {
    const isSlowed = repeats || this.#nesting > MAX_NESTING || this.#timersRun > MAX_TIMERS_A_MOMENT;
    const delay = Math.max(Number(given) | 0, isSlowed ? MIN_DELAY : 0);
    this.#timers.set(++this.#lastId, {
      due: this.time + delay,
      // Old pages often give a timer its code as a string.
      run: () => void (typeof handler === 'function' ? handler.apply(window, args) : (0, eval)(handler)),
      nesting: this.#nesting + 1,
      interval: repeats ? delay : undefined,
    });
    return this.#lastId;
  }
}
