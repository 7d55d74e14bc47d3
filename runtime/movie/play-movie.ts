import { type Diagnostic, diagnosticOf, failure, messageOf, reportToPage } from '../diagnostics.js';
import { linkMovie } from '../scripting/link-movie.js';
import type { MovieDescription } from './description.js';
import { fetchMovie } from './fetch-movie.js';
import type { StartOptions } from './start-movie.js';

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

/** Fetches the movie and the code that starts it together. */
async function start(options: Omit<StartOptions, 'arrival'>): Promise<'native' | 'emulated'> {
  const { url } = options.description;
  if (location.protocol === 'file:') {
    const cure = 'Run "npx afterflash serve" in this folder, and open the address that it prints.';
    throw failure(
      'file-protocol',
      `Browsers let no page that is opened from disk load a movie. ${cure}`,
      url,
    );
  }
  const arrival = fetchMovie(url, options.signal);
  const { startMovie } = await import('./start-movie.js').catch((error: unknown) => {
    const cause = `Afterflash could not load its files (${messageOf(error)}).`;
    throw failure('emulator-unavailable', `${cause} Copy the afterflash folder beside the script.`, url);
  });
  return startMovie({ ...options, arrival });
}

/** The one way to play a movie, whether markup, a script or React embedded it. */
export function playMovie({ container, description, onFailure }: MovieOptions): RunningMovie {
  const life = new AbortController();
  const { signal } = life;
  const link = linkMovie(description);
  const stop = (): void => {
    if (signal.aborted) return;
    life.abort();
    link.close();
  };
  const fail = (diagnostic: Diagnostic): void => {
    if (signal.aborted) return;
    stop();
    reportToPage(diagnostic);
    onFailure(diagnostic);
  };
  const started = start({ container, description, link, signal, onCrash: fail }).catch((error: unknown) => {
    fail({ file: description.url, ...diagnosticOf(error, 'broken-movie') });
    return 'none' as const;
  });
  return { addHandle: (element) => link.addHandle(element), started, stop };
}
