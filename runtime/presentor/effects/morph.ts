import { mix, radians } from './maths.js';
import type { Shared } from './parameters.js';

/** A displacement of the whole text by a map of noise. */
export interface Morph {
  /** Twice the largest displacement of a pixel, as in Flash. */
  power: number;
  /** The `feColorMatrix` that shares the power between the axes and turns it. */
  matrix: number[];
  frequency: [x: number, y: number];
  offset: [x: number, y: number];
  octaves: number;
  /** The map has flat steps, which break the letters instead of bending them. */
  stepped: boolean;
}

/** By `displacetype`, from 1: clouds, bands, drips, shards and grain. `x` and `y` multiply the frequency. */
const MAPS = [
  { x: 1, y: 1, octaves: 2, stepped: false },
  { x: 0.15, y: 12, octaves: 1, stepped: false },
  { x: 7, y: 0.15, octaves: 1, stepped: false },
  { x: 2, y: 3, octaves: 1, stepped: true },
  { x: 30, y: 30, octaves: 1, stepped: false },
] as const;

/** The 24 keeps the noise visible when the map's size is 0. */
const wavelength = (mapSize: number): number => 24 + mapSize / 10;

/** `amount` goes from 0, at the start values, to 1. Undefined when nothing is displaced. */
export function morphAt(values: Shared, amount: number): Morph | undefined {
  const powerX = mix(values.disP_powerXstart, values.disP_powerXend, amount);
  const powerY = mix(values.disP_powerYstart, values.disP_powerYend, amount);
  const power = Math.max(Math.abs(powerX), Math.abs(powerY));
  if (!values.dodisplace || power < 0.5) return undefined;

  const { x, y, octaves, stepped } = MAPS[values.displacetype - 1] ?? MAPS[0];
  const angle = radians(mix(values.disP_startrot, values.disP_endrot, amount));
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  // A channel value of 0.5 means no displacement, so each row maps 0.5 to 0.5.
  const row = (red: number, green: number): number[] => [red, green, 0, 0, (1 - red - green) / 2];
  const [shareX, shareY] = [powerX / power, powerY / power];
  return {
    power,
    matrix: [
      row(shareX * cosine, -shareY * sine),
      row(shareX * sine, shareY * cosine),
      [0, 0, 0, 0, 0],
      [0, 0, 0, 0, 1],
    ].flat(),
    frequency: [
      x / wavelength(mix(values.disP_startwidth, values.disP_endwidth, amount)),
      y / wavelength(mix(values.disP_startheight, values.disP_endheight, amount)),
    ],
    offset: [
      mix(values.disP_startX, values.disP_endX, amount),
      mix(values.disP_startY, values.disP_endY, amount),
    ],
    octaves,
    stepped,
  };
}
