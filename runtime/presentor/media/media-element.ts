import { failure } from '../../diagnostics.js';

const GESTURES = ['pointerup', 'keydown', 'touchend', 'click'];

/** Calls `act` once, when the visitor next does something that lets a page make sound. */
export function onNextGesture(act: () => void, signal: AbortSignal): void {
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  const listener = (): void => {
    // Escape and a scrolling touch do not count as user activation.
    if (navigator.userActivation?.isActive === false) return;
    waiting.abort();
    act();
  };
  signal.addEventListener('abort', () => waiting.abort(), options);
  for (const gesture of GESTURES) window.addEventListener(gesture, listener, options);
}

/** Resolves with false if the browser wants a gesture first. */
export async function tryToPlay(media: HTMLMediaElement): Promise<boolean> {
  try {
    await media.play();
  } catch (error) {
    // Any other error means that `pause()` interrupted it, or is a bad file, which `watchMedia` reports.
    if ((error as Error).name === 'NotAllowedError') return false;
  }
  return true;
}

export interface MediaWatch {
  url: string;
  /** Seconds without data after which it has failed. */
  timeout: number;
  signal: AbortSignal;
  onFailure: (error: Error) => void;
}

/** Calls `onFailure` for a broken or stalled file. When the signal aborts, it frees the element's decoder. */
export function watchMedia(media: HTMLMediaElement, { url, timeout, signal, onFailure }: MediaWatch): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function check(): void {
    const wantsData =
      media.readyState === media.HAVE_NOTHING ||
      media.seeking ||
      (!media.paused && media.readyState < media.HAVE_FUTURE_DATA);
    if (!wantsData || media.error) return;
    // Browsers put off loading media in a hidden tab.
    if (document.visibilityState === 'hidden') restart();
    else onFailure(failure('download-failed', `No data came for ${timeout} seconds.`, url));
  }
  function restart(): void {
    clearTimeout(timer);
    timer = setTimeout(check, timeout * 1000);
  }
  function onError(): void {
    const cutOff = media.error?.code === MediaError.MEDIA_ERR_NETWORK;
    onFailure(
      cutOff
        ? failure('download-failed', 'Its download broke off.', url)
        : failure('broken-file', 'It is damaged, or in a format that this browser cannot play.', url),
    );
  }
  for (const type of ['loadstart', 'progress', 'waiting', 'seeking'])
    media.addEventListener(type, restart, { signal });
  media.addEventListener('error', onError, { signal });
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    media.pause();
    media.removeAttribute('src');
    media.load();
  });
}
