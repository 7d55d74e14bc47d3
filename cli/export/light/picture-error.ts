import type { Pixels } from '../frame-picture.js';

/** How far a copy is from a picture: the root of the mean squared difference of a channel, from 0 to 255. */
export interface PictureError {
  whole: number;
  /** In the worst square of 16 pixels. */
  worst: number;
}

const SQUARE = 16;

/** Each pixel is the mean of four. */
export function halved({ width, height, data }: Pixels): Pixels {
  const half = {
    width: width >> 1,
    height: height >> 1,
    data: new Uint8Array((width >> 1) * (height >> 1) * 4),
  };
  for (let y = 0, to = 0; y < half.height; y++)
    for (let x = 0; x < half.width; x++)
      for (let at = (y * width + x) * 8, end = at + 4; at < end; at++)
        half.data[to++] =
          (data[at]! + data[at + 4]! + data[at + width * 4]! + data[at + width * 4 + 4]! + 2) >> 2;
  return half;
}

export function errorOf({ width, height, data }: Pixels, copy: Uint8Array): PictureError {
  let [total, worst] = [0, 0];
  for (let top = 0; top < height; top += SQUARE) {
    for (let left = 0; left < width; left += SQUARE) {
      let sum = 0;
      for (let y = top; y < Math.min(top + SQUARE, height); y++)
        for (let at = (y * width + left) * 4; at < (y * width + Math.min(left + SQUARE, width)) * 4; at++)
          if (at % 4 < 3) sum += (data[at]! - copy[at]!) ** 2;
      total += sum;
      worst = Math.max(worst, sum);
    }
  }
  return { whole: Math.sqrt(total / (3 * width * height)), worst: Math.sqrt(worst / (3 * SQUARE ** 2)) };
}
