import { Unzlib } from 'fflate';
import { concatenate } from '../bytes.js';
import { type Failure, failure, messageOf } from '../diagnostics.js';
import { MOVIE_SIZE_LIMIT } from './limits.js';
import { ByteReader } from './byte-reader.js';

export const HEADER_LENGTH = 8;

/** Deflate expands at most a thousandfold, so one step overshoots the wanted length by 16 MB at worst. */
const INFLATE_STEP = 16 * 1024;

/** Longer than any stored block. What gives nothing for this long is junk after the end, which fflate would hoard. */
const MOST_IDLE_STEPS = 8;

/** Real LZMA data expands about 7,000 times at most. */
const LARGEST_LZMA_RATIO = 8192;

export function inflate(compressed: Uint8Array, length: number): Uint8Array {
  const parts: Uint8Array[] = [];
  let total = 0;
  let idleSteps = 0;
  const stream = new Unzlib((part) => {
    if (part.length > 0) idleSteps = 0;
    parts.push(part);
    total += part.length;
  });
  // The stream is never marked final: a cut-off movie gives what it has, as it did in the player.
  for (let offset = 0; offset < compressed.length && total < length; offset += INFLATE_STEP) {
    stream.push(compressed.subarray(offset, offset + INFLATE_STEP));
    if (++idleSteps > MOST_IDLE_STEPS) break;
  }
  return concatenate(parts);
}

async function unpackLzma(data: Uint8Array, length: number): Promise<Uint8Array> {
  // The library reads this byte as signed, and then allocates without end. Compilers write 0x5d.
  if ((data[4] ?? 0) > 0x7f) throw new Error('unknown LZMA properties');
  const { decompress } = await import('./lzma.js');
  // SWF stores a packed length and the five LZMA properties; the library expects an .lzma file's header.
  const header = new DataView(new ArrayBuffer(13));
  header.setUint8(0, data[4] ?? 0);
  // No match reaches further back than the movie is long, so a larger dictionary only costs memory.
  header.setUint32(1, Math.max(length, 4096), true);
  header.setUint32(5, length, true);
  const unpack = (padding: Uint8Array): Uint8Array =>
    decompress(concatenate([new Uint8Array(header.buffer), data.subarray(9), padding]));
  if (data.length - 9 >= new ByteReader(data).u32()) return unpack(new Uint8Array());
  // The library invents bytes past the end of its input. Only if what follows makes no difference was the packed
  // length merely wrong.
  try {
    const body = unpack(new Uint8Array());
    const other = unpack(new Uint8Array(16).fill(0x55));
    if (body.every((byte, index) => byte === other[index])) return body;
  } catch {
    // It is cut off, as the packed length says.
  }
  throw failure('truncated-movie', 'The movie is truncated: the file ends before its LZMA data does.');
}

/** What follows the eight-byte header, decompressed. `length` is the length that the header declares for it. */
export async function decompressBody(
  bytes: Uint8Array,
  signature: string,
  length: number,
): Promise<Uint8Array> {
  const data = bytes.subarray(HEADER_LENGTH);
  if (signature === 'FWS') return data;
  if (length > MOVIE_SIZE_LIMIT) {
    throw failure('too-large', `The movie declares ${length} bytes, above the limit of ${MOVIE_SIZE_LIMIT}.`);
  }
  try {
    const body =
      signature === 'CWS'
        ? inflate(data, length)
        : await unpackLzma(data, Math.min(length, data.length * LARGEST_LZMA_RATIO));
    return body.subarray(0, length);
  } catch (error) {
    if ((error as Partial<Failure>).diagnostic) throw error;
    throw failure('broken-movie', `The movie's compressed data is damaged (${messageOf(error)}).`);
  }
}
