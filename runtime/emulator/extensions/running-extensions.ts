import { CORE_SHA256 } from 'ruffle-bindings';
import { codeOf, messageOf } from '../../diagnostics.js';
import type { Swf } from '../../swf/swf.js';
import { CoreFunctions, type Guard } from '../core/core-functions.js';
import { VERIFIED_CORE_SHA256 } from '../core/layout.js';
import type { FetchStep, MovieFetch } from '../fetch-step.js';
import type { MovieRole, PlayerOptions } from '../player-types.js';
import { ChangedMovies } from '../scripting/changed-movies.js';
import type { MovieChanges } from '../scripting/movie-changes.js';
import type { Extension, Hooks, RunAccess } from './extension.js';
import { EXTENSIONS } from './list.js';

const CHANGING_MOVIES = EXTENSIONS.filter(({ needs }) => needs.includes('readMovie'));

/** The extensions of one run of a movie. It calls their hooks, and turns off those that fail. */
export class RunningExtensions {
  readonly #options: PlayerOptions;
  readonly #turnedOff: Set<Extension>;
  readonly #life = new AbortController();
  /** Aborts at the end of the run. */
  readonly signal = this.#life.signal;
  readonly #running = new Map<Extension, Hooks>();
  readonly #calls = new Map<string, (args: unknown[]) => unknown>();
  readonly movies = new ChangedMovies();
  /** Set once a core relies on the extensions. From then on, turning one off takes a new run. */
  restart: (() => void) | undefined;
  /** A hook has thrown, perhaps through the core, which must then not be called again. */
  hasThrown = false;

  /** `turnedOff` is the player's, and grows from run to run. */
  constructor(options: PlayerOptions, turnedOff: Set<Extension>) {
    this.#options = options;
    this.#turnedOff = turnedOff;
  }

  /** Starts the extensions, and has them prepare the embedded movie. Never rejects. */
  async start(): Promise<void> {
    const options = this.#options;
    for (const extension of options.settings.extensions === 'all' ? EXTENSIONS : []) {
      if (this.#turnedOff.has(extension)) continue;
      try {
        if (extension.needs.length > 0 && CORE_SHA256 !== VERIFIED_CORE_SHA256)
          throw new Error('It is not verified for this version of Ruffle.');
        const hooks = extension.start(options, this.signal);
        if (hooks) this.#running.set(extension, hooks);
      } catch (error) {
        this.#turnOff([extension], error);
      }
    }
    if (options.swf) await this.prepare(options.bytes, options.swf, 'embedded');
  }

  has(name: string): boolean {
    return [...this.#running.keys()].some((extension) => extension.name === name);
  }

  /** Never rejects. A loaded movie that an extension fails to prepare only lacks that extension's changes. */
  async prepare(file: Uint8Array, swf: Swf, role: MovieRole): Promise<void> {
    const changesOf = async ([extension, hooks]: [Extension, Hooks]): Promise<[string, MovieChanges][]> => {
      try {
        const changes = await hooks.prepare?.(swf, role);
        return changes ? [[extension.name, changes]] : [];
      } catch (error) {
        if (role === 'embedded') this.#turnOff([extension], error);
        else this.#report('A loaded movie plays', [extension], error);
        return [];
      }
    };
    const changes = new Map((await Promise.all([...this.#running].map(changesOf))).flat());
    try {
      this.movies.add(file, swf, role, changes);
    } catch (error) {
      this.#turnOff(CHANGING_MOVIES, error);
    }
  }

  install(exports: { memory: WebAssembly.Memory }, run: Omit<RunAccess, 'core'>): void {
    this.movies.install(new CoreFunctions(exports, ['readMovie'], this.#guardOf(CHANGING_MOVIES)));
    for (const [extension, hooks] of this.#running) {
      const guard = this.#guardOf([extension]);
      guard(() => hooks.install?.({ ...run, core: new CoreFunctions(exports, extension.needs, guard) }))();
      for (const [name, answer] of Object.entries(hooks.calls ?? {})) this.#calls.set(name, guard(answer));
    }
  }

  /** Calls a hook of each extension, until one gives a result. */
  ask<T>(call: (hooks: Hooks) => T | undefined): T | undefined {
    for (const [extension, hooks] of this.#running) {
      const result = this.#guardOf([extension])(call)(hooks);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  /** Calls a hook of each extension. */
  tell(call: (hooks: Hooks) => unknown): void {
    this.ask((hooks) => void call(hooks));
  }

  /** Undefined unless the call is meant for an extension. */
  answerOf(name: string): ((args: unknown[]) => unknown) | undefined {
    return this.#calls.get(name);
  }

  fetchSteps(): FetchStep[] {
    const steps = [...this.#running].flatMap(([extension, { fetchStep }]): FetchStep[] => {
      if (!fetchStep) return [];
      return [
        async (request, next) => {
          let passedOn: unknown;
          const watched: MovieFetch = (sent) =>
            next(sent).catch((error) => Promise.reject((passedOn = error as Error)));
          try {
            return await fetchStep(request, watched);
          } catch (error) {
            if (error !== passedOn && !codeOf(error)) this.#turnOff([extension], error);
            throw error;
          }
        },
      ];
    });
    const inspect: FetchStep = async (request, next) => {
      const response = await next(request);
      // The core reads movies and text whole, and only sound and video as streams.
      const read = response.arrayBuffer.bind(response);
      response.arrayBuffer = async () => {
        const buffer = await read();
        this.tell((hooks) =>
          hooks.downloaded?.(new Uint8Array(buffer), response.headers.get('content-type')),
        );
        return buffer;
      };
      return response;
    };
    return [...steps, inspect];
  }

  /** Restarts the movie unchanged, if this complaint of the core shows that our changes broke it. */
  blameChanges(complaint: string | undefined): void {
    if (complaint) this.#turnOff(CHANGING_MOVIES, complaint);
  }

  /** Restarts the movie with no extension. Returns false if it has none. */
  blameAll(error: unknown): boolean {
    const hadAny = this.#running.size > 0;
    if (hadAny) this.#turnOff(EXTENSIONS, error);
    return hadAny;
  }

  end(): void {
    this.#life.abort();
  }

  #guardOf(suspects: readonly Extension[]): Guard {
    return (action) =>
      (...args) => {
        try {
          return action(...args);
        } catch (error) {
          this.hasThrown = true;
          this.#turnOff(suspects, error);
          throw error;
        }
      };
  }

  #turnOff(extensions: readonly Extension[], cause: unknown): void {
    if (this.signal.aborted) return;
    this.#report(`The movie ${this.restart ? 'starts again' : 'plays'}`, extensions, cause);
    for (const extension of extensions) {
      this.#turnedOff.add(extension);
      this.#running.delete(extension);
    }
    this.restart?.();
  }

  #report(subject: string, extensions: readonly Extension[], cause: unknown): void {
    const several = extensions === EXTENSIONS ? 'extensions' : 'our changes to it';
    const what = extensions.length > 1 ? several : `the extension ${extensions[0]!.name}`;
    const message = `${subject} without ${what}. ${messageOf(cause)}`;
    this.#options.report({ severity: 'warning', code: 'extension-off', message, file: this.#options.url });
  }
}
