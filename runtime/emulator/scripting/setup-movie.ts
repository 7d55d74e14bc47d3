// Afterflash's scripts come in a movie of their own, so that the real one keeps the bytes and lengths that it can read.
import type { RuffleHandle } from 'ruffle-bindings';
import { type Swf, writeSwf } from '../../swf/swf.js';
import { type Tag, TagCode } from '../../swf/tags.js';
import type { MovieClock } from '../movie-clock.js';

/** A frame lasts a whole number of milliseconds, so that none are left over for the real movie. */
const FRAME_RATE = 125;
const FRAME_MILLISECONDS = 1000 / FRAME_RATE;

/** A movie of one frame that holds these scripts, with the version, stage and background of `swf`. */
export function setupMovieOf(swf: Swf, scripts: readonly Tag[]): Uint8Array {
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

/**
 * A new root movie leaves `_global`, the stage's classes and ExternalInterface's callbacks as they are: see
 * `set_root_movie` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/context.rs.
 * Checked by "the methods work on movies of version 4 to 8" and "values cross both ways".
 */
export function playSetupMovie(core: RuffleHandle, movie: Uint8Array, clock: MovieClock): void {
  core.load_data(movie, {}, 'afterflash.swf');
  // A paused core only records the time. Starting one frame before 0 lets the real movie start at 0.
  core.tick_for_background(-FRAME_MILLISECONDS);
  core.play();
  // After each 10,000 bytes, the core leaves the rest of a movie for its next frame if this one's time is up
  // (`run_frame` in player.rs). The setup movie has no next frame. Checked by replaced-classes.spec.ts.
  clock.standStill(() => core.tick_for_background(0));
}
