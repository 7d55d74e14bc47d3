import type { DiagnosticCode } from './diagnostic-code.js';
import type { Diagnostic } from './events.js';
import { announceBridge, BRIDGE_ANNOUNCEMENT } from './fabridge/announce.js';
import { CALL_BACK, type Handles } from './handles.js';
import { callPageFunction, MissingFunction } from './page-functions.js';
import type { ScriptHost } from './script-host.js';
import type { Traffic } from './traffic.js';
import { type Decoding, EXCEPTION_KEY, fromMovie, toMovie } from './values.js';

/** Calls and callbacks with this prefix belong to Afterflash's own scripts in a movie. The page never sees them. */
export const OWN_PREFIX = 'afterflash:';
const MARSHALL_EXCEPTIONS = `${OWN_PREFIX}marshallExceptions`;

const MAX_REPORTS = 100;

export interface ExternalInterfaceOptions {
  handles: Handles;
  traffic: Traffic;
  /** The element's `name` and `id`, in that order. */
  names: readonly string[];
  /** Why the movie may not call the page, if it may not. */
  refusal: string | undefined;
  mayAddCallbacks: boolean;
  decodeStrings: Decoding;
  /** Flash Player carried dates only for ActionScript 3. */
  dates: () => boolean;
  callMovie(name: string, args: unknown[]): unknown;
  report(diagnostic: Diagnostic): void;
}

function describe(error: unknown): string {
  try {
    return String(error);
  } catch {
    return 'a value that has no text';
  }
}

/** The page's side of one movie's ExternalInterface and fscommand. */
export class ExternalInterface implements ScriptHost {
  readonly #options: ExternalInterfaceOptions;
  readonly #callbacks = new Set<string>();
  readonly #reported = new Set<string>();
  readonly #fsCommands: [command: string, args: string][] = [];
  #marshallExceptions = false;
  #used = false;
  #depth = 0;

  constructor(options: ExternalInterfaceOptions) {
    this.#options = options;
    options.handles.define(CALL_BACK, (name, args) => this.callBack(name as string, args as unknown[]));
  }

  /** Whether the movie has called the page, or offered it a callback. */
  get inUse(): boolean {
    return this.#used || this.#callbacks.size > 0;
  }

  /** Refuses all further calls to the page, and new callbacks. */
  withdrawAccess(reason: string): void {
    this.#options.refusal ??= reason;
    this.#options.mayAddCallbacks = false;
  }

  /** Whether a script of the movie is in the middle of a call, either way. */
  get busy(): boolean {
    return this.#depth > 0;
  }

  objectId(): string | undefined {
    return this.#options.names[0];
  }

