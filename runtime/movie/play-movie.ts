import type { Diagnostic } from '../diagnostics.js';
import type { MovieDescription } from './description.js';

export interface MovieOptions {
  /** The banner or player is appended to this element and fills its box. */
  container: HTMLElement;
  description: MovieDescription;
  /** The movie cannot play, or has crashed. The cause has been reported, and the container emptied. */
  onFailure: (diagnostic: Diagnostic) => void;
}

export interface RunningMovie {
  /** Gives an element the movie's callbacks and the plugin's methods, at once. */
  addHandle(element: HTMLElement): void;
  /** Resolves with the way the movie plays, or with `none` if it failed or was stopped first. */
  readonly started: Promise<'native' | 'emulated' | 'none'>;
  /** Releases everything, also while loading. */
  stop(): void;
}

/** The one way to play a movie: it chooses between the native Presentor engine and the emulator. */
export function playMovie(options: MovieOptions): RunningMovie {
  throw new Error(`Cannot play ${options.description.url} yet.`);
}
