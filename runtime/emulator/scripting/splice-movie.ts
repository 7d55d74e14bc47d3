import { concatenate } from '../../bytes.js';
import { HEADER_LENGTH } from '../../swf/decompress.js';
import { type Swf, writeSwf } from '../../swf/swf.js';
import { type Tag, TagCode, writeTags } from '../../swf/tags.js';

export interface Splices {
  /** Goes before all of the movie's own definitions and scripts. */
  prologue?: readonly Tag[];
  /** Returns an equally long body for a tag, or undefined to keep it. */
  edit?: (tag: Tag) => Uint8Array | undefined;
  /**
   * False leaves out the End tag. Like Flash Player, Ruffle starts a timeline again only when it meets that: see
   * `determine_next_frame` in https://github.com/ruffle-rs/ruffle/blob/master/core/src/display_object/movie_clip.rs.
   * Checked by "IsPlaying follows the movie, its menu and its params".
   */
  loop: boolean;
}

const END_TAG_LENGTH = 2;

/** Where a part of the movie ends, in `swf.body`. */
function endOf(swf: Swf, part: Uint8Array): number {
  return part.byteOffset + part.length - swf.body.byteOffset;
}

/**
 * An uncompressed copy of a movie that `readSwf` has read. Its tags keep their headers and distances: obfuscated
 * scripts jump from one tag into another.
 */
export function spliceMovie(swf: Swf, { prologue = [], edit, loop }: Splices): Uint8Array<ArrayBuffer> {
  const body = new Uint8Array(swf.body);
  for (const tag of swf.tags) {
    const edited = edit?.(tag);
    if (edited) body.set(edited, endOf(swf, tag.body) - edited.length);
  }
  const [first, last] = [swf.tags[0], swf.tags.at(-1)];
  const start = endOf(swf, first?.code === TagCode.FileAttributes ? first.body : swf.frameHeader);
  const end = !loop && last?.code === TagCode.End ? endOf(swf, last.body) - END_TAG_LENGTH : body.length;
  const header = writeSwf({ version: swf.version, frameHeader: body.subarray(0, start), tags: [] });
  const bytes = concatenate([header, writeTags(prologue), body.subarray(start, end)]);
  new DataView(bytes.buffer).setUint32(4, bytes.length, true);
  return bytes;
}

/**
 * A copy of the movie, or undefined where its own file does what is asked. The core loses some zlib data before damage,
 * and reads an LZMA stream only if all that is declared is there: see `decompress_swf` in
 * https://github.com/ruffle-rs/ruffle/blob/master/swf/src/read.rs.
 * Checked by "damaged movies play as far as they are whole".
 */
export function copyIfNeeded(swf: Swf, splices: Splices): Uint8Array | undefined {
  const mustStop = !splices.loop && swf.tags.filter(({ code }) => code === TagCode.ShowFrame).length > 1;
  const isShort = swf.body.length + HEADER_LENGTH < swf.declaredLength;
  const unreadable = swf.signature === 'ZWS' ? isShort : swf.signature === 'CWS' && swf.truncated;
  return splices.prologue?.length || splices.edit || mustStop || unreadable
    ? spliceMovie(swf, splices)
    : undefined;
}