  call(name: string, args: unknown[]): unknown {
    if (name === MARSHALL_EXCEPTIONS) this.#marshallExceptions = args[0] === true;
    if (name.startsWith(OWN_PREFIX)) return undefined;
    this.#used = true;
    const { traffic, decodeStrings } = this.#options;
    this.#depth++;
    try {
      fromMovie(args, decodeStrings);
      const result = traffic.watched
        ? traffic.watch('to-page', name, args, () => this.#callPage(name, args))
        : this.#callPage(name, args);
      return this.#resultForMovie(name, result);
    } catch (error) {
      return this.#failedCall(name, error);
    } finally {
      this.#depth--;
    }
  }

  callbackAdded(name: string): void {
    if (name.startsWith(OWN_PREFIX) || this.#callbacks.has(name)) return;
    const { handles, traffic, mayAddCallbacks } = this.#options;
    if (!mayAddCallbacks) return this.#reportRefusal();
    this.#callbacks.add(name);
    handles.define(name, (...args) => this.callBack(name, args));
    // The movie cannot be called in the middle of adding a callback, and a listener may want to.
    queueMicrotask(() => traffic.emit('callback', { movie: traffic.movie, name }));
  }

  /** Queued until the movie's script ends: a handler usually calls SetVariable, which cannot run sooner. */
  fsCommand(command: string, args: string): void {
    if (this.#fsCommands.push([command, args]) === 1) queueMicrotask(() => this.deliverFsCommands());
  }

  /** Calls one of the movie's callbacks for the page. */
  callBack(name: string, args: unknown[], decoding = true): unknown {
    const { traffic, decodeStrings } = this.#options;
    const result = traffic.watch('to-movie', name, args, () => {
      if (!this.#callbacks.has(name)) throw new Error(`The movie has no callback named ${name}.`);
      const answer = this.callMovie(name, toMovie(args, this.#options.dates()) as unknown[]);
      const exception = (answer as Record<string, unknown> | null | undefined)?.[EXCEPTION_KEY];
      if (typeof exception === 'string') throw new Error(exception);
      return fromMovie(answer, decoding && decodeStrings);
    });
    this.deliverFsCommands();
    return result;
  }

  /** Calls into the movie with plain data, and converts nothing. */
  callMovie(name: string, args: unknown[]): unknown {
    this.#depth++;
    try {
      return this.#options.callMovie(name, args);
    } finally {
      this.#depth--;
    }
  }

  /** Does nothing while the movie is in the middle of a call. */
  deliverFsCommands(): void {
    if (this.busy) return;
    const { traffic, names, refusal } = this.#options;
    const page = globalThis as Record<string, unknown>;
    for (let next; (next = this.#fsCommands.shift());) {
      const [command, args] = next;
      traffic.emit('fscommand', { movie: traffic.movie, command, args });
      // The Flash 8 manual spells it `_DoFScommand`, and some pages followed it.
      const handler = names
        .flatMap((name) => [`${name}_DoFSCommand`, `${name}_DoFScommand`])
        .find((name) => typeof page[name] === 'function');
      if (!handler) continue;
      try {
        if (refusal) this.#reportRefusal();
        else (page[handler] as (command: string, args: string) => void)(command, args);
      } catch (error) {
        this.#reportException(handler, error);
      }
    }
  }

  #callPage(name: string, args: unknown[]): unknown {
    const { refusal, handles } = this.#options;
    if (refusal) throw new Error(`The movie may not call the page: ${refusal}.`);
    if (name !== BRIDGE_ANNOUNCEMENT) return callPageFunction(name, args);
    return announceBridge(handles.elements[0], String(args[0]), () => callPageFunction(name, args));
  }

  #resultForMovie(name: string, result: unknown): unknown {
    try {
      return toMovie(result, this.#options.dates());
    } catch (error) {
      const message = `The movie got undefined for the result of ${name}. ${describe(error)}`;
      this.#reportOnce('warning', 'value-refused', message);
      return undefined;
    }
  }

  #failedCall(name: string, error: unknown): unknown {
    if (this.#options.refusal) {
      this.#reportRefusal();
      return null;
    }
    if (this.#marshallExceptions) return { [EXCEPTION_KEY]: describe(error) };
    if (error instanceof MissingFunction) this.#reportOnce('info', 'missing-function', error.message);
    else this.#reportException(name, error);
    return undefined;
  }

  #reportException(name: string, error: unknown): void {
    const shortName = name.length > 80 ? `${name.slice(0, 80)}…` : name;
    const fix =
      error instanceof EvalError
        ? " A movie that sends source code needs 'unsafe-eval' in the Content-Security-Policy."
        : '';
    const message = `The movie called ${shortName}, which threw ${describe(error)}${fix}`;
    this.#report('error', 'page-exception', message);
  }

  #reportRefusal(): void {
    const message = `The movie was kept from scripting the page: ${this.#options.refusal}.`;
    this.#reportOnce('warning', 'script-access-blocked', message);
  }

  #reportOnce(severity: Diagnostic['severity'], code: DiagnosticCode, message: string): void {
    if (this.#reported.has(message) || this.#reported.size >= MAX_REPORTS) return;
    this.#reported.add(message);
    this.#report(severity, code, message);
  }

  #report(severity: Diagnostic['severity'], code: DiagnosticCode, message: string): void {
    this.#options.report({ severity, code, message, file: this.#options.traffic.movie.url });
  }
}
