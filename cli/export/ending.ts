import type { TimelineState } from '../../runtime/export/protocol.js';

/** A movie may wait on a timer, so it has stopped or is repeating itself only after this long without anything new. */
const LOOK_AHEAD_SECONDS = 12;
/** The look-ahead at the length limit, or when the timeline is known to loop. */
const SHORT_LOOK_AHEAD_SECONDS = 3;
/** A shorter loop of the timeline often only drives a script. */
const MIN_LOOP_SECONDS = 1;
/** For a movie that never moves. */
const STILL_SECONDS = 1;
/** Past the usual limit, a timeline that goes on is followed for at most this long without a new picture or sound. */
const MAX_IDLE_SECONDS = 18;

export interface Ending {
  frames: number;
  reason: 'stops' | 'loops' | 'repeats' | 'played' | 'limit' | 'removed';
}

export interface Observation {
  /** Equal for equal pictures. */
  picture: string;
  timeline: TimelineState;
  /** When the last sound so far ends. */
  soundUntil: number;
  isGone: boolean;
}

/** The first frame from which every picture is the one of `period` frames before, for the best period. */
export function findRepeat(pictures: readonly string[]): { from: number; period: number } {
  let best = { from: pictures.length, period: 1 };
  for (let period = 1; period < best.from; period++) {
    let from = pictures.length;
    while (from > period && pictures[from - 1] === pictures[from - 1 - period]) from--;
    if (from < best.from) best = { from, period };
  }
  return best;
}

export interface EndingLimits {
  /** Content of a known length is followed past `maxSeconds`, up to this. */
  longestSeconds?: number;
  /** The time of the last click. The movie does not end before, and the limits count from there. */
  startSeconds?: number;
}

/** Watches a movie's frames, and says where its export should end. That may be some way back. */
export class EndingWatch {
  readonly #frameRate: number;
  readonly #start: number;
  readonly #usualLimit: number;
  readonly #longest: number;
  readonly #pictures: string[] = [];
  readonly #seen = new Set<string>();
  /** The last frame whose picture had not been seen before. */
  #lastNew = 0;

  constructor(
    frameRate: number,
    maxSeconds: number,
    { longestSeconds = maxSeconds, startSeconds = 0 }: EndingLimits = {},
  ) {
    this.#frameRate = frameRate;
    this.#start = startSeconds;
    this.#usualLimit = startSeconds + maxSeconds;
    this.#longest = startSeconds + longestSeconds;
  }

  add(observation: Observation): Ending | undefined {
    const { picture, timeline, isGone } = observation;
    const pictures = this.#pictures;
    if (isGone) return { frames: Math.max(pictures.length, 1), reason: 'removed' };
    if (!this.#seen.has(picture)) this.#lastNew = pictures.length;
    this.#seen.add(picture);
    pictures.push(picture);
    if (this.#start > 0 && pictures.length <= this.#framesIn(this.#start) + 1) return undefined;
    const { loop } = timeline;
    return loop && loop.seconds >= MIN_LOOP_SECONDS
      ? this.#endWithLoop(loop, timeline)
      : this.#endWithPictures(observation);
  }

  #framesIn(seconds: number): number {
    return Math.max(Math.round(seconds * this.#frameRate), 1);
  }

  /** A clip or a video that is longer than the loop plays on through it. If it shows, it gets as many rounds as it needs. */
  #endWithLoop(
    loop: NonNullable<TimelineState['loop']>,
    { clipSeconds = 0, loadedUntil = 0 }: TimelineState,
  ): Ending | undefined {
    const beyond = Math.max(this.#start + clipSeconds, loadedUntil) - loop.at;
    const rounds = Math.max(Math.ceil((beyond - 1.5 / this.#frameRate) / loop.seconds), 0);
    // After a loader of another rate, a movie's frames fall between the recording's.
    const framesBefore = (seconds: number): number => Math.ceil(seconds * this.#frameRate - 1e-6);
    const [once, whole] = [framesBefore(loop.at), framesBefore(loop.at + rounds * loop.seconds)];
    const watched = this.#pictures.length;
    const isIdle = watched - Math.max(this.#lastNew, once) >= this.#framesIn(LOOK_AHEAD_SECONDS);
    if (watched >= whole || isIdle) {
      if (rounds === 0 || this.#lastNew < once) return { frames: once, reason: 'loops' };
      return watched >= whole
        ? { frames: whole, reason: 'played' }
        : { frames: this.#lastNew + 1, reason: 'stops' };
    }
    return watched >= this.#framesIn(this.#longest) ? { frames: watched, reason: 'limit' } : undefined;
  }

  /** By when the main timeline, the longest clip after it, and what was loaded will all have played. */
  #contentEnd({
    timeline: { advancedAt, clipSeconds = 0, loadedUntil = 0 },
    soundUntil,
  }: Observation): number {
    const end = Math.max(Math.max(advancedAt, this.#start) + clipSeconds, loadedUntil);
    return Math.min(end, Math.max(this.#lastNew / this.#frameRate, soundUntil) + MAX_IDLE_SECONDS);
  }

  #endWithPictures(observation: Observation): Ending | undefined {
    const { timeline, soundUntil } = observation;
    const pictures = this.#pictures;
    const contentEnd = this.#contentEnd(observation);
    const limit = Math.min(Math.max(this.#usualLimit, contentEnd + LOOK_AHEAD_SECONDS), this.#longest);
    const isAtLimit = pictures.length >= this.#framesIn(limit);
    if (!isAtLimit && pictures.length % this.#framesIn(1) !== 0) return undefined;
    const { from, period } = findRepeat(pictures);
    const isLooping = timeline.loop !== undefined && period > 1;
    // Counted frames run on when a script jumps back, so pictures that repeat are believed instead.
    const advancedAt = Math.max(timeline.isCounted && period > 1 ? 0 : timeline.advancedAt, this.#start);
    const frames = Math.max(
      from,
      Math.ceil(advancedAt * this.#frameRate - 1e-6) + 1,
      isLooping ? 0 : Math.ceil(soundUntil * this.#frameRate),
    );
    const isSure = isAtLimit || (isLooping && pictures.length >= this.#framesIn(contentEnd));
    if (pictures.length - frames >= this.#framesIn(isSure ? SHORT_LOOK_AHEAD_SECONDS : LOOK_AHEAD_SECONDS)) {
      if (period > 1) return { frames, reason: isLooping ? 'loops' : 'repeats' };
      return { frames: frames > 1 ? frames : this.#framesIn(STILL_SECONDS), reason: 'stops' };
    }
    if (!isAtLimit) return undefined;
    if (limit === this.#longest) return { frames: pictures.length, reason: 'limit' };
    return contentEnd > this.#usualLimit
      ? { frames: this.#framesIn(contentEnd), reason: 'played' }
      : { frames: this.#framesIn(this.#usualLimit), reason: 'limit' };
  }
}
