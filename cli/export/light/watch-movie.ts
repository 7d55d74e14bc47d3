import { signatureOf } from '../../../runtime/swf/swf.js';
import type { ArchiveFile } from '../../archive/archive.js';
import { readMovie } from '../../archive/read-movie.js';
import { findRepeat } from '../ending.js';
import type { FramePicture } from '../frame-picture.js';
import { Doubt } from './doubt.js';
import { combined, type Traits, traitsOf } from './movie-traits.js';
import { NearRepeats } from './near-repeats.js';
import type { Trial } from './trial.js';

export const MAX_RECORDING_SECONDS = 60;
/** Ad networks allowed three loops, or thirty seconds, after which a script had to stop the banner. */
const COUNTED = { loops: 3, seconds: 35 };
const MIN_LOOK_AHEAD_SECONDS = 2;

/** Files that are the same at every visit. Anything else may be a server's answer, a sound or a video. */
const PLAIN_FILE = /\.(jpe?g|png|gif|xml|txt|css)$/i;

/** A movie as it plays when nobody touches it. */
export interface Watched {
  /** Its frames until it stops or begins again. */
  pictures: FramePicture[];
  byId: Map<string, FramePicture>;
  loopFrom?: number;
  /** With those of the movies that it loads. */
  traits: Traits;
  files: string[];
}

/** How a movie ends, if these frames are enough to tell. Otherwise, how long it is at least. */
export function endingOf(
  ids: readonly string[],
  frameRate: number,
  { counts, longestTimeline }: Pick<Traits, 'counts' | 'longestTimeline'>,
  lastNewFrame = 0,
): { frames: number; loopFrom?: number; isSure: boolean } {
  const { from, period } = findRepeat(ids);
  // A timeline that goes on behind a still picture may yet bring a button.
  const frames = period > 1 ? from : Math.max(from, lastNewFrame + 1);
  const lookAhead = Math.max(
    MIN_LOOK_AHEAD_SECONDS * frameRate,
    Math.min(longestTimeline, MAX_RECORDING_SECONDS * frameRate),
    ...(counts ? [COUNTED.loops * period, COUNTED.seconds * frameRate] : []),
  );
  return { frames, ...(period > 1 && { loopFrom: from - period }), isSure: ids.length - frames >= lookAhead };
}

async function traitsOfLoaded(path: string, file: ArchiveFile): Promise<Traits | undefined> {
  if (signatureOf(await file.read(3))) return traitsOf(await readMovie(file));
  if (PLAIN_FILE.test(path)) return undefined;
  throw new Doubt(`It loads ${path}, which is no picture, movie or plain data.`);
}

/** Plays a movie until it is sure to have stopped or to be looping. `known` has the paths that `traits` covers. */
export async function watchMovie(trial: Trial, traits: Traits, known: readonly string[]): Promise<Watched> {
  const byId = new Map<string, FramePicture>();
  const ids: string[] = [];
  const repeats = new NearRepeats(trial.framesIn(1));
  const files = new Set(known);
  for (;;) {
    const played = await trial.play(trial.framesIn(1));
    for (const { id, picture } of played.frames) {
      ids.push(repeats.idOf(id, picture.data, ids.length));
      byId.set(id, picture);
    }
    for (const [path, file] of trial.files) {
      const loaded = files.has(path) ? undefined : await traitsOfLoaded(path, file);
      if (loaded) traits = combined(traits, loaded);
      files.add(path);
    }
    if (played.readsDate && traits.namesChance) throw new Doubt('It uses random numbers or the date.');
    const lastNewFrame = Math.round(played.advancedAt * trial.frameRate);
    const { frames, loopFrom, isSure } = endingOf(ids, trial.frameRate, traits, lastNewFrame);
    if (frames > trial.framesIn(MAX_RECORDING_SECONDS))
      throw new Doubt(`It neither stops nor repeats itself within ${MAX_RECORDING_SECONDS} seconds.`);
    if (isSure)
      return {
        pictures: ids.slice(0, frames).map((id) => byId.get(id)!),
        byId,
        loopFrom,
        traits,
        files: [...files],
      };
  }
}
