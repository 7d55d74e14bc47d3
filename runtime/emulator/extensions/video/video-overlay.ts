import { notifyOfEnd, notifyOfSeek, type Playback, type StreamState } from './playback.js';
import { statusCommand } from './protocol.js';
import styles from './video-overlay.css';

/** Plays a stream that Ruffle cannot, in a video element that covers the movie until it ends or is closed. */
class OverlayPlayback implements Playback {
  readonly #video: HTMLVideoElement;
  readonly #overlay: HTMLElement;
  readonly #state: StreamState;
  readonly idle = false;
  #announced = false;
  #ended = false;
  #volume = 1;

  constructor(video: HTMLVideoElement, overlay: HTMLElement, state: StreamState) {
    this.#video = video;
    this.#overlay = overlay;
    this.#state = state;
    video.addEventListener('seeked', () => notifyOfSeek(state));
    overlay.querySelector('button')!.addEventListener('click', () => this.#end());
  }

  get width(): number {
    return this.#video.videoWidth;
  }

  get height(): number {
    return this.#video.videoHeight;
  }

  time(): number {
    return this.#video.currentTime;
  }

  secondsAhead(): number {
    const { buffered, currentTime } = this.#video;
    return buffered.length > 0 ? Math.max(buffered.end(buffered.length - 1) - currentTime, 0) : 0;
  }

  update(): void {
    const { width, height } = this;
    const video = this.#video;
    const state = this.#state;
    // Only at a change, since the visitor has a volume control too.
    if (state.volume !== this.#volume) video.volume = Math.min((this.#volume = state.volume), 1);
    if (!this.#announced) {
      this.#announced = true;
      state.notify(['callback', 'onMetaData', { duration: video.duration, width, height }]);
      state.notify(statusCommand('Buffer.Full'));
      this.onPauseChange();
    } else if (state.seekTo !== undefined) {
      video.currentTime = state.seekTo;
      state.seekTo = undefined;
      this.#ended = false;
      this.onPauseChange();
    } else if (video.ended) this.#end();
  }

  onPauseChange(): void {
    const video = this.#video;
    const playing = !this.#state.paused && !this.#ended;
    // A paused movie shows its own skin, with its own button to go on.
    this.#overlay.hidden = !playing;
    this.#overlay.classList.toggle('sound-only', this.width === 0);
    if (!playing) return video.pause();
    // Where the browser blocks autoplay, the element's own controls wait for the visitor.
    void Promise.allSettled([video.play()]);
  }

  #end(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.onPauseChange();
    notifyOfEnd(this.#state);
  }
}

/** Resolves with undefined if the browser cannot play the file either. */
export async function openOverlay(
  url: string,
  stage: HTMLElement,
  signal: AbortSignal,
): Promise<((state: StreamState) => Playback) | undefined> {
  if (signal.aborted) return undefined;
  const video = Object.assign(document.createElement('video'), {
    controls: true,
    playsInline: true,
    src: url,
  });
  const close = Object.assign(document.createElement('button'), {
    textContent: '×',
    ariaLabel: 'Close the video',
  });
  const overlay = Object.assign(document.createElement('div'), { hidden: true });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  overlay.append(video, close);
  root.append(overlay);

  // A movie that the page hides is silenced, so pause its video too.
  const observer = new ResizeObserver(() => stage.offsetWidth === 0 && video.pause());
  const loaded = await new Promise<boolean>((resolve) => {
    video.addEventListener('loadedmetadata', () => resolve(true));
    video.addEventListener('error', () => resolve(false));
    signal.addEventListener('abort', () => {
      resolve(false);
      observer.disconnect();
      host.remove();
      video.removeAttribute('src');
      video.load();
    });
  });
  if (!loaded || signal.aborted) return undefined;
  stage.after(host);
  observer.observe(stage);
  return (state) => new OverlayPlayback(video, overlay, state);
}
