// Relies on `tick` and `execute_seek` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/streams.rs: a paused
// stream reads nothing, the clock runs on without data, and a seek happens at the next tick and goes to the first
// keyframe at or past its target, in the direction of travel. Checked by "an MP4 plays, pauses, seeks and ends".
import { MAX_PICTURE_DELAY } from './core-flv.js';
import type { PictureCounts } from './frame-decoder.js';
import { notifyOfEnd, notifyOfSeek, type Playback, type StreamState } from './playback.js';
import { statusCommand } from './protocol.js';

/** The part of a file that Ruffle has received. */
export interface Feed {
  readonly width: number;
  readonly height: number;
  readonly hasSound: boolean;
  /** Whether the browser decodes its pictures, which then come some frames late. */
  readonly decodesLate: boolean;
  readonly seconds: number;
  /** In seconds, in order. */
  readonly keyframes: readonly number[];
  readonly complete: boolean;
  /** The names of its script tags, each once. */
  readonly callbacks: readonly string[];
}

/** A picture that Flash showed even while paused. Ruffle must play briefly to show it. */
interface PendingPicture {
  /** The keyframe to play from. */
  seconds: number;
  /** The decoder's number for the picture. */
  number: number;
  replays: number;
}

const MIN_BUFFER_SECONDS = 0.5;
/** Aims this far past a keyframe, against rounding. Times in an FLV are whole milliseconds. */
const SEEK_MARGIN_SECONDS = 0.00025;
/** Until the decoder delivers a `PendingPicture`, this many seconds are replayed in a loop. */
const REPLAY_SECONDS = 0.15;
const MAX_REPLAYS = 50;
/** Sound that Ruffle has read ahead plays on after a pause. */
const SOUND_TAIL_MILLISECONDS = 400;

/** Plays a file through Ruffle's own stream. */
export class CorePlayback implements Playback {
  readonly #feed: Feed;
  readonly #state: StreamState;
  readonly #pictures: PictureCounts;
  #running = false;
  #buffering = true;
  #ended = false;
  /** Whether Ruffle has read the metadata and set its decoder up. A seek before that would skip them. */
  #primed = false;
  /** Ruffle has a seek to carry out. */
  #seeking = false;
  /** The keyframe of a seek that was reported to the movie, but not yet sent to Ruffle. */
  #target?: number;
  /** Whether the last buffer status sent to the movie was `Buffer.Full`, and not `Buffer.Empty`. */
  #toldFull = false;
  /** The first picture, the one after a seek, or the last. */
  #pendingPicture?: PendingPicture;
  /** Ruffle is playing silently only to show `#pendingPicture`, and will then seek back to `#heldTime`. */
  #previewing = false;
  /** The time that the movie sees while Ruffle's differs. */
  #heldTime?: number;
  #forwarded = 0;
  #silent = false;
  #stoppedAt = -Infinity;

  constructor(feed: Feed, state: StreamState, pictures: PictureCounts) {
    this.#feed = feed;
    this.#state = state;
    this.#pictures = pictures;
    this.#pendingPicture = { seconds: 0, number: pictures.submitted + 1, replays: 0 };
  }

  get width(): number {
    return this.#feed.width;
  }

  get height(): number {
    return this.#feed.height;
  }

  get idle(): boolean {
    const pending = this.#seeking || this.#buffering || !(this.#toldFull || this.#ended);
    const moving =
      this.#pendingPicture || this.#heldTime !== undefined || !(this.#state.paused || this.#ended);
    return !pending && !moving && !this.#hasSeekToBegin;
  }

  get #hasSeekToBegin(): boolean {
    return (this.#state.seekTo ?? this.#target) !== undefined;
  }

