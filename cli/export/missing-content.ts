import type { Diagnostic } from '../../bridge/events.js';
import { decodePath } from '../../runtime/archive/paths.js';

const NOT_LOADED = ['missing-file', 'download-failed', 'video-unplayable', 'video-unsupported'];
const VIDEO = /\.(flv|f4v|mp4|m4v|mov)$/i;
/** What a loader or a gallery has nothing to show without. */
const CONTENT = /\.(swf|xml)$/i;

export interface Recorded {
  isBanner: boolean;
  /** Its picture changes. */
  moves: boolean;
  /** `--duration` gave its length. */
  isAsked: boolean;
}

/** Throws if a video or GIF would lack what the movie is there to show. Other missing files stay warnings. */
export function requireContent(
  warnings: readonly Diagnostic[],
  { isBanner, moves, isAsked }: Recorded,
): void {
  const lacking = (kind: RegExp): string | undefined =>
    warnings
      // A file that is cut off plays as far as it goes.
      .filter(({ code, message }) => NOT_LOADED.includes(code) && !(moves && message.includes('cut off')))
      .map(({ file = '' }) => decodePath(file.split(/[?#]/)[0]!))
      .find((file) => kind.test(file));
  const advice = 'Restore the file, or give its folder with --map';
  const video = lacking(VIDEO);
  if (video && !moves) throw new Error(`Its video ${video} is missing or cannot play. ${advice}.`);
  if (video && !isBanner && !isAsked)
    throw new Error(`Its video ${video} is missing or cannot play. ${advice}. --duration exports the rest.`);
  const other = !moves && !isAsked && lacking(CONTENT);
  if (other)
    throw new Error(`It never moves, and ${other} did not load. ${advice}. --duration exports it as it is.`);
}
