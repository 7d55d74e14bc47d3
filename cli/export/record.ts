import type { Started } from '../../runtime/export/protocol.js';
import { type Ending, EndingWatch } from './ending.js';
import type { Recording } from './recording.js';
import type { SteppedPage } from './stepped-page.js';

/** How long a movie with no end in sight is recorded, unless `--duration` says otherwise. */
export const MAX_MOVIE_SECONDS = 30;
/** For a movie whose timelines or videos are longer. */
const LONGEST_MOVIE_SECONDS = 1800;
/** A slide that is meant to stay for good has a duration of hours. */
export const MAX_BANNER_SECONDS = 600;

export type EndReason = Ending['reason'] | 'asked' | 'once-through';

/** A loader has handed level 0 to a movie that has more frames a second than the recording. */
export class FasterMovie extends Error {
  constructor(readonly frameRate: number) {
    super(`The movie has changed to ${frameRate} frames a second.`);
  }
}

export interface RecordOptions {
  duration?: number;
  withSound: boolean;
  /** `FasterMovie` is thrown for rates up to this. */
  maxFrameRate?: number;
  onProgress: (seconds: number, of?: number) => void;
}

/** Plays a started movie into a recording, and says why that ends where it does. */
export async function record(
  page: SteppedPage,
  { banner }: Started,
  recording: Recording,
  options: RecordOptions,
): Promise<EndReason> {
  const { frameRate } = recording;
  const known = options.duration ?? (banner && Math.min(banner.seconds, MAX_BANNER_SECONDS));
  const limits = { longestSeconds: LONGEST_MOVIE_SECONDS, startSeconds: page.lastClickAt };
  const watch = known === undefined ? new EndingWatch(frameRate, MAX_MOVIE_SECONDS, limits) : undefined;
  let frames = known === undefined ? Infinity : Math.max(Math.round(known * frameRate), 1);
  let reason: EndReason = options.duration ? 'asked' : known === banner?.seconds ? 'once-through' : 'limit';

  // One step past the last frame, for the sound that plays while that frame shows.
  for (let frame = 0; frame <= frames; frame++) {
    const { picture, sound, timeline, isGone } = await page.frameAt(frame / frameRate, options.withSound);
    const wantedRate = Math.min(timeline.frameRate ?? 0, options.maxFrameRate ?? 0);
    if (wantedRate > frameRate) throw new FasterMovie(wantedRate);
    for (const piece of sound) recording.addSound(piece);
    recording.addFrame(picture);
    options.onProgress(frame / frameRate, known);
    if (!watch || frames < Infinity) continue;
    const ending = watch.add({ picture: picture.id, timeline, soundUntil: recording.soundUntil, isGone });
    if (ending) ({ frames, reason } = ending);
  }
  recording.endAt(frames);
  return reason;
}