  get audibleVolume(): number | undefined {
    const sounds = this.#running || performance.now() - this.#stoppedAt < SOUND_TAIL_MILLISECONDS;
    if (!this.#feed.hasSound || !sounds) return undefined;
    return this.#silent ? 0 : this.#state.volume;
  }

  time(coreTime: number): number {
    return Math.min(this.#target ?? this.#heldTime ?? coreTime, this.#feed.seconds);
  }

  secondsAhead(coreTime: number): number {
    return this.#feed.seconds - this.time(coreTime);
  }

  onPauseChange(): void {
    if (this.#state.paused && !this.#previewing) this.#run(false);
  }

  onCoreStatus(code: string): void {
    const feed = this.#feed;
    const state = this.#state;
    if (code === 'NetStream.Seek.Notify') this.#seeking = false;
    const atEnd = code === 'NetStream.Play.Stop';
    if (!this.#running || !(atEnd || code === 'NetStream.Buffer.Empty')) return;
    this.#run(false);
    this.#primed = true;
    if (this.#previewing || this.#hasSeekToBegin) return;
    if (!atEnd) {
      this.#buffering = true;
      this.#toldFull = false;
      return state.notify(statusCommand('Buffer.Empty'));
    }
    this.#ended = true;
    const last = {
      seconds: feed.seconds + MAX_PICTURE_DELAY / 1000,
      number: this.#pictures.submitted,
      replays: 0,
    };
    this.#pendingPicture = feed.decodesLate ? last : undefined;
    this.#notifyOfFullBuffer();
    this.#toldFull = false;
    notifyOfEnd(state);
  }

  update(coreTime: number): void {
    const feed = this.#feed;
    const state = this.#state;
    while (this.#forwarded < feed.callbacks.length)
      state.command(['forward', feed.callbacks[this.#forwarded++]!]);
    if (state.seekTo !== undefined && (feed.complete || state.seekTo < feed.seconds))
      this.#acceptSeek(state.seekTo);
    if (this.#seeking) return;
    if (coreTime > (feed.keyframes[0] ?? 0)) this.#primed = true;
    if (this.#pendingPicture && this.#isSettled(this.#pendingPicture, coreTime))
      this.#pendingPicture = undefined;

    if (this.#hasSeekToBegin && this.#primed) {
      if (state.seekTo !== undefined) return this.#run(false);
      this.#beginSeek(this.#target!, coreTime);
      if (this.#seeking) return;
    }
    if (this.#previewing) return this.#preview(coreTime);
    this.#heldTime = undefined;
    const holds = (seconds: number): boolean =>
      feed.complete || feed.seconds - coreTime >= Math.max(seconds, MIN_BUFFER_SECONDS);
    if (holds(state.bufferSeconds)) this.#buffering = false;
    // Flash sent an FLV's metadata after `Buffer.Full`, as Ruffle's test avm2/netstream_play_flv records, and
    // an MP4's before it.
    if (!this.#buffering && !this.#ended && (this.#primed || !feed.decodesLate)) this.#notifyOfFullBuffer();
    // Flash gave the metadata and the first picture while it filled the buffer.
    const waits = state.paused || this.#buffering || this.#ended || this.#hasSeekToBegin;
    if (waits && this.#pendingPicture && holds(0)) {
      this.#previewing = true;
      this.#heldTime = this.#pendingPicture.seconds;
      return this.#preview(coreTime);
    }
    this.#run(!waits);
  }

  #preview(coreTime: number): void {
    const picture = this.#pendingPicture;
    if (!picture) {
      this.#previewing = false;
      this.#moveTo(this.#heldTime!, coreTime);
      return;
    }
    // If Ruffle stopped because it ran out of data, any progress counts.
    const hasPlayed = coreTime > picture.seconds + (this.#running ? REPLAY_SECONDS : SEEK_MARGIN_SECONDS);
    if (!this.#primed || !hasPlayed) return this.#run(true);
    picture.replays++;
    this.#moveTo(picture.seconds, coreTime);
  }

  #isSettled({ seconds, number, replays }: PendingPicture, coreTime: number): boolean {
    if (!this.#feed.decodesLate) return this.#primed && coreTime > seconds;
    const hasPlayedOn = !this.#previewing && !this.#ended && coreTime > seconds + MIN_BUFFER_SECONDS;
    return this.#primed && (this.#pictures.shown >= number || replays > MAX_REPLAYS || hasPlayedOn);
  }

  #acceptSeek(target: number): void {
    let nearest = this.#feed.keyframes[0] ?? 0;
    for (const keyframe of this.#feed.keyframes)
      if (Math.abs(keyframe - target) < Math.abs(nearest - target)) nearest = keyframe;
    this.#state.seekTo = undefined;
    this.#target = nearest;
    notifyOfSeek(this.#state);
  }

  #beginSeek(keyframe: number, coreTime: number): void {
    this.#target = undefined;
    this.#ended = this.#previewing = false;
    this.#buffering = true;
    this.#heldTime = keyframe;
    this.#pendingPicture = { seconds: keyframe, number: this.#pictures.submitted + 1, replays: 0 };
    this.#moveTo(keyframe, coreTime);
  }

  /** Stops Ruffle's stream, and sends it to a keyframe. */
  #moveTo(keyframe: number, coreTime: number): void {
    this.#run(false);
    const distance = keyframe - coreTime;
    if (Math.abs(distance) < 1e-9) return;
    const margin = Math.min(SEEK_MARGIN_SECONDS, Math.abs(distance) / 2);
    this.#state.command(['seek', keyframe - Math.sign(distance) * margin]);
    this.#seeking = true;
  }

  #notifyOfFullBuffer(): void {
    if (!this.#toldFull) this.#state.notify(statusCommand('Buffer.Full'));
    this.#toldFull = true;
  }

  #run(running: boolean): void {
    if (running) this.#silent = this.#previewing && !this.#ended;
    if (running === this.#running) return;
    this.#running = running;
    if (!running) this.#stoppedAt = performance.now();
    this.#state.command([running ? 'resume' : 'pause']);
  }
}
