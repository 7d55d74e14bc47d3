import type { Started } from '../../runtime/export/protocol.js';
import { type Ending, EndingWatch } from './ending.js';
import type { Recording } from './recording.js';
import type { SteppedPage } from './stepped-page.js';

/** The longest that a movie is recorded unless `--duration` says otherwise. */
export const MAX_MOVIE_SECONDS = 30;
/** A slide that is meant to stay for good has a duration of hours. */
export const MAX_BANNER_SECONDS = 600;

export type EndReason = Ending['reason'] | 'asked' | 'once-through';

/** Plays a started movie into a recording, and says why that ends where it does. */
export async function record(
  page: SteppedPage,
  { banner }: Started,
  recording: Recording,
  options: { duration?: number; withSound: boolean; onProgress: (seconds: number, of?: number) => void },
): Promise<EndReason> {
  const { frameRate } = recording;
  const known = options.duration ?? (banner && Math.min(banner.seconds, MAX_BANNER_SECONDS));
  const watch = known === undefined ? new EndingWatch(frameRate, MAX_MOVIE_SECONDS) : undefined;
  let frames = known === undefined ? Infinity : Math.max(Math.round(known * frameRate), 1);
  let reason: EndReason = options.duration ? 'asked' : known === banner?.seconds ? 'once-through' : 'limit';

  // One step past the last frame, for the sound that plays while that frame shows.
  for (let frame = 0; frame <= frames; frame++) {
    const { picture, sound, timeline, isGone } = await page.frameAt(frame / frameRate, options.withSound);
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
