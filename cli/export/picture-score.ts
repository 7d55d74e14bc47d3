import type { Pixels } from './frame-picture.js';

/** Summed over the four channels. */
const EDGE_DIFFERENCE = 60;
const VISIBLE_DIFFERENCE = 12;

function difference(a: Uint8Array, at: number, b: Uint8Array, other: number): number {
  let sum = 0;
  for (let channel = 0; channel < 4; channel++) sum += Math.abs(a[at + channel]! - b[other + channel]!);
  return sum;
}

function commonestPixel({ data }: Pixels): Uint8Array {
  const counts = new Map<number, number>();
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  let best = { at: 0, count: 0 };
  // A stride that is prime falls on no regular pattern.
  for (let at = 0; at < data.length; at += 4 * 13) {
    const count = (counts.get(view.getUint32(at)) ?? 0) + 1;
    counts.set(view.getUint32(at), count);
    if (count > best.count) best = { at, count };
  }
  return data.subarray(best.at, best.at + 4);
}

/**
 * How good a picture is as a still of its movie. Sharp edges, as of text, count most, and then how much of
 * the opening background is covered: a blank frame has neither and a preloader little. The score drops by up
 * to half with the share of pixels that differ in `next`, so that the end of a fade or a slide beats its
 * middle.
 */
export function scorePicture(picture: Pixels, first: Pixels, next: Pixels): number {
  const { width, data } = picture;
  const background = commonestPixel(first);
  let edges = 0;
  let covered = 0;
  let moving = 0;
  for (let at = 0; at < data.length; at += 4) {
    const left = (at / 4) % width > 0 ? at - 4 : at;
    const above = at >= width * 4 ? at - width * 4 : at;
    if (difference(data, at, data, left) + difference(data, at, data, above) > EDGE_DIFFERENCE) edges++;
    if (difference(data, at, background, 0) > VISIBLE_DIFFERENCE) covered++;
    if (difference(data, at, next.data, at) > VISIBLE_DIFFERENCE) moving++;
  }
  const area = data.length / 4;
  return (Math.sqrt(edges / area) + (0.15 * covered) / area) * (1 - 0.5 * Math.sqrt(moving / area));
}
