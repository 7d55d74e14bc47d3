import { AlphaCanvas } from './alpha-canvas.js';
import { frameAfter, type LightBanner } from './format.js';

export interface FilmOptions {
  banner: LightBanner;
  bannerUrl: string;
  /** Called when a video has started or moved on, a few times a second. */
  onProgress: () => void;
  /** The browser lets no video start without a tap, as a phone does to save power. */
  onRefused: () => void;
  onError: (cause: string) => void;
  signal: AbortSignal;
}

/** Plays the videos of a light banner one after the other. Nothing is downloaded before the first `play`. */
export class Film {
  readonly element = document.createElement('div');
  readonly #options: FilmOptions;
  readonly #videos: HTMLVideoElement[];
  readonly #alpha?: AlphaCanvas;
  #index = 0;
  #isWanted = false;
  #animationFrame = 0;

  constructor(options: FilmOptions) {
    this.#options = options;
    const { banner, signal } = options;
    this.#videos = banner.parts.map((_, index) => this.#createVideo(index));
    // The first part lies on top, and hides the next until that is due.
    this.element.append(...[...this.#videos].reverse());
    if (banner.hasAlpha) {
      this.#alpha = new AlphaCanvas();
      this.element.append(this.#alpha.element);
      this.element.className = 'with-alpha';
    }
    signal.addEventListener('abort', () => {
      this.pause();
      for (const video of this.#videos) {
        video.removeAttribute('src');
        video.load();
      }
    });
  }

  /** The frame of the course that shows, with a fraction. */
  get frame(): number {
    const { banner } = this.#options;
    const { from } = banner.parts[this.#index]!;
    return frameAfter(banner, from + this.#video.currentTime * banner.frameRate);
  }

  get isMoving(): boolean {
    return this.#isWanted && !this.#video.ended;
  }

  play(): void {
    if (this.#isWanted) return;
    this.#isWanted = true;
    if (!this.#video.ended) this.#start();
  }

  pause(): void {
    this.#isWanted = false;
    this.#video.pause();
  }

  get #video(): HTMLVideoElement {
    return this.#videos[this.#index]!;
  }

  #load(index: number): void {
    const { banner, bannerUrl } = this.#options;
    const video = this.#videos[index];
    if (video && !video.src) video.src = new URL(banner.parts[index]!.file, bannerUrl).href;
  }

  #start(): void {
    this.#load(this.#index);
    this.#video.play().catch(({ name }: DOMException) => {
      // Otherwise `pause` has interrupted it, or an `error` event tells the cause.
      if (name === 'NotAllowedError') this.#options.onRefused();
    });
  }

  #createVideo(index: number): HTMLVideoElement {
    const { banner, onProgress, onError, signal } = this.#options;
    const isLast = index === banner.parts.length - 1;
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      playsInline: true,
      preload: 'auto',
      disablePictureInPicture: true,
      disableRemotePlayback: true,
      loop: isLast && banner.loopFrom !== undefined,
    });
    video.setAttribute('aria-hidden', 'true');
    const on = (type: string, listener: () => void): void =>
      video.addEventListener(type, listener, { signal });
    on('error', () => onError(video.error?.message || 'its video does not play'));
    on('canplaythrough', () => this.#load(index + 1));
    on('timeupdate', () => video.played.length > 0 && onProgress());
    on('playing', () => {
      this.#videos[index - 1]?.remove();
      this.#drawAlpha();
      onProgress();
    });
    on('ended', () => {
      this.#alpha?.draw(video);
      if (isLast) return;
      this.#index++;
      if (this.#isWanted) this.#start();
    });
    return video;
  }

  /** Draws each frame once, for as long as the video plays. */
  #drawAlpha(drawn = -1): void {
    if (!this.#alpha) return;
    const video = this.#video;
    const frame = Math.floor(this.frame);
    if (frame !== drawn && video.readyState >= video.HAVE_CURRENT_DATA) this.#alpha.draw(video);
    cancelAnimationFrame(this.#animationFrame);
    if (!video.paused) this.#animationFrame = requestAnimationFrame(() => this.#drawAlpha(frame));
  }
}
