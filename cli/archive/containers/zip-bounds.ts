// https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT, 4.3.16
import type { RandomAccess } from '../file-slice.js';

const END_RECORD = { signature: 'PK\x05\x06', length: 22, sizeAt: 12, offsetAt: 16, commentLengthAt: 20 };
const DIRECTORY_SIGNATURE = 'PK\x01\x02';
const ZIP64_LOCATOR = { signature: 'PK\x06\x07', length: 20 };
/** The longest comment, and as much again of padding. */
const SEARCHED_BYTES = 128 * 1024;

/**
 * The zip alone, without its comment and without the bytes that transfers and wrappers put before or after it.
 * yauzl refuses those, and unzip does not. A file with no end record is given back as it is, for yauzl to refuse.
 */
export function zipWithin(file: RandomAccess & { size: number }): RandomAccess & { size: number } {
  const tailStart = Math.max(file.size - SEARCHED_BYTES, 0);
  const tail = file.readAt(tailStart, SEARCHED_BYTES);
  const has = (signature: string, at: number): boolean =>
    at >= 0 && file.readAt(at, signature.length).toString('latin1') === signature;
  for (let at = tail.length - END_RECORD.length + 1; at > 0;) {
    at = tail.lastIndexOf(END_RECORD.signature, at - 1, 'latin1');
    if (at < 0) break;
    const end = tailStart + at;
    const directory = end - tail.readUInt32LE(at + END_RECORD.sizeAt);
    const isZip64 = has(ZIP64_LOCATOR.signature, end - ZIP64_LOCATOR.length);
    if (!isZip64 && !has(DIRECTORY_SIGNATURE, directory) && end > 0) continue;
    const start = isZip64 ? 0 : Math.max(directory - tail.readUInt32LE(at + END_RECORD.offsetAt), 0);
    const commentLengthAt = end + END_RECORD.commentLengthAt - start;
    return {
      size: end + END_RECORD.length - start,
      readAt(position, length) {
        const bytes = file.readAt(start + position, length);
        const cut = commentLengthAt - position;
        return cut >= 0 && cut < bytes.length ? bytes.fill(0, cut) : bytes;
      },
    };
  }
  return file;
}
