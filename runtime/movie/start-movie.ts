import { type Diagnostic, diagnosticOf, failure, reportToPage } from '../diagnostics.js';
import { canRunEmulator } from '../emulator/core/browser-support.js';
import { recorder } from '../recorder.js';
import type { Download } from '../network/download.js';
import type { MovieLink } from '../scripting/link-movie.js';
import { type Settings, settings } from '../settings.js';
import { firstFrameFault } from '../swf/first-frame.js';
import { customaryDocumentNames, presentorDocumentNames } from '../swf/presentor-movie.js';
import { readSwf, type Swf } from '../swf/swf.js';
import type { MovieDescription } from '../movie-description.js';
import { fetchEmulator, fetchEmulatorWhenNeeded } from './early-emulator.js';
import { fetchMovie, type MovieArrival } from './fetch-movie.js';
import { loadOtherFile } from './other-files.js';
import { documentUrls, movieFileName } from './presentor-documents.js';
import { showProgress } from './progress-bar.js';
import { mayScriptPage } from '../script-access.js';

export interface StartOptions {
  container: HTMLElement;
  description: MovieDescription;
  arrival: MovieArrival;
  link: MovieLink;
  signal: AbortSignal;
  onFirstFrame: () => void;
  onCrash: (diagnostic: Diagnostic) => void;
}

/** The hook that `startMovie` calls on `recorder()` during `afterflash export`. */
export interface HoldsMovies {
  /** Resolves with the options to start with if the export chooses this movie, and otherwise never. */
  holdMovie(options: StartOptions): Promise<StartOptions>;
}

type LoadedMovie = Download & { swf: Swf };

async function loadMovie(url: string, arrival: MovieArrival, native: boolean): Promise<LoadedMovie> {
  if (!native) fetchEmulator();
  arrival.watch(native ? fetchEmulatorWhenNeeded() : () => undefined);
  const file = await arrival.file;
  const swf = await readSwf(file.bytes).catch((error: unknown) => {
    const { code, message } = diagnosticOf(error, 'broken-movie');
    throw failure(code, `${message} Restore the file from a backup.`, url);
  });
  const fault = firstFrameFault(swf);
  if (fault)
    throw failure(
      'broken-movie',
      `The movie is ${fault} before its first frame. Restore it from a backup.`,
      url,
    );
  if (swf.truncated) {
    const message = 'The movie is cut off. The frames that are whole will play.';
    reportToPage({ severity: 'warning', code: 'truncated-movie', message, file: url });
  }
  return { ...file, swf };
}

function offerMetadata({ state: { handles } }: MovieLink, swf: Swf): void {
  handles.define('metadata', {
    width: swf.width,
    height: swf.height,
    frameRate: swf.frameRate,
    numFrames: swf.frameCount,
    swfVersion: swf.version,
    backgroundColor: swf.background?.toUpperCase() ?? null,
    isActionScript3: swf.avm === 2,
    uncompressedLength: swf.declaredLength,
  });
  for (const element of [...handles.elements]) element.dispatchEvent(new Event('loadedmetadata'));
}

async function playNatively(
  { container, description, link, signal }: StartOptions,
  movieSettings: Settings,
  ownNames: readonly string[],
  movie?: LoadedMovie,
): Promise<'native'> {
  const { playEmbeddedBanner } = await import('../presentor/embedded-banner.js');
  const { stage, base = new URL('.', document.baseURI).href } = description;
  await playEmbeddedBanner({
    container,
    documentUrls: documentUrls({ ...description, settings: movieSettings }, base, ownNames),
    base,
    engine: movie && { ...movie.swf, url: movie.url, bytes: movie.bytes },
    background:
      stage.wmode === 'transparent' ? undefined : (stage.bgcolor ?? movie?.swf.background ?? '#ffffff'),
    paused: !description.play,
    permissions: description,
    settings: movieSettings,
    signal,
  });
  link.startedNatively();
  return 'native';
}

async function playEmulated(
  options: StartOptions,
  movieSettings: Settings,
  movie: LoadedMovie,
): Promise<'emulated'> {
  const { container, description, link, signal, onFirstFrame, onCrash } = options;
  if (!canRunEmulator()) {
    const message =
      'The emulator needs WebAssembly with SIMD. This browser is too old, or has it switched off.';
    throw failure('old-browser', message, description.url);
  }
  fetchEmulator();
  const { startScriptedPlayer } = await import('../scripting/scripted-player.js');
  await startScriptedPlayer(link.state, movie.swf, {
    container,
    url: movie.address,
    realUrl: movie.url,
    bytes: movie.bytes,
    base: description.base,
    stage: description.stage,
    trusted: mayScriptPage(description.allowScriptAccess, movie.url),
    networking: description.allowNetworking,
    settings: {
      ...movieSettings,
      // A page may change this one while its movies play.
      get pauseOutOfView() {
        return description.settings.pauseOutOfView ?? settings().pauseOutOfView;
      },
    },
    loop: description.loop,
    holdTimeline: !description.play,
    signal,
    report: reportToPage,
    onFirstFrame,
    onCrash,
  });
  return 'emulated';
}

/** Fetches a movie, and chooses between the native Presentor engine and the emulator. */
export async function startMovie(options: StartOptions): Promise<'native' | 'emulated'> {
  const exporting = recorder<HoldsMovies>();
  if (exporting) options = await exporting.holdMovie(options);
  showProgress(options.container, options.arrival);
  const { url } = options.description;
  const movieSettings = { ...settings(), ...options.description.settings };
  const native = movieSettings.presentor === 'native';
  const customaryNames = native ? customaryDocumentNames(movieFileName(url)) : [];
  // The name suggests a Presentor, so preload the native engine. A failure surfaces in `playNatively`.
  if (customaryNames.length > 0) void Promise.allSettled([import('../presentor/embedded-banner.js')]);

  let movie: LoadedMovie;
  try {
    movie = await loadMovie(url, options.arrival, native).catch((error: unknown) => {
      options.signal.throwIfAborted();
      const load = (other: string): Promise<LoadedMovie> =>
        loadMovie(other, fetchMovie(other, options.signal), native);
      return loadOtherFile(options.description, error, load);
    });
  } catch (error) {
    if (customaryNames.length === 0 || options.signal.aborted) throw error;
    const cause = diagnosticOf(error, 'broken-movie', url).message;
    const message = `The Presentor movie is not at hand, so its XML plays without it. ${cause}`;
    reportToPage({ severity: 'info', code: 'engine-missing', message, file: url });
    return playNatively(options, movieSettings, customaryNames);
  }
  offerMetadata(options.link, movie.swf);
  options.signal.throwIfAborted();
  const ownNames = native ? presentorDocumentNames(movie.swf) : undefined;
  if (ownNames) return playNatively(options, movieSettings, [...ownNames, ...customaryNames], movie);
  return playEmulated(options, movieSettings, movie);
}
