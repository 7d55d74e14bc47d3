// A module of its own, so that only pages with an LZMA movie download the decoder.
// By its path: the package's one export invents bytes past the end of a cut-off stream, and gives nothing at damage.
import { Decoder } from '../../node_modules/lzma1/lib/decoder.js';
import { concatenate } from '../bytes.js';
import type { Unpacked } from './unpacked.js';

/** Real LZMA data expands about 7,000 times at most. */
const MAX_RATIO = 8192;

/** `data` holds a packed length, which is often wrong, the five LZMA properties, and then the stream. */
export function unpackLzma(data: Uint8Array, length: number): Unpacked {
  const properties = data[4] ?? 0;
  // The library reads this byte as signed, and then allocates without end. Compilers write 0x5d.
  if (properties > 0x7f) return { bytes: new Uint8Array(), damage: new Error('unknown LZMA properties') };
  const wanted = Math.min(length, data.length * MAX_RATIO);
  // The library expects the header of an .lzma file.
  const header = new DataView(new ArrayBuffer(13));
  header.setUint8(0, properties);
  // No match reaches further back than the movie is long, so a larger dictionary only costs memory.
  header.setUint32(1, Math.max(wanted, 4096), true);
  header.setUint32(5, wanted, true);
  const input = concatenate([new Uint8Array(header.buffer), data.subarray(9)]);

  let position = 0;
  const readByte = (): number => {
    if (position === input.length) throw new Error('the LZMA stream is cut off');
    return input[position++]!;
  };
  const parts: Uint8Array[] = [];
  const decoder = new Decoder();
  try {
    decoder.decompress(
      { readByte },
      { writeBytes: (bytes, start, count) => parts.push(bytes.slice(start, start + count)) },
    );
    return { bytes: concatenate(parts) };
  } catch (error) {
    decoder.flush();
    return { bytes: concatenate(parts), damage: error as Error };
  }
}
