import { closeSync, openSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { GifWriter } from 'omggif';
import { type Recording, writeWhole } from '../recording.js';
import { distance, Palette } from './palette.js';

/** A pixel that has changed less than this, in squared error, is left as it is. */
const UNSEEN_CHANGE = 12;
/** A palette is used again while it fits this well, which saves time and keeps colours from flickering. */
const TOLERATED_ERROR = 1.15;
/** An ordered pattern stays in place from frame to frame and compresses well, unlike error diffusion. */
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
const MAX_DITHER = 12;
const [KEEP_DISPOSAL, CLEAR_DISPOSAL] = [1, 2];
/** A GIF's pixel is opaque or clear. */
const MIN_OPAQUE_ALPHA = 128;
const MAX_DELAY = 0xffff;

/** The part of a frame that differs from the frame before. */
interface Patch {
  left: number;
  top: number;
  width: number;
  height: number;
  indexes: Uint8Array;
  palette: number[];
  transparent: number;
}

const CLEAR_PATCH: Patch = {
  left: 0,
  top: 0,
  width: 1,
  height: 1,
  indexes: new Uint8Array(1),
  palette: [0, 0],
  transparent: 0,
};

function brighten(colour: number, amount: number): number {
  const channel = (shift: number): number =>
    Math.min(Math.max(((colour >> shift) & 255) + amount, 0), 255) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Turns pictures into patches. Each has a palette made for the pixels that it changes. */
class Patcher {
  readonly #width: number;
  /** What each pixel was meant to be when it was last written. */
  readonly #written: Int32Array;
  readonly #isTransparent: boolean;
  #palette?: Palette;

  constructor(width: number, height: number, isTransparent: boolean) {
    this.#isTransparent = isTransparent;
    this.#width = width;
    this.#written = new Int32Array(width * height).fill(-1);
  }

  /** Undefined if nothing has changed. */
  patch(rgba: Buffer): Patch | undefined {
    const written = this.#written;
    // A patch cannot make a pixel clear again. So each transparent frame is drawn whole, and cleared after its time.
    if (this.#isTransparent) written.fill(-1);
    const places: number[] = [];
    let [left, right] = [this.#width, 0];
    for (let place = 0; place < written.length; place++) {
      if (this.#isTransparent && rgba[place * 4 + 3]! < MIN_OPAQUE_ALPHA) continue;
      const colour = rgba.readUIntBE(place * 4, 3);
      if (written[place]! >= 0 && distance(colour, written[place]!) <= UNSEEN_CHANGE) continue;
      written[place] = colour;
      places.push(place);
      left = Math.min(left, place % this.#width);
      right = Math.max(right, place % this.#width);
    }
    if (places.length === 0) return this.#isTransparent ? CLEAR_PATCH : undefined;
    const pixels = Uint32Array.from(places, (place) => written[place]!);
    if (!this.#palette || this.#palette.errorFor(pixels) > this.#palette.error * TOLERATED_ERROR)
      this.#palette = new Palette(pixels);
    const palette = this.#palette;

    const top = Math.floor(places[0]! / this.#width);
    const width = right - left + 1;
    const height = Math.floor(places.at(-1)! / this.#width) - top + 1;
    const transparent = palette.colours.length;
    const indexes = new Uint8Array(width * height).fill(transparent);
    const dither = Math.min(Math.sqrt(palette.error), MAX_DITHER);
    for (const place of places) {
      const [x, y, colour] = [place % this.#width, Math.floor(place / this.#width), written[place]!];
      const offset = Math.round((BAYER[(y & 3) * 4 + (x & 3)]! / 15 - 0.5) * dither);
      indexes[(y - top) * width + x - left] =
        palette.find(colour) ?? palette.indexNear(brighten(colour, offset));
    }
    // A GIF's table has a power of two of colours.
    const table = Array.from(
      { length: 2 ** Math.ceil(Math.log2(transparent + 1)) },
      (_, at) => palette.colours[at] ?? 0,
    );
    return { left, top, width, height, indexes, palette: table, transparent };
  }
}

/** Writes a recording as a GIF that loops for ever. Its last picture stays for `holdSeconds` more. */
export async function encodeGif(recording: Recording, holdSeconds: number, diskPath: string): Promise<void> {
  const { size, frameCount, frameRate, isTransparent } = recording;
  const buffer = Buffer.alloc(size.width * size.height * 2 + 4096);
  const gif = new GifWriter(buffer, size.width, size.height, { loop: 0 });
  const patcher = new Patcher(size.width, size.height, isTransparent);
  const file = openSync(diskPath, 'w');
  let position = 0;
  const flush = (): void => {
    writeWhole(file, buffer.subarray(0, gif.getOutputBufferPosition()), position);
    position += gif.getOutputBufferPosition();
    gif.setOutputBufferPosition(0);
  };
  let waiting: { patch: Patch; since: number } | undefined;
  // Delays are in hundredths of a second. Rounding the moments, not the delays, keeps the whole length right.
  const writeWaiting = (until: number): void => {
    if (!waiting) return;
    const { left, top, width, height, indexes, palette, transparent } = waiting.patch;
    const delay = Math.min(Math.round(until * 100) - Math.round(waiting.since * 100), MAX_DELAY);
    const options = { palette, transparent, delay, disposal: isTransparent ? CLEAR_DISPOSAL : KEEP_DISPOSAL };
    gif.addFrame(left, top, width, height, indexes as unknown as number[], options);
    flush();
  };
  try {
    for (let frame = 0; frame < frameCount; frame++) {
      const patch = !recording.isRepeat(frame) && patcher.patch(recording.pictureOf(frame).data);
      if (!patch) continue;
      writeWaiting(frame / frameRate);
      waiting = { patch, since: frame / frameRate };
      // Yields, so that Ctrl+C is handled.
      await setImmediate();
    }
    writeWaiting(recording.seconds + holdSeconds);
    gif.end();
    flush();
  } finally {
    closeSync(file);
  }
}
