// Relies on `tick` and `execute_seek` in https://github.com/ruffle-rs/ruffle/blob/master/core/src/streams.rs: a paused
// stream reads nothing, the clock runs on without data, and a seek happens at the next tick and goes to the first
// keyframe at or past its target, in the direction of travel. Checked by "an MP4 plays, pauses, seeks and ends".
import type { PictureCounts } from './frame-decoder.js';
import { notifyOfEnd, type Playback, type StreamState } from './playback.js';
import { statusCommand } from './protocol.js';

/** What has reached Ruffle of a file. */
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

const MIN_BUFFER_SECONDS = 0.5;
/** Aims this far past a keyframe, against rounding. Times in an FLV are whole milliseconds. */
const SEEK_MARGIN_SECONDS = 0.00025;
/** A decoder that gives no picture for this long is not waited for. */
const MAX_PREVIEW_SECONDS = 2;
/** Sound that Ruffle has read ahead plays on after a pause. */
const SOUND_TAIL_MILLISECONDS = 400;

/** Plays a file through Ruffle's own stream. */
export class CorePlayback implements Playback {
  private running = false;
  private buffering = true;
  private ended = false;
  /** Whether Ruffle has read the metadata and set its decoder up. A seek before that would skip them. */
  private primed = false;
  /** Ruffle has a seek to carry out. */
  private seeking = false;
  private owesSeekNotice = false;
  private owesFullNotice = false;
  /** Where the picture has yet to be shown: at the start, or after a seek. */
  private unseen?: { seconds: number; submitted: number };
  /** Flash showed that picture even when paused. Ruffle must play for it, silently, and then go back. */
  private previewing = false;
  /** The time that the movie sees while Ruffle's differs. */
  private heldTime?: number;
  private forwarded = 0;
  private silent = false;
  private stoppedAt = -Infinity;

  constructor(
    private readonly feed: Feed,
    private readonly state: StreamState,
    private readonly pictures: PictureCounts,
  ) {
    this.expectPicture(0);
  }

  get width(): number {
    return this.feed.width;
  }

  get height(): number {
    return this.feed.height;
  }

  get idle(): boolean {
    const pending = this.seeking || this.owesSeekNotice || this.owesFullNotice || this.buffering;
    const moving = this.unseen || this.heldTime !== undefined || !(this.state.paused || this.ended);
    return !pending && !moving && this.state.seekTo === undefined;
  }

  get audibleVolume(): number | undefined {
    const sounds = this.running || performance.now() - this.stoppedAt < SOUND_TAIL_MILLISECONDS;
    if (!this.feed.hasSound || !sounds) return undefined;
    return this.silent ? 0 : this.state.volume;
  }

  time(coreTime: number): number {
    return this.heldTime ?? Math.min(coreTime, this.feed.seconds);
  }

  secondsAhead(coreTime: number): number {
    return this.ended ? 0 : this.feed.seconds - this.time(coreTime);
  }

  onPauseChange(): void {
    if (this.state.paused && !this.previewing) this.run(false);
  }

  onCoreStatus(code: string): void {
    if (code === 'NetStream.Seek.Notify') this.seeking = false;
    const atEnd = code === 'NetStream.Play.Stop';
    if (!this.running || !(atEnd || code === 'NetStream.Buffer.Empty')) return;
    this.run(false);
    this.primed = true;
    if (this.previewing || (atEnd && this.state.seekTo !== undefined)) {
      this.unseen = undefined;
    } else if (atEnd) {
      this.unseen = undefined;
      this.ended = true;
      this.notifyOfFullBuffer();
      notifyOfEnd(this.state);
    } else {
      this.buffering = true;
      this.state.notify(statusCommand('Buffer.Empty'));
    }
  }

  update(coreTime: number): void {
    const { feed, state } = this;
    while (this.forwarded < feed.callbacks.length)
      state.command(['forward', feed.callbacks[this.forwarded++]!]);
    if (this.seeking) return;
    if (coreTime > (feed.keyframes[0] ?? 0)) this.primed = true;
    if (this.unseen && this.showsPictureOf(this.unseen, coreTime)) this.unseen = undefined;
    // After the metadata, as in Flash.
    if (this.primed) this.notifyOfFullBuffer();

    if (state.seekTo !== undefined && this.primed) {
      if (feed.complete || state.seekTo <= feed.seconds) this.beginSeek(state.seekTo, coreTime);
      else this.run(false);
      if (this.seeking || state.seekTo !== undefined) return;
    }
    if (this.previewing && !this.unseen) {
      this.previewing = false;
      if (this.moveTo(this.heldTime!, coreTime)) return;
    }
    if (!this.previewing) this.heldTime = undefined;
    if (this.owesSeekNotice) {
      this.owesSeekNotice = false;
      state.notify(statusCommand('Seek.Notify'));
      return state.notify(statusCommand('Seek.Complete'));
    }
    const wanted = Math.max(state.bufferSeconds, MIN_BUFFER_SECONDS);
    if (this.buffering && (feed.complete || feed.seconds - coreTime >= wanted)) {
      this.buffering = false;
      this.owesFullNotice = true;
    }
    // Flash gave the metadata and the first picture while it filled the buffer.
    const waits = state.paused || this.buffering || state.seekTo !== undefined;
    const hasEnough = feed.complete || feed.seconds - coreTime >= MIN_BUFFER_SECONDS;
    if (waits && this.unseen && !this.previewing && hasEnough) {
      this.previewing = true;
      this.heldTime = this.unseen.seconds;
    }
    this.run(this.previewing || !(waits || this.ended));
  }

  private beginSeek(target: number, coreTime: number): void {
    let nearest = this.feed.keyframes[0] ?? 0;
    for (const keyframe of this.feed.keyframes)
      if (Math.abs(keyframe - target) < Math.abs(nearest - target)) nearest = keyframe;
    this.state.seekTo = undefined;
    this.ended = this.previewing = false;
    this.owesSeekNotice = this.buffering = true;
    this.heldTime = nearest;
    this.expectPicture(nearest);
    this.moveTo(nearest, coreTime);
  }

  /** Stops Ruffle's stream at a keyframe, and says whether it has to seek for that. */
  private moveTo(keyframe: number, coreTime: number): boolean {
    this.run(false);
    const distance = keyframe - coreTime;
    if (Math.abs(distance) < 1e-9) return false;
    const margin = Math.min(SEEK_MARGIN_SECONDS, Math.abs(distance) / 2);
    this.state.command(['seek', keyframe - Math.sign(distance) * margin]);
    return (this.seeking = true);
  }

  private expectPicture(seconds: number): void {
    this.unseen = { seconds, submitted: this.pictures.submitted };
  }

  private showsPictureOf(
    { seconds, submitted }: { seconds: number; submitted: number },
    time: number,
  ): boolean {
    if (!this.primed || time <= seconds) return false;
    return !this.feed.decodesLate || this.pictures.shown > submitted || time > seconds + MAX_PREVIEW_SECONDS;
  }

  private notifyOfFullBuffer(): void {
    if (this.owesFullNotice) this.state.notify(statusCommand('Buffer.Full'));
    this.owesFullNotice = false;
  }

  private run(running: boolean): void {
    if (running) this.silent = this.previewing;
    if (running === this.running) return;
    this.running = running;
    if (!running) this.stoppedAt = performance.now();
    this.state.command([running ? 'resume' : 'pause']);
  }
}
