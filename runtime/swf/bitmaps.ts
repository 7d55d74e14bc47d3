import { concatenate } from '../bytes.js';
import { failure, messageOf } from '../diagnostics.js';
import { ByteReader } from './byte-reader.js';
import { inflate } from './decompress.js';

/** Twice what Flash Player 10 could hold in one bitmap. */
export const PIXEL_LIMIT = 2 ** 25;

export interface Pixels {
  width: number;
  height: number;
  /** Not premultiplied. */
  rgba: Uint8Array;
}

const COLOUR_MAPPED = 3;
const RGB_15 = 4;
const RGB_32 = 5;

const START_OF_IMAGE = 0xd8;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const START_OF_FRAME = [0xc0, 0xc1, 0xc2];

function requireSize(width: number, height: number): void {
  if (width * height === 0) throw failure('broken-movie', 'The bitmap has no pixels.');
  if (width * height > PIXEL_LIMIT)
    throw failure(
      'too-large',
      `The bitmap has ${width} × ${height} pixels, above the limit of ${PIXEL_LIMIT}.`,
    );
}

function inflateExactly(compressed: Uint8Array, length: number): Uint8Array {
  try {
    const data = inflate(compressed, length);
    if (data.length < length) throw new Error('they end early');
    return data;
  } catch (error) {
    throw failure('broken-movie', `The bitmap's pixels are damaged (${messageOf(error)}).`);
  }
}

/** Decodes the body of a DefineBitsLossless tag, which is how compilers store an imported PNG or GIF. */
export function losslessPixels(body: Uint8Array, hasAlpha: boolean): Pixels {
  const reader = new ByteReader(body, 2);
  const [format, width, height] = [reader.u8(), reader.u16(), reader.u16()];
  requireSize(width, height);
  const pixelLength = { [COLOUR_MAPPED]: 1, [RGB_15]: 2, [RGB_32]: 4 }[format];
  if (!pixelLength) throw failure('broken-movie', `The bitmap has the unknown format ${format}.`);
  const colourLength = hasAlpha ? 4 : 3;
  const paletteLength = format === COLOUR_MAPPED ? (reader.u8() + 1) * colourLength : 0;
  const rowLength = Math.ceil((width * pixelLength) / 4) * 4;
  const data = inflateExactly(reader.take(reader.remaining), paletteLength + rowLength * height);
  const palette = data.subarray(0, paletteLength);

  const rgba = new Uint8ClampedArray(width * height * 4);
  let end = 0;
  const put = (red = 0, green = 0, blue = 0, storedAlpha = 0): void => {
    const alpha = hasAlpha ? storedAlpha : 255;
    const scale = alpha && 255 / alpha;
    rgba[end++] = red * scale;
    rgba[end++] = green * scale;
    rgba[end++] = blue * scale;
    rgba[end++] = alpha;
  };
  const widen = (fiveBits: number): number => ((fiveBits & 0x1f) * 255) / 0x1f;
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = paletteLength + y * rowLength; x < width; x++, at += pixelLength) {
      if (format === RGB_32) {
        put(data[at + 1], data[at + 2], data[at + 3], data[at]);
      } else if (format === RGB_15) {
        const value = (data[at]! << 8) | data[at + 1]!;
        put(widen(value >> 10), widen(value >> 5), widen(value), 255);
      } else {
        const entry = data[at]! * colourLength;
        put(palette[entry], palette[entry + 1], palette[entry + 2], palette[entry + 3]);
      }
    }
  }
  return { width, height, rgba: new Uint8Array(rgba.buffer) };
}

export interface Jpeg {
  bytes: Uint8Array;
  width: number;
  height: number;
}

/** Flash kept a JPEG's tables and its picture as two streams. The markers between them stop other decoders. */
export function standardJpeg(data: Uint8Array): Jpeg {
  const reader = new ByteReader(data);
  const bigEndian = (at: number): number => ((data[at] ?? 0) << 8) | (data[at + 1] ?? 0);
  const parts: ArrayLike<number>[] = [[0xff, START_OF_IMAGE]];
  let [width, height] = [0, 0];
  // Real files have a few dozen segments before the picture.
  for (let segments = 0; segments < 10_000; segments++) {
    const start = reader.position;
    if (reader.u8() !== 0xff) break;
    const marker = reader.u8();
    if (marker === START_OF_SCAN)
      return { bytes: concatenate([...parts, data.subarray(start)]), width, height };
    if (marker === 0xff) reader.position--;
    if (marker === 0xff || marker === START_OF_IMAGE || marker === END_OF_IMAGE) continue;
    if (START_OF_FRAME.includes(marker)) [height, width] = [bigEndian(start + 5), bigEndian(start + 7)];
    reader.take(bigEndian(start + 2));
    parts.push(data.subarray(start, reader.position));
  }
  throw failure('broken-movie', 'The JPEG data is damaged.');
}

/** A JPEG's transparency as a grey picture: white is opaque. */
export function alphaMask(compressed: Uint8Array, { width, height }: Jpeg): Pixels {
  requireSize(width, height);
  const alpha = inflateExactly(compressed, width * height);
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) rgba.fill(alpha[pixel]!, pixel * 4, pixel * 4 + 3);
  return { width, height, rgba };
}
