// https://www.rfc-editor.org/rfc/rfc1952#section-2.3
import { Readable, type Transform } from 'node:stream';
import { constants, createGunzip, createInflateRaw } from 'node:zlib';
import type { ArchiveFile } from '../archive.js';

const FLAGS = { checksum: 2, extra: 4, name: 8, comment: 16 };
const FIXED_HEADER_LENGTH = 10;
const TRAILER_LENGTH = 8;
const SEARCHED_BYTES = 16 * 1024;
export const UNTIL_CUT = { finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 64 * 1024 };

/** Unlike `pipeline`, this lets a decoder end before its input does. Whoever reads from it gets any error. */
export function through(chunks: AsyncIterable<Buffer>, transform: Transform): AsyncIterable<Buffer> {
  const source = Readable.from(chunks, { objectMode: false }).on('error', (error) =>
    transform.destroy(error),
  );
  return source.pipe(transform.on('close', () => source.destroy()));
}

/** Where the deflate stream of the gzip member at `position` starts. Undefined if there is no member. */
export async function deflateStartOf(file: ArchiveFile, position = 0): Promise<number | undefined> {
  const chunks: Buffer[] = [];
  for await (const chunk of file.chunks(position, Math.min(position + SEARCHED_BYTES, file.size)))
    chunks.push(chunk);
  const header = Buffer.concat(chunks);
  if (header[0] !== 0x1f || header[1] !== 0x8b) return undefined;
  const flags = header[3] ?? 0;
  let length = FIXED_HEADER_LENGTH;
  if (flags & FLAGS.extra) length += 2 + (header[length] ?? 0) + 256 * (header[length + 1] ?? 0);
  for (const flag of [FLAGS.name, FLAGS.comment]) if (flags & flag) length = header.indexOf(0, length) + 1;
  return position + length + (flags & FLAGS.checksum ? 2 : 0);
}

/** Slower than zlib's own reading, but it stops where the members do. */
async function* readMembers(file: ArchiveFile): AsyncGenerator<Buffer> {
  for (let start = await deflateStartOf(file); start !== undefined;) {
    const inflater = createInflateRaw(UNTIL_CUT);
    yield* through(file.chunks(start), inflater);
    start = await deflateStartOf(file, start + inflater.bytesWritten + TRAILER_LENGTH);
  }
}

/** A file that is cut off gives what it has, and the reader of its format notices the cut. */
export async function* gunzip(file: ArchiveFile): AsyncGenerator<Buffer> {
  let given = 0;
  try {
    for await (const chunk of through(file.chunks(), createGunzip(UNTIL_CUT))) {
      given += chunk.length;
      yield chunk;
    }
  } catch (error) {
    // zlib takes bytes after the end for another member, and then drops its last output. gzip ignores them.
    if ((error as Error).message !== 'incorrect header check') throw error;
    for await (const chunk of readMembers(file)) {
      if (chunk.length > given) yield chunk.subarray(given);
      given = Math.max(given - chunk.length, 0);
    }
  }
}
