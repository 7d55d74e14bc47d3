import { FlvReader, isFlv } from '../flv/flv.js';
import type { Swf } from '../swf/swf.js';
import { readTags, type Tag, TagCode } from '../swf/tags.js';

/** A header's count may be anything: obfuscators and some tools wrote wrong ones. */
export const framesIn = (tags: readonly Tag[]): number =>
  tags.filter(({ code }) => code === TagCode.ShowFrame).length;

/** The frames of a movie's longest clip. */
export function longestClip({ tags }: Swf): number {
  let longest = 0;
  for (const { code, body } of tags)
    if (code === TagCode.DefineSprite) longest = Math.max(longest, framesIn(readTags(body.subarray(4)).tags));
  return longest;
}

/** The movie header box: https://developer.apple.com/documentation/quicktime-file-format/movie_header_atom */
function mp4Seconds(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at + 40 <= bytes.length;) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'mvhd') {
      const isWide = bytes[at + 8] === 1;
      const duration = isWide ? Number(view.getBigUint64(at + 32)) : view.getUint32(at + 24);
      return duration / (view.getUint32(at + (isWide ? 28 : 20)) || Infinity);
    }
    const length = view.getUint32(at) === 1 ? Number(view.getBigUint64(at + 8)) : view.getUint32(at);
    if (length < 8 || !/^[\w ]{4}$/.test(type)) break;
    at += type === 'moov' ? 8 : length;
  }
  return 0;
}

/** How long an FLV or MP4 file plays. 0 for any other file. */
export function videoSeconds(bytes: Uint8Array): number {
  return isFlv(bytes) ? (new FlvReader().read(bytes).at(-1)?.milliseconds ?? 0) / 1000 : mp4Seconds(bytes);
}
