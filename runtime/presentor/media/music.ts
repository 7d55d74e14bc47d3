import { locate } from '../../archive/locate.js';
import { failure } from '../../diagnostics.js';
import { download } from '../../network/download.js';
import type { FileReference } from '../document/model.js';
import { clamp } from '../dom.js';
import type { BannerContext } from '../context/banner-context.js';
import { firstThatExists, reportFile } from '../context/files.js';
import { lifetimeWithin } from './lifetime.js';
import { onNextGesture, tryToPlay, watchMedia } from './media-element.js';

export const FADE_SECONDS = 1;
const FADE_STEP_MILLISECONDS = 25;

/** One sound file. It loads at once, and is silent until it is played. */
export class Music {
  readonly file: FileReference;
  readonly #audio = document.createElement('audio');
  readonly #context: BannerContext;
  readonly #life: AbortController;
  readonly #loaded: Promise<boolean>;
  #fadesIn = false;
  #level = 1;
  #ending?: { at: number; seconds: number };
  #fadeTimer?: ReturnType<typeof setTimeout>;
  #asking = false;

  constructor(file: FileReference, context: BannerContext) {
    this.file = file;
    this.#context = context;
    this.#life = lifetimeWithin(context.bannerSignal);
    this.#audio.preload = 'auto';
    this.#audio.addEventListener('playing', () => this.#setVolume(), { signal: this.#life.signal });
    this.#loaded = firstThatExists(context.urls(file.path), (url) => this.#load(url)).then(
      () => true,
      (error: unknown) => this.#fail(error),
    );
  }

  /** Starts it, or starts it again if it has run out. */
  async play(fadeIn: boolean): Promise<void> {
    if (this.#asking || !(this.#audio.paused || this.#audio.ended)) return;
    this.#asking = true;
    if (!(await this.#loaded) || this.released) return;
    if (this.#audio.ended) this.#audio.currentTime = 0;
    this.#fadesIn = fadeIn;
    this.#setVolume();
    if (await tryToPlay(this.#audio)) this.#asking = false;
    else if (!this.released) {
      onNextGesture(() => {
        this.#asking = false;
        void this.play(fadeIn);
      }, this.#life.signal);
    }
  }

  get released(): boolean {
    return this.#life.signal.aborted;
  }

  setMuted(muted: boolean): void {
    this.#audio.muted = muted;
  }

  /** From 0 to 1. */
  setLevel(level: number): void {
    if (level === this.#level) return;
    this.#level = level;
    this.#setVolume();
  }

  /** Fades from its present level, at the pace of a whole fade in `seconds`, and then releases it. */
  end(seconds: number): void {
    if (seconds === 0 || this.#audio.paused) return this.#life.abort();
    this.#ending = { at: performance.now(), seconds };
    this.#setVolume();
  }

  #setVolume(): void {
    clearTimeout(this.#fadeTimer);
    if (this.released) return;
    const audio = this.#audio;
    const ending = this.#ending;
    const level = this.#level - (ending ? (performance.now() - ending.at) / 1000 / ending.seconds : 0);
    // Uses `currentTime`, so that it still fades in after the browser has blocked autoplay.
    const risen = this.#fadesIn ? clamp(audio.currentTime / FADE_SECONDS) : 1;
    audio.volume = clamp(level * risen);
    if (ending && level <= 0) this.#life.abort();
    else if (ending || (risen < 1 && !audio.paused))
      this.#fadeTimer = setTimeout(() => this.#setVolume(), FADE_STEP_MILLISECONDS);
  }

  /** Through the element, which streams and needs no CORS. */
  async #load(url: string): Promise<void> {
    const located = await locate(url);
    const attempt = lifetimeWithin(this.#life.signal);
    const { signal } = attempt;
    signal.throwIfAborted();
    const problem = await new Promise<Error | undefined>((resolve) => {
      const onFailure = (error: Error): void =>
        this.#audio.readyState ? void this.#fail(error) : resolve(error);
      watchMedia(this.#audio, { url, timeout: this.#context.settings.downloadTimeout, signal, onFailure });
      this.#audio.addEventListener('loadedmetadata', () => resolve(undefined), { signal });
      this.#audio.src = located;
    });
    if (!problem) return;
    const refused = this.#audio.error !== null;
    attempt.abort();
    // The element cannot tell a missing file from a broken one.
    if (refused && new URL(located).origin !== location.origin)
      throw failure('missing-file', 'Its host gave no sound.', url);
    if (refused) await download(url, { signal: this.#life.signal, firstBytes: 1 });
    throw problem;
  }

  #fail(error: unknown): false {
    if (!this.released) reportFile(this.#context, this.file, error, 'The slide plays in silence.');
    this.#life.abort();
    return false;
  }
}
