import { failure } from '../../../diagnostics.js';
import type { Player } from '../../../emulator/player-types.js';
import { create, px, setStyles } from '../../dom.js';
import { nextTimer } from '../lifetime.js';
import { helperHost, startItemPlayer } from '../swf/item-player.js';
import { helperMovie } from '../swf/movie-file.js';
import { FlvFeed } from './flv-feed.js';
import type { Screen, ScreenOptions } from './screen.js';
import type { FlvFile } from './video-file.js';

/** Playback pauses when less than the low mark is buffered, and resumes at the full mark. */
const [LOW_BUFFER_SECONDS, FULL_BUFFER_SECONDS] = [0.3, 1];
/** Ruffle shows only frames that are earlier than its clock, so a seek runs this far past its target. */
const NUDGE_SECONDS = 0.001;
const MAX_WAITS_FOR_EMULATOR = 1000;

/** Plays an FLV in Ruffle, which has the decoders that browsers lack. */
class EmulatedScreen implements Screen {
  readonly width: number;
  readonly height: number;
  readonly #options: ScreenOptions;
  readonly #feed: FlvFeed;
  #player?: Player;
  #time = 0;
  #playing = false;
  #starved = false;
  #seeks = 0;
  #lastSeek: Promise<void> = Promise.resolve();
  #onData?: () => void;

  constructor(options: ScreenOptions, file: FlvFile) {
    this.#options = options;
    const onChange = (): void => {
      this.#onData?.();
      this.#apply();
    };
    this.#feed = new FlvFeed(file, onChange, options.onFailure);
    ({ width: this.width, height: this.height } = this.#feed);
    options.signal.addEventListener('abort', () => this.#onData?.());
  }

  async load(): Promise<void> {
    const { context, parent, url, signal, onFailure } = this.#options;
    const { width, height, frameRate, stream } = this.#feed;
    const container = create('div', 'picture', parent);
    setStyles(container, { width: px(width), height: px(height) });
    const onCrash = (error: Error): void => {
      this.#player = undefined;
      onFailure(error);
    };
    const player = await startItemPlayer(
      context,
      { container, width, height, signal, renderer: 'canvas', onCrash },
      {
        url,
        bytes: await helperMovie('video', { width, height, frameRate }),
        stage: { scale: 'exactfit' },
        intercept: () => stream,
        scriptHost: helperHost((name, [time]) => this.#hear(name, time)),
      },
    );
    this.#player = player;
    // The video has no more pixels than its own, and the browser scales them.
    player.setResolution(1 / devicePixelRatio);
    player.advance(0);
    await this.seek(0);
  }

  time(): number {
    return this.#time;
  }

  duration(): number {
    return this.#feed.duration;
  }

  setPlaying(playing: boolean): void {
    this.#playing = playing;
    this.#apply();
  }

  setMuted(muted: boolean): void {
    this.#player?.setMuted(muted);
  }

  seek(seconds: number): Promise<void> {
    this.#seeks++;
    this.#apply();
    return (this.#lastSeek = this.#lastSeek.then(async () => {
      try {
        await this.#jump(seconds);
      } catch (error) {
        if (!this.#options.signal.aborted) this.#options.onFailure(error);
      }
      this.#seeks--;
      this.#apply();
    }));
  }

  async #jump(wanted: number): Promise<void> {
    const { signal, url } = this.#options;
    const feed = this.#feed;
    while (!feed.complete && feed.secondsSent <= wanted && !signal.aborted)
      await new Promise<void>((resolve) => (this.#onData = resolve));
    const needed = feed.bytesSent;
    for (
      let waits = 0;
      this.#player && Number(this.#player.callMovie('video.received', [])) < needed;
      waits++
    ) {
      if (waits > MAX_WAITS_FOR_EMULATOR) throw failure('broken-file', 'The emulator did not take it.', url);
      await nextTimer(signal);
    }
    // Ruffle only lands on keyframes, so the rest of the way is played.
    const seconds = Math.min(wanted, feed.secondsSent);
    const keyframe = feed.keyframeBefore(seconds);
    this.#player?.callMovie('video.seek', [keyframe]);
    this.#player?.advance(seconds - keyframe + NUDGE_SECONDS);
    this.#player?.callMovie('video.redraw', []);
    this.#player?.advance(0);
    this.#time = Math.min(wanted, feed.duration);
  }

  #hear(name: string, time: unknown): void {
    if (this.#seeks) return;
    if (name === 'video.time') this.#time = Number(time);
    // Deferred, because Ruffle is in the middle of a frame, and stops the stream only after `video.ended`.
    queueMicrotask(() => (name === 'video.ended' ? this.#end() : this.#progress()));
  }

  #progress(): void {
    this.#apply();
    this.#options.onProgress();
  }

  #end(): void {
    if (this.#options.loop) return void this.seek(0);
    this.#time = this.duration();
    this.#options.onEnded();
  }

  #apply(): void {
    if (!this.#player) return;
    const ahead = this.#feed.secondsSent - this.#time;
    this.#starved =
      !this.#feed.complete && ahead < (this.#starved ? FULL_BUFFER_SECONDS : LOW_BUFFER_SECONDS);
    if (this.#playing && !this.#starved && !this.#seeks) this.#player.resume();
    else this.#player.pause();
  }
}

export async function createEmulatedScreen(options: ScreenOptions, file: FlvFile): Promise<Screen> {
  const screen = new EmulatedScreen(options, file);
  await screen.load();
  return screen;
}
