import { createRequire } from 'node:module';

// gifenc has no declarations, and Node finds no named exports in it.
const { quantize } = createRequire(import.meta.url)('gifenc') as {
  /** It reads the whole buffer behind `rgba`. */
  quantize: (rgba: Uint8Array, maxColours: number) => [red: number, green: number, blue: number][];
};

/** The last of a GIF's 256 indexes leaves a pixel as it was. */
const MAX_COLOURS = 255;
/** Choosing colours takes time by the square of how many there are to choose from. */
const MAX_SAMPLES = 12_000;

/** Colours are `0xrrggbb`. */
export function distance(a: number, b: number): number {
  const red = (a >> 16) - (b >> 16);
  const green = ((a >> 8) & 255) - ((b >> 8) & 255);
  const blue = (a & 255) - (b & 255);
  return red * red + green * green + blue * blue;
}

function samplesOf(pixels: Uint32Array): Uint32Array {
  if (pixels.length <= MAX_SAMPLES) return pixels;
  // Steps of the golden ratio fall on no regular pattern.
  return new Uint32Array(MAX_SAMPLES).map(
    (_, index) => pixels[Math.floor(((index * 0.6180339887) % 1) * pixels.length)]!,
  );
}

function chooseColours(pixels: Uint32Array): number[] {
  const distinct = new Set<number>();
  for (const pixel of pixels) if (distinct.add(pixel).size > MAX_COLOURS) break;
  if (distinct.size <= MAX_COLOURS) return [...distinct];

  const samples = samplesOf(pixels);
  const rgba = new Uint8Array(samples.length * 4);
  const counts = new Map<number, number>();
  samples.forEach((pixel, index) => {
    rgba.set([pixel >> 16, pixel >> 8, pixel, 255], index * 4);
    counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  });
  // A flat area keeps its exact colour, so that it is not dithered.
  const flat = [...counts].filter(([, count]) => count > samples.length / 50).map(([pixel]) => pixel);
  const others = quantize(rgba, MAX_COLOURS - flat.length).map(
    ([red, green, blue]) => (red << 16) | (green << 8) | blue,
  );
  return [...new Set([...flat, ...others])];
}

/** The colours of one or more frames of a GIF. */
export class Palette {
  readonly colours: number[];
  /** The mean squared error for the pixels that it was made for. */
  readonly error: number;
  readonly #exact: Map<number, number>;
  /** One more than the index, by a colour's top six bits a channel. */
  readonly #nearest = new Uint8Array(1 << 18);

  constructor(pixels: Uint32Array) {
    this.colours = chooseColours(pixels);
    this.#exact = new Map(this.colours.map((colour, index) => [colour, index]));
    this.error = this.errorFor(pixels);
  }

  /** The index of this very colour, if it is there. */
  find(colour: number): number | undefined {
    return this.#exact.get(colour);
  }

  indexNear(colour: number): number {
    const key = ((colour >> 6) & 0x3f000) | ((colour >> 4) & 0xfc0) | ((colour >> 2) & 0x3f);
    if (this.#nearest[key] === 0) {
      const middle = (colour & 0xfcfcfc) | 0x020202;
      let least = Infinity;
      for (let index = 0; index < this.colours.length; index++) {
        const error = distance(this.colours[index]!, middle);
        if (error >= least) continue;
        least = error;
        this.#nearest[key] = index + 1;
      }
    }
    return this.#nearest[key]! - 1;
  }

  errorFor(pixels: Uint32Array): number {
    const samples = samplesOf(pixels);
    let sum = 0;
    for (const pixel of samples)
      sum += distance(pixel, this.colours[this.find(pixel) ?? this.indexNear(pixel)]!);
    return sum / samples.length;
  }
}
