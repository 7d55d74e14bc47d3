import type { CoreGlobals, RuffleBuilder } from 'ruffle-bindings';
import type { Swf } from '../../swf/swf.js';
import type { CoreFunctions } from '../core/core-functions.js';
import type { ImportHooks } from '../core/import-hooks.js';
import type { FunctionName } from '../core/layout.js';
import type { FetchStep } from '../fetch-step.js';
import type { GraphicsHooks } from '../graphics/movie-graphics.js';
import type { MovieRole, PlayerOptions } from '../player-types.js';
import type { MovieChanges } from '../scripting/movie-changes.js';

/** One way in which we change Ruffle. A movie plays without it. */
export interface Extension {
  readonly name: string;
  /**
   * The core's functions that it uses, and `shaders` for the renderer's. With any, it runs only on the verified core.
   * `MovieChanges` need `readMovie`.
   */
  readonly needs: readonly (FunctionName | 'shaders')[];
  /** Called before each run of a movie, with a signal for its end. Returns nothing if the run has no use for it. */
  start(options: PlayerOptions, signal: AbortSignal): Hooks | undefined;
}

export interface RunAccess {
  /** Limited to what the extension `needs`. */
  core: CoreFunctions;
  /** The element that the movie's canvas fills. */
  stage: HTMLElement;
  callMovie(name: string, args: unknown[]): unknown;
  navigate(url: string, target: string): void;
  /** From now on the movie does not pause out of view. */
  keepPlaying(): void;
}

/** In the order in which a run first calls them. If one throws, the movie goes on or restarts without the extension. */
export interface Hooks extends GraphicsHooks {
  /** Called for the embedded movie, and later for each that it loads. It may download code. */
  prepare?(swf: Swf, role: MovieRole): MovieChanges | undefined | Promise<MovieChanges | undefined>;
  /** What the core sees in place of these globals. */
  globals?: Partial<CoreGlobals>;
  hookImports?(imports: ImportHooks): void;
  /** The core is instantiated, and has no player yet. */
  install?(run: RunAccess): void;
  configure?(builder: RuffleBuilder): void;
  fetchStep?: FetchStep;
  /** The core is about to get a whole file. */
  downloaded?(bytes: Uint8Array, contentType: string | null): void;
  /** By name, the answers to the ExternalInterface calls of the extension's own scripts. */
  calls?: Readonly<Record<string, (args: unknown[]) => unknown>>;
  /** Returns true for a trace that is meant for the extension. */
  takesTrace?(line: string): true | undefined;
  /** May change the mixer's samples in place. */
  mixed?(samples: Float32Array): void;
  firstFrame?(): void;
}

/** A banner's items run in helper movies of ours, and get no scripts. */
export function mayChangeMovies({ settings, insideBanner }: PlayerOptions): boolean {
  return settings.modifyMovies && !insideBanner;
}

/** An extension that is mostly changes to movies, and so obeys the setting `modifyMovies`. */
export function changingMovies(name: string, start: Extension['start']): Extension {
  return {
    name,
    needs: ['readMovie'],
    start: (options, signal) => (mayChangeMovies(options) ? start(options, signal) : undefined),
  };
}
