import type { Pixels } from '../frame-picture.js';

/** How far a copy is from a picture: the root of the mean of `squaredError`, from 0 to 255. */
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

/** Of the pixel at `at`. Brightness and the two colour differences weigh 6 to 1 to 1, as is usual for video. */
export function squaredError(one: Uint8Array, other: Uint8Array, at: number): number {
  const [red, green, blue] = [
    one[at]! - other[at]!,
    one[at + 1]! - other[at + 1]!,
    one[at + 2]! - other[at + 2]!,
  ];
  const luma = 0.299 * red + 0.587 * green + 0.114 * blue;
  return (6 * luma ** 2 + (0.564 * (blue - luma)) ** 2 + (0.713 * (red - luma)) ** 2) / 8;
}

export function errorOf({ width, height, data }: Pixels, copy: Uint8Array): PictureError {
  let [total, worst] = [0, 0];
  for (let top = 0; top < height; top += SQUARE) {
    for (let left = 0; left < width; left += SQUARE) {
      let sum = 0;
      for (let y = top; y < Math.min(top + SQUARE, height); y++)
        for (let at = (y * width + left) * 4; at < (y * width + Math.min(left + SQUARE, width)) * 4; at += 4)
          sum += squaredError(data, copy, at);
      total += sum;
      worst = Math.max(worst, sum);
    }
  }
  return { whole: Math.sqrt(total / (width * height)), worst: Math.sqrt(worst / SQUARE ** 2) };
}
