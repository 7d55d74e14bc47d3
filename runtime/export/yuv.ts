import type { Size } from './protocol.js';

/** https://www.itu.int/rec/R-REC-BT.709 */
const [RED, GREEN, BLUE] = [0.2126, 0.7152, 0.0722];
const [LUMA_RANGE, CHROMA_RANGE] = [219 / 255, 224 / 255];

/**
 * RGBA as I420 or I420A in BT.709, so that a file's colours are the ones that it declares; the browser's own conversion varies
 * with the encoder. `size` has even sides, and where it is a pixel larger than the picture, the edge is repeated.
 */
export function toYuv(
  picture: Size & { data: ArrayLike<number> },
  { width, height }: Size,
  withAlpha = false,
): Uint8Array {
  const { data } = picture;
  const area = width * height;
  const planes = new Uint8Array(area * (withAlpha ? 2.5 : 1.5));
  for (let top = 0, block = 0; top < height; top += 2) {
    const upper = top * picture.width;
    const lower = Math.min(top + 1, picture.height - 1) * picture.width;
    for (let left = 0; left < width; left += 2, block++) {
      const right = Math.min(left + 1, picture.width - 1);
      let blueExcess = 0;
      let redExcess = 0;
      for (let corner = 0; corner < 4; corner++) {
        const at = ((corner & 2 ? lower : upper) + (corner & 1 ? right : left)) * 4;
        const luma = RED * data[at]! + GREEN * data[at + 1]! + BLUE * data[at + 2]!;
        const place = (top + (corner >> 1)) * width + left + (corner & 1);
        planes[place] = 16.5 + luma * LUMA_RANGE;
        if (withAlpha) planes[area * 1.5 + place] = data[at + 3]!;
        blueExcess += data[at + 2]! - luma;
        redExcess += data[at]! - luma;
      }
      planes[area + block] = 128.5 + (blueExcess * CHROMA_RANGE) / (8 * (1 - BLUE));
      planes[area * 1.25 + block] = 128.5 + (redExcess * CHROMA_RANGE) / (8 * (1 - RED));
    }
  }
  return planes;
}
