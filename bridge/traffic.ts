import { type AfterflashEvents, type CallEvent, events, type MovieIdentity } from './events.js';

/** Tells the page's listeners what passes between it and one movie. */
export class Traffic {
  readonly #emitter = events();

  constructor(readonly movie: MovieIdentity) {}

  /** Whether anybody listens to calls. While nobody does, a call builds no event. */
  get watched(): boolean {
    const { all } = this.#emitter;
    return (
      all.size > 0 && Boolean(all.get('call')?.length || all.get('result')?.length || all.get('*')?.length)
    );
  }

  /** A listener that throws is reported as any uncaught error, and changes nothing for the movie. */
  emit<Type extends keyof AfterflashEvents>(type: Type, event: AfterflashEvents[Type]): void {
    try {
      this.#emitter.emit(type, event);
    } catch (error) {
      reportError(error);
    }
  }

  /** Makes a call between its `call` and `result` events. */
  watch<T>(direction: CallEvent['direction'], name: string, args: readonly unknown[], run: () => T): T {
    if (!this.watched) return run();
    const call = { movie: this.movie, direction, name, args };
    this.emit('call', call);
    try {
      const value = run();
      this.emit('result', { ...call, value });
      return value;
    } catch (error) {
      this.emit('result', { ...call, value: undefined, error });
      throw error;
    }
  }
}
