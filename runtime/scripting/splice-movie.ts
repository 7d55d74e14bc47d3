import { concatenate } from '../bytes.js';
import { type Swf, writeSwf } from '../swf/swf.js';
import { type Tag, TagCode, writeTags } from '../swf/tags.js';

export interface Splices {
  /** Goes before all of the movie's own definitions and scripts. */
  prologue?: readonly Tag[];
  /** A tag to stand in place of this one, or undefined to keep it. */
  replace?(tag: Tag): Tag | undefined;
  /** False leaves out the End tag: like Flash Player, Ruffle starts a timeline again only when it meets that. */
  loop: boolean;
}

/**
 * An uncompressed copy of a movie that `readSwf` has read. The tags that are kept are copied with their headers:
 * obfuscated scripts jump from one tag into another, and would miss if a header changed its length.
 */
export function spliceMovie(swf: Swf, splices: Splices): Uint8Array<ArrayBuffer> {
  const { buffer, byteOffset, length } = swf.frameHeader;
  let start = byteOffset + length;
  const parts: Uint8Array[] = [];
  for (const tag of swf.tags) {
    const end = tag.body.byteOffset + tag.body.length;
    const replacement = splices.replace?.(tag);
    if (splices.loop || tag.code !== TagCode.End) {
      parts.push(replacement ? writeTags([replacement]) : new Uint8Array(buffer, start, end - start));
    }
    start = end;
  }
  parts.splice(swf.tags[0]?.code === TagCode.FileAttributes ? 1 : 0, 0, writeTags(splices.prologue ?? []));
  const bytes = concatenate([writeSwf({ ...swf, tags: [] }), ...parts]);
  new DataView(bytes.buffer).setUint32(4, bytes.length, true);
  return bytes;
}
