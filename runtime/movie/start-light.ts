import { asksForVersion } from '../../bridge/plugin-methods.js';
import { messageOf, reportToPage } from '../diagnostics.js';
import { createNavigation } from '../emulator/movie-navigation.js';
import { findBanner, loadBanner } from '../light/find-banner.js';
import { LightPlayer } from '../light/light-player.js';
import { recorder } from '../recorder.js';
import { mayScriptPage } from '../script-access.js';
import { showStatus } from './movie-status.js';
import { startFailure } from './start-failure.js';
import type { StartOptions } from './start-movie.js';

type Options = Omit<StartOptions, 'arrival'>;
type StartOriginal = (options: Options) => Promise<'native' | 'emulated'>;

function reportUnavailable({ description }: Options, cause: string): void {
  const message = `Its recording cannot be used, so the emulator plays the movie: ${cause}`;
  reportToPage({ severity: 'info', code: 'light-unavailable', message, file: description.url });
}

/** The recording stays until the original has its first frame. */
function handOver(options: Options, startOriginal: StartOriginal, recording: AbortController): void {
  const { container, description, signal } = options;
  const wait = showStatus(container, { ...description, settings: { poster: '' } });
  // The progress bar goes into the container's first status, which would be the hidden poster.
  container.querySelector('afterflash-light')?.after(container.lastElementChild!);
  recording.signal.addEventListener('abort', () => wait.remove());
  const onFirstFrame = (): void => {
    recording.abort();
    options.onFirstFrame();
  };
  startOriginal({ ...options, onFirstFrame }).catch((error: unknown) => {
    if (!signal.aborted) options.onCrash(startFailure(error, description.url));
  });
}

/** Plays the recording that `migrate --light` made of this embed, and the original if there is none or it is asked for. */
export async function startLight(
  options: Options,
  startOriginal: StartOriginal,
): Promise<'native' | 'emulated' | 'light'> {
  const { container, description, link, signal } = options;
  let found;
  try {
    const bannerUrl = recorder() ? undefined : findBanner(description, container);
    found = bannerUrl && { bannerUrl, banner: await loadBanner(bannerUrl, signal) };
  } catch (error) {
    if (!signal.aborted) reportUnavailable(options, messageOf(error));
  }
  signal.throwIfAborted();
  if (!found || link.state.waiting.length > 0) return startOriginal(options);

  const recording = new AbortController();
  signal.addEventListener('abort', () => recording.abort());
  const { answer } = link.state;
  let isHandedOver = false;
  const playOriginal = (): void => {
    if (isHandedOver) return;
    isHandedOver = true;
    link.state.answer = answer;
    handOver(options, startOriginal, recording);
  };
  link.state.answer = (method, args) => {
    if (!asksForVersion(method, args)) playOriginal();
    return answer(method, args);
  };
  const { navigate } = createNavigation(
    {
      url: description.url,
      trusted: mayScriptPage(description.allowScriptAccess, description.url),
      networking: description.allowNetworking,
      report: reportToPage,
    },
    () => undefined,
  );
  new LightPlayer({
    ...found,
    container,
    openLink: ({ url, target }) => navigate(url, target),
    onFirstFrame: options.onFirstFrame,
    onOriginalWanted: playOriginal,
    onError(cause) {
      reportUnavailable(options, cause);
      playOriginal();
    },
    signal: recording.signal,
  });
  return 'light';
}
