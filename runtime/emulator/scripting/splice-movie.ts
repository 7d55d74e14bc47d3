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

function withLength(bytes: Uint8Array<ArrayBuffer>, length: number): Uint8Array<ArrayBuffer> {
  new DataView(bytes.buffer).setUint32(4, length, true);
  return bytes;
}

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
  const added = writeTags(prologue);
  const header = writeSwf({ version: swf.version, frameHeader: body.subarray(0, start), tags: [] });
  // `getBytesTotal` reads the declared length.
  const length = Math.min(
    Math.max(swf.declaredLength + added.length, header.length + added.length + end - start),
    0xffffffff,
  );
  return withLength(concatenate([header, added, body.subarray(start, end)]), length);
}

/**
 * The file that the core gets: the movie's own, wherever that can do what is asked.
 * https://github.com/ruffle-rs/ruffle/blob/master/swf/src/read.rs has how `decompress_swf` treats it.
 * Checked by "damaged movies play as far as they are whole".
 */
export function fileToPlay(
  swf: Swf,
  file: Uint8Array<ArrayBuffer>,
  splices: Splices,
): Uint8Array<ArrayBuffer> {
  const last = swf.tags.at(-1);
  const frameCount = swf.tags.filter(({ code }) => code === TagCode.ShowFrame).length;
  const mustStop = !splices.loop && frameCount > 1 && last?.code === TagCode.End;
  // The core loses some zlib data before damage, and reads an LZMA stream only if all that is declared is there.
  const isShort = swf.body.length + HEADER_LENGTH < swf.declaredLength;
  const unreadable = swf.signature === 'ZWS' ? isShort : swf.signature === 'CWS' && swf.truncated;
  if (splices.prologue?.length || unreadable) return spliceMovie(swf, splices);
  if (!mustStop) return file;
  // ActionScript 3 reads only the length of the file, so there the header can hide the End tag.
  if (swf.avm === 1 || swf.signature === 'ZWS') return spliceMovie(swf, splices);
  return withLength(new Uint8Array(file), HEADER_LENGTH + endOf(swf, last.body) - END_TAG_LENGTH);
}
