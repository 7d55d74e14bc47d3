import type { ExternalInterface } from '../../bridge/external-interface.js';
import { asksForVersion, isCommand, type PluginMethod } from '../../bridge/plugin-methods.js';
import type { Traffic } from '../../bridge/traffic.js';
import { callFunction } from '../../bridge/xml/call-function.js';
import type { PlayerOptions } from '../emulator/player-types.js';
import { emptyAnswer, type LinkState } from './link-movie.js';
import { type Loaded, type Methods, type MovieScripting, text } from './movie-scripting.js';

const RETRY_MILLISECONDS = 20;

export interface PluginOptions {
  link: LinkState;
  /** It changes if the movie restarts without our scripts. */
  scripting: () => MovieScripting;
  zoom: Methods;
  external: ExternalInterface;
  traffic: Traffic;
  options: PlayerOptions;
}

/** Implements the plugin's methods for a running movie, and queues commands until the movie has loaded. */
export class Plugin {
  readonly #parts: PluginOptions;
  #begun = false;
  #loaded: Loaded = 'no';
  #retry: ReturnType<typeof setTimeout> | undefined;
  readonly #warned = new Set<PluginMethod>();

  constructor(parts: PluginOptions) {
    this.#parts = parts;
  }

  /** The player has run its first tick. */
  begin(): void {
    this.#begun = true;
    if (this.#parts.link.waiting.length > 0) this.#catchUp();
  }

  answer(method: PluginMethod, args: unknown[]): unknown {
    const { link, external, traffic } = this.#parts;
    const withoutMovie = (): unknown =>
      traffic.watch('to-movie', method, args, () => emptyAnswer(method, args));
    if (method === 'CallFunction') return callFunction(external, text(args[0]));
    if (asksForVersion(method, args)) return withoutMovie();
    this.#catchUp();
    if (method === 'PercentLoaded') return { no: 0, partly: 99, fully: 100 }[this.#loaded];
    if (!isCommand(method)) {
      return this.#loaded === 'no' ? withoutMovie() : this.#perform(method, args);
    }
    link.waiting.push([method, args]);
    this.#catchUp();
    return undefined;
  }

  /** Runs the commands in `link.waiting`, as far as the movie has loaded enough for them. */
  #catchUp(): void {
    const { link, scripting, external, options } = this.#parts;
    // `external.busy` covers a movie that calls the page during its first frame, before `begin`.
    if (options.signal?.aborted || !(this.#begun || external.busy)) return;
    for (;;) {
      if (this.#loaded !== 'fully') this.#loaded = scripting().loaded();
      const [next] = link.waiting;
      if (!next) return;
      if (this.#loaded !== 'fully' && !(this.#loaded === 'partly' && next[0] === 'SetVariable')) break;
      link.waiting.shift();
      if (next[0] === 'LoadMovie') this.#loaded = 'no';
      this.#perform(...next);
    }
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.#catchUp(), RETRY_MILLISECONDS);
  }

  #perform(method: PluginMethod, args: unknown[]): unknown {
    const { scripting, zoom, external, traffic } = this.#parts;
    const perform = zoom[method] ?? scripting().methods[method];
    const result = traffic.watch('to-movie', method, args, () => {
      if (!perform) this.#warnOnce(method);
      const value = perform?.(...args);
      return isCommand(method) ? undefined : (value ?? emptyAnswer(method, args));
    });
    external.deliverFsCommands();
    return result;
  }

  #warnOnce(method: PluginMethod): void {
    if (this.#warned.has(method)) return;
    this.#warned.add(method);
    const { report, url: file } = this.#parts.options;
    const message = `${method} did nothing: it works only on ActionScript 1 and 2 movies, and needs the settings modifyMovies and extensions.`;
    report({ severity: 'warning', code: 'method-unavailable', message, file });
  }
}
