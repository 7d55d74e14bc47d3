// Afterflash's scripts come in a movie of their own, so that the real one keeps the bytes and lengths that it can read.
import type { RuffleHandle } from 'ruffle-bindings';
import { type Swf, writeSwf } from '../../swf/swf.js';
import { type Tag, TagCode } from '../../swf/tags.js';
import { type AddedScripts, combined } from './added-scripts.js';
import type { MovieClock } from '../movie-clock.js';
import type { SetupMovie } from '../player-types.js';

/** A frame lasts a whole number of milliseconds, so that none are left over for the real movie. */
const FRAME_RATE = 125;
const FRAME_MILLISECONDS = 1000 / FRAME_RATE;

function setupMovieMovie(swf: Swf, scripts: readonly Tag[]): Uint8Array {
  const frameHeader = new Uint8Array(swf.frameHeader);
  frameHeader.set([0, FRAME_RATE, 1, 0], frameHeader.length - 4);
  const attributes = swf.tags.slice(0, 1).filter(({ code }) => code === TagCode.FileAttributes);
  const background = swf.tags.find(
    ({ code }) => code === TagCode.SetBackgroundColor || code === TagCode.ShowFrame,
  );
  const ending = [TagCode.ShowFrame, TagCode.End].map((code) => ({ code, body: new Uint8Array() }));
  return writeSwf({
    version: swf.version,
    frameHeader,
    tags: [
      ...attributes,
      ...(background?.code === TagCode.SetBackgroundColor ? [background] : []),
      ...scripts,
      ...ending,
    ],
  });
}

/** A movie of one frame that holds these scripts, with the version, stage and background of `swf`. */
export function setupMovieOf(swf: Swf, added: readonly AddedScripts[]): SetupMovie | undefined {
  if (added.length === 0) return undefined;
  const { tags, edit } = combined(added);
  const changes = swf.tags.flatMap((tag) => {
    const after = edit(tag);
    return after ? [{ before: tag.body, after }] : [];
  });
  return { movie: setupMovieMovie(swf, tags), changes };
}

/**
 * A new root movie leaves `_global`, the stage's classes and ExternalInterface's callbacks as they are: see
 * `set_root_movie` in https://github.com/ruffle-rs/ruffle/blob/master/core/src/context.rs.
 * Checked by "the methods work on movies of version 4 to 8" and "values cross both ways".
 */
export function playSetupMovie(core: RuffleHandle, { movie }: SetupMovie, clock: MovieClock): void {
  core.load_data(movie, {}, 'afterflash.swf');
  // A paused core only records the time. Starting one frame before 0 lets the real movie start at 0.
  core.tick_for_background(-FRAME_MILLISECONDS);
  core.play();
  // After each 10,000 bytes, the core leaves the rest of a movie for its next frame if this one's time is up
  // (`run_frame` in player.rs). The setup movie has no next frame. Checked by replaced-classes.spec.ts.
  clock.standStill(() => core.tick_for_background(0));
}

/**
 * A script reads the length of the file as `bytesTotal`, so the file goes in as it is. The core decompresses it at
 * once, and reads no script before the first tick: see `from_data` in
 * https://github.com/ruffle-rs/ruffle/blob/master/core/common/src/tag_utils.rs.
 * Checked by "a movie reads its own length, and sees nothing of what was added".
 */
export function changeLoadedMovie(memory: WebAssembly.Memory, { changes }: SetupMovie): void {
  if (changes.length === 0) return;
  const bytes = new Uint8Array(memory.buffer);
  for (const { before, after } of changes) {
    // The first byte that differs belongs to a name, so it is never one of the zeros that fill the memory.
    const offset = before.findIndex((byte, index) => byte !== after[index]);
    const key = before[offset]!;
    for (let at = bytes.indexOf(key, offset); at >= 0; at = bytes.indexOf(key, at + 1)) {
      const start = at - offset;
      let matched = 0;
      while (matched < before.length && bytes[start + matched] === before[matched]) matched++;
      if (matched === before.length) bytes.set(after, start);
    }
  }
}
