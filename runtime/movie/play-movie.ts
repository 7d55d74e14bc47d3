import { type Diagnostic, diagnosticOf, failure, messageOf, reportToPage } from '../diagnostics.js';
import { linkMovie } from '../scripting/link-movie.js';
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

async function loadStarter(url: string): Promise<typeof import('./start-movie.js')> {
  if (location.protocol === 'file:') {
    const cure = 'Run "npx afterflash serve" in this folder, and open the address that it prints.';
    throw failure(
      'file-protocol',
      `Browsers let no page that is opened from disk load a movie. ${cure}`,
      url,
    );
  }
  return import('./start-movie.js').catch((error: unknown) => {
    const cure = 'Copy the afterflash folder beside the script.';
    throw failure(
      'emulator-unavailable',
      `Afterflash could not load its files (${messageOf(error)}). ${cure}`,
      url,
    );
  });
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
  const started = loadStarter(description.url)
    .then(({ startMovie }) => startMovie({ container, description, link, signal, onCrash: fail }))
    .catch((error: unknown) => {
      fail({ file: description.url, ...diagnosticOf(error, 'broken-movie') });
      return 'none' as const;
    });
  return { addHandle: (element) => link.addHandle(element), started, stop };
}
