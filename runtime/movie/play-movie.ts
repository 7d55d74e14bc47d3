import { type Diagnostic, failure, reportToPage } from '../diagnostics.js';
import { videoSitePlayer } from '../markup/video-sites.js';
import { linkMovie } from '../scripting/link-movie.js';
import { hasConstructedSheets } from '../style-sheets.js';
import type { MovieDescription } from '../movie-description.js';
import { fetchMovie } from './fetch-movie.js';
import { showStatus } from './movie-status.js';
import { startFailure } from './start-failure.js';
import type { StartOptions } from './start-movie.js';
import { showVideoSiteFrame } from './video-site-frame.js';

/** Failures of the browser or the site's setup, not of the movie. A poster then wins over alternative content. */
const CANNOT_RUN = /^(old-browser|file-protocol|emulator-unavailable)$/;

export interface MovieOptions {
  /** The banner or player is appended to this element and fills its box. */
  container: HTMLElement;
  description: MovieDescription;
  /** Called with the diagnostic's code when the movie cannot play. Returns false if there is no alternative content. */
  showAlternative: (code: string) => boolean;
}

export interface RunningMovie {
  /** Gives an element the movie's callbacks and the plugin's methods, at once. */
  addHandle(element: HTMLElement): void;
  /** Resolves with the way the movie plays, or with `none` if it failed or was stopped first. */
  readonly started: Promise<'native' | 'emulated' | 'light' | 'none'>;
  /** Releases everything, also while loading. */
  stop(): void;
}

/** Downloads the movie and start-movie.ts in parallel. */
async function start(options: Omit<StartOptions, 'arrival'>): Promise<'native' | 'emulated'> {
  const { url, flashVars } = options.description;
  const sitePlayer = videoSitePlayer(url, flashVars);
  if (sitePlayer) {
    showVideoSiteFrame(options.container, sitePlayer, options.signal);
    options.link.startedNatively();
    return 'native';
  }
  if (!hasConstructedSheets()) throw failure('old-browser', 'This browser is too old to play movies.', url);
  if (location.protocol === 'file:') {
    const fix =
      'In the Afterflash folder, run "npx afterflash serve <this folder>", and open the address that it prints.';
    throw failure('file-protocol', `Browsers let no page that is opened from disk load a movie. ${fix}`, url);
  }
  const arrival = fetchMovie(url, options.signal);
  const { startMovie } = await import('./start-movie.js');
  return startMovie({ ...options, arrival });
}

/** The one way to play a movie, whether markup, a script or React embedded it. */
export function playMovie({ container, description, showAlternative }: MovieOptions): RunningMovie {
  const life = new AbortController();
  const { signal } = life;
  const link = linkMovie(description);
  const status = showStatus(container, description);
  let isStopped = false;
  const end = (): void => {
    if (signal.aborted) return;
    life.abort();
    link.close();
  };
  const fail = async (diagnostic: Diagnostic): Promise<void> => {
    if (signal.aborted) return;
    end();
    reportToPage(diagnostic);
    const keepsPoster = CANNOT_RUN.test(diagnostic.code) && (await status.hasPoster);
    if (isStopped) return;
    if (!keepsPoster && showAlternative(diagnostic.code)) status.remove();
    else status.failed(diagnostic.code);
  };
  const onFirstFrame = (): unknown => signal.aborted || status.playing();
  const onCrash = (diagnostic: Diagnostic): void => void fail(diagnostic);
  const options = { container, description, link, signal, onFirstFrame, onCrash };
  // If that module cannot be loaded, `start` meets the same cause and reports it.
  const starting = document.querySelector('script[data-light]')
    ? import('./start-light.js').then(
        (it) => it.startLight(options, start),
        () => start(options),
      )
    : start(options);
  const started = starting.then(
    (engine) => {
      if (engine === 'native') onFirstFrame();
      return engine;
    },
    async (error: unknown) => {
      await fail(startFailure(error, description.url));
      return 'none' as const;
    },
  );
  return {
    addHandle: (element) => link.addHandle(element),
    started,
    stop() {
      isStopped = true;
      end();
      status.remove();
    },
  };
}
