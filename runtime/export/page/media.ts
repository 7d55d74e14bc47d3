import { messageOf, type Report } from '../../diagnostics.js';
import { SOUND_RATE } from '../protocol.js';
import { excerpt, MediaSound } from './media-sound.js';
import type { PendingWork } from './pending-work.js';
import { endsWithin, nextEvent } from './real-time.js';
import type { SoundTrack } from './sound-track.js';
import { afterSetting, wrapMethod } from './wrap.js';

/** Files round their frames' times, often to milliseconds, so a seek aims a little past its moment. */
const SEEK_MARGIN_SECONDS = 0.001;
/** Real time. A video that is covered or has no size never presents its frame. */
const MAX_PRESENTING_MILLISECONDS = 1000;

const realTime = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'currentTime')!;

interface Playback {
  /** In samples, so that one step's sound joins the next without a click. */
  position: number;
  /** The position whose picture the element holds. */
  shown: number;
  volume?: number;
  sound?: Promise<AudioBuffer | undefined>;
}

export interface MediaParts {
  work: PendingWork;
  track: SoundTrack;
  report: Report;
  onPictureChanged: () => void;
}

const lengthOf = ({ duration }: HTMLMediaElement): number => Math.round((duration || Infinity) * SOUND_RATE);
const tell = (media: HTMLMediaElement, ...types: string[]): void =>
  types.forEach((type) => media.dispatchEvent(new Event(type)));

/**
 * Makes `<audio>` and `<video>` follow the stepped clock. They report that they play, but stay paused and
 * seek at each step.
 */
export class SteppedMedia {
  readonly #parts: MediaParts;
  readonly #playbacks = new WeakMap<HTMLMediaElement, Playback>();
  readonly #playing = new Set<HTMLMediaElement>();
  /** Videos whose position has moved since their picture was sought. */
  readonly #moved = new Set<HTMLVideoElement>();
  readonly #sounds = new MediaSound();

  constructor(parts: MediaParts) {
    this.#parts = parts;
  }

  install(): void {
    const { work, onPictureChanged } = this.#parts;
    const { prototype } = HTMLMediaElement;
    const playing = this.#playing;
    const playbackOf = (media: HTMLMediaElement): Playback => this.#playbackOf(media);
    const seek = (media: HTMLMediaElement, seconds: number): void => this.#seek(media, seconds);
    this.#sounds.install(work);

    afterSetting(prototype, 'src', (media) => {
      this.#playbacks.delete(media);
      playing.delete(media);
      // mpegts.js detaches from an element this way, and no event follows.
      if (!media.getAttribute('src')) return;
      media.preload = 'auto';
      media.controls = false;
      // The browser says `emptied` once for the source before this one.
      const isFresh = media.networkState === media.NETWORK_EMPTY || !media.currentSrc;
      const loaded = nextEvent(media, 'loadeddata', 'error', ...(isFresh ? ['emptied'] : []));
      void work.trackDependent(loaded).then(onPictureChanged);
    });
    wrapMethod(prototype, 'play', (_, media) => {
      if (media.ended) seek(media, 0);
      if (!playing.has(media)) queueMicrotask(() => tell(media, 'play', 'playing'));
      playing.add(media);
      return Promise.resolve();
    });
    wrapMethod(prototype, 'pause', (_, media) => {
      if (playing.delete(media)) queueMicrotask(() => tell(media, 'pause'));
    });
    Object.defineProperties(prototype, {
      paused: {
        get(this: HTMLMediaElement) {
          return !playing.has(this);
        },
      },
      ended: {
        get(this: HTMLMediaElement) {
          return !this.loop && playbackOf(this).position >= lengthOf(this);
        },
      },
      currentTime: {
        get(this: HTMLMediaElement) {
          return playbackOf(this).position / SOUND_RATE;
        },
        set(this: HTMLMediaElement, seconds: number) {
          seek(this, seconds);
        },
      },
    });
  }

