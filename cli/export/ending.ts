import type { TimelineState } from '../../runtime/export/protocol.js';

/** A movie may wait on a timer, so it has stopped or is repeating itself only after this long without anything new. */
const LOOK_AHEAD_SECONDS = 12;
/** The look-ahead at the length limit, or when the timeline is known to loop. */
const SHORT_LOOK_AHEAD_SECONDS = 3;
/** A shorter loop of the timeline often only drives a script. */
const MIN_LOOP_SECONDS = 1;
/** For a movie that never moves. */
const STILL_SECONDS = 1;

export interface Ending {
  frames: number;
  reason: 'stops' | 'loops' | 'repeats' | 'limit' | 'removed';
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

/** Watches a movie's frames, and says where its export should end. That may be some way back. */
export class EndingWatch {
  readonly #frameRate: number;
  readonly #maxSeconds: number;
  readonly #pictures: string[] = [];

  constructor(frameRate: number, maxSeconds: number) {
    this.#frameRate = frameRate;
    this.#maxSeconds = maxSeconds;
  }

  add({ picture, timeline, soundUntil, isGone }: Observation): Ending | undefined {
    const pictures = this.#pictures;
    const framesIn = (seconds: number): number => Math.max(Math.round(seconds * this.#frameRate), 1);
    if (isGone) return { frames: Math.max(pictures.length, 1), reason: 'removed' };
    pictures.push(picture);
    const { loop, advancedAt } = timeline;
    if (loop && loop.seconds >= MIN_LOOP_SECONDS) return { frames: framesIn(loop.at), reason: 'loops' };

    const isAtLimit = pictures.length >= framesIn(this.#maxSeconds);
    if (!isAtLimit && pictures.length % framesIn(1) !== 0) return undefined;
    const { from, period } = findRepeat(pictures);
    const isLooping = loop !== undefined && period > 1;
    const frames = Math.max(
      from,
      Math.ceil(advancedAt * this.#frameRate - 1e-6) + 1,
      isLooping ? 0 : Math.ceil(soundUntil * this.#frameRate),
    );
    const lookAhead = isAtLimit || isLooping ? SHORT_LOOK_AHEAD_SECONDS : LOOK_AHEAD_SECONDS;
    if (pictures.length - frames < framesIn(lookAhead))
      return isAtLimit ? { frames: pictures.length, reason: 'limit' } : undefined;
    if (period > 1) return { frames, reason: isLooping ? 'loops' : 'repeats' };
    return { frames: frames > 1 ? frames : framesIn(STILL_SECONDS), reason: 'stops' };
  }
}
