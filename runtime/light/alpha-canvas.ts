/** Compression leaves alpha this far from clear or opaque. */
const NOISE = 10;

/** Turns a picture with colour on black above and alpha below into RGBA, in its upper half. */
export function unstack(stacked: Uint8ClampedArray): Uint8ClampedArray {
  const half = stacked.length / 2;
  for (let at = 0; at < half; at += 4) {
    const alpha = stacked[half + at + 1]!;
    if (alpha > 255 - NOISE) continue;
    stacked[at + 3] = alpha < NOISE ? 0 : alpha;
    if (alpha >= NOISE) for (let channel = at; channel < at + 3; channel++) stacked[channel]! *= 255 / alpha;
  }
  return stacked.subarray(0, half);
}

/** Shows a video that holds its alpha in its lower half. No codec with alpha of its own plays in every browser. */
export class AlphaCanvas {
  readonly element = document.createElement('canvas');
  readonly #scratch = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

  draw(video: HTMLVideoElement): void {
    const { videoWidth: width, videoHeight: height } = video;
    const scratch = this.#scratch;
    if (scratch.canvas.width !== width || scratch.canvas.height !== height) {
      Object.assign(scratch.canvas, { width, height });
      Object.assign(this.element, { width, height: height / 2 });
    }
    scratch.drawImage(video, 0, 0);
    const stacked = scratch.getImageData(0, 0, width, height);
    unstack(stacked.data);
    this.element.getContext('2d')!.putImageData(stacked, 0, 0);
  }
}