  /** Plays on from the track's position `from` to its present one. */
  async advance(from: number): Promise<void> {
    const { track } = this.#parts;
    for (const media of [...this.#playing]) {
      if (media.readyState === media.HAVE_NOTHING) continue;
      const playback = this.#playbackOf(media);
      const volume = media.muted ? 0 : media.volume;
      const volumes: [number, number] = [playback.volume ?? volume, volume];
      const sound = track.isWanted && Math.max(...volumes) > 0 ? await this.#soundOf(media) : undefined;
      const end = lengthOf(media);
      playback.volume = volume;
      for (let at = from; at < track.now && playback.position < end;) {
        const length = Math.min(track.now - at, end - playback.position);
        if (sound) track.add(at, excerpt(sound, playback.position, length, volumes));
        at += length;
        playback.position = media.loop ? (playback.position + length) % end : playback.position + length;
      }
      if (media instanceof HTMLVideoElement) this.#moved.add(media);
      if (media.ended) this.#playing.delete(media);
      tell(media, 'timeupdate', ...(media.ended ? ['pause', 'ended'] : []));
    }
  }

  /** Resolves once every video shows the picture of its position. */
  async showPictures(): Promise<void> {
    const videos = [...this.#moved].filter(
      (video) => video.videoWidth > 0 && !video.error && video.checkVisibility({ visibilityProperty: true }),
    );
    this.#moved.clear();
    await Promise.all(videos.map((video) => this.#showPicture(video)));
  }

  async #showPicture(video: HTMLVideoElement): Promise<void> {
    const playback = this.#playbackOf(video);
    if (playback.shown === playback.position) return;
    playback.shown = playback.position;
    const presented = new Promise((resolve) => video.requestVideoFrameCallback(resolve));
    const sought = nextEvent(video, 'seeked', 'error', 'emptied');
    // Hide the events of our own seek from the page.
    const hide = (event: Event): void => event.stopImmediatePropagation();
    for (const type of ['seeking', 'seeked']) video.addEventListener(type, hide, { capture: true });
    // H.264 with reordered frames starts a little after 0, and a seek to before what was fed would never end.
    const first = video.currentSrc.startsWith('blob:') && video.buffered.length ? video.buffered.start(0) : 0;
    realTime.set!.call(video, Math.max(video.currentTime + SEEK_MARGIN_SECONDS, first));
    await this.#parts.work.waitFor(sought);
    for (const type of ['seeking', 'seeked']) video.removeEventListener(type, hide, { capture: true });
    await endsWithin(MAX_PRESENTING_MILLISECONDS, presented);
    this.#parts.onPictureChanged();
  }

  #playbackOf(media: HTMLMediaElement): Playback {
    if (!this.#playbacks.has(media)) this.#playbacks.set(media, { position: 0, shown: 0 });
    return this.#playbacks.get(media)!;
  }

  #seek(media: HTMLMediaElement, seconds: number): void {
    const playback = this.#playbackOf(media);
    playback.shown = playback.position = Math.min(
      Math.round(Math.max(seconds, 0) * SOUND_RATE),
      lengthOf(media),
    );
    const presented =
      media instanceof HTMLVideoElement && media.checkVisibility({ visibilityProperty: true })
        ? new Promise((resolve) => media.requestVideoFrameCallback(resolve))
        : Promise.resolve();
    realTime.set!.call(media, seconds);
    if (!media.seeking) return;
    const sought = nextEvent(media, 'seeked', 'error', 'emptied');
    void this.#parts.work
      .trackDependent(sought.then(() => endsWithin(MAX_PRESENTING_MILLISECONDS, presented)))
      .then(this.#parts.onPictureChanged);
  }

  #soundOf(media: HTMLMediaElement): Promise<AudioBuffer | undefined> {
    return (this.#playbackOf(media).sound ??= this.#sounds.decode(media).catch((error: unknown) => {
      const message = `Its sound is not in the export, because it cannot be decoded: ${messageOf(error)}`;
      this.#parts.report({ severity: 'warning', code: 'export-incomplete', message, file: media.currentSrc });
      return undefined;
    }));
  }
}
