import type { ArchiveFile } from '../archive.js';
import { FileSlice } from '../file-slice.js';
import { formatOfBytes } from '../formats.js';
import type { Spool } from './spool.js';

/** A Windows projector is the player, then the movie, then this mark and the movie's length. */
const MARK = Buffer.from([0x56, 0x34, 0x12, 0xfa]);
/** A signature may follow the mark. */
const SEARCHED_BYTES = 64 * 1024;

/** The movie in a projector, named after it. Undefined for any other program. */
export async function movieInProjector(program: ArchiveFile, spool: Spool): Promise<ArchiveFile | undefined> {
  const file = await spool.seekable(program);
  const tailStart = Math.max(file.size - SEARCHED_BYTES, 0);
  const tail = file.readAt(tailStart, SEARCHED_BYTES);
  for (let at = tail.length - 7; at > 0;) {
    at = tail.lastIndexOf(MARK, at - 1);
    const length = at < 0 ? Infinity : tail.readUInt32LE(at + MARK.length);
    const start = tailStart + at - length;
    if (start > 0 && formatOfBytes(file.readAt(start, 16)) === 'movie')
      return new FileSlice(file.path.replace(/(\.(exe|scr))?$/i, '.swf'), file.modified, file, start, length);
  }
  return undefined;
}
