import { concatenate } from '../../bytes.js';
import { type Swf, writeSwf } from '../../swf/swf.js';
import { TagCode, writeTags } from '../../swf/tags.js';
import type { MovieChanges } from './movie-changes.js';

const END_TAG_LENGTH = 2;

/** Where a part of the movie ends, in `swf.body`. */
function endOf(swf: Swf, part: Uint8Array): number {
  return part.byteOffset + part.length - swf.body.byteOffset;
}

/**
 * A changed, uncompressed copy of a movie that `readSwf` has read. Its tags keep their headers and distances:
 * obfuscated scripts jump from one tag into another.
 */
export function spliceMovie(swf: Swf, changes: readonly MovieChanges[]): Uint8Array<ArrayBuffer> {
  const body = new Uint8Array(swf.body);
  const inCopy = (part: Uint8Array): Uint8Array =>
    body.subarray(endOf(swf, part) - part.length, endOf(swf, part));
  const tags = swf.tags.map((tag) => ({ code: tag.code, body: inCopy(tag.body) }));
  for (const { edit } of changes) edit?.({ ...swf, body, tags, frameHeader: inCopy(swf.frameHeader) });

  const prologue = changes.flatMap(({ scripts = [], firstTags = [] }) => [...scripts, ...firstTags]);
  const [first, last] = [swf.tags[0], swf.tags.at(-1)];
  const start = endOf(swf, first?.code === TagCode.FileAttributes ? first.body : swf.frameHeader);
  // Like Flash Player, Ruffle starts a timeline again only when it meets the End tag: see `determine_next_frame` in
  // https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/display_object/movie_clip.rs.
  // Checked by "IsPlaying follows the movie, its menu and its params".
  const dropsEnd = last?.code === TagCode.End && changes.some(({ playsOnce }) => playsOnce);
  const end = dropsEnd ? endOf(swf, last.body) - END_TAG_LENGTH : body.length;
  const header = writeSwf({ version: swf.version, frameHeader: body.subarray(0, start), tags: [] });
  const bytes = concatenate([header, writeTags(prologue), body.subarray(start, end)]);
  new DataView(bytes.buffer).setUint32(4, bytes.length, true);
  return bytes;
}
