import jpeg from 'jpeg-js';
import type { Course } from '../../../runtime/light/format.js';
import {
  FULL_MIX,
  packSteps,
  placeOf,
  SHEET_COLUMNS,
  type Step,
  TILE,
  TILES_A_SHEET,
  unpackSteps,
} from '../../../runtime/light/sheet-format.js';
import { squaredError } from '../light/picture-error.js';
import { chooseTiles, type Tile, TILE_BYTES } from './choose-tiles.js';
import type { TiledFrames } from './tiled-frames.js';

/** A tile that shows this long can be looked at, and is kept in better quality. */
const STAY_SECONDS = 0.3;
/** Below this, motion looks like a slide show. */
const MIN_FRAME_RATE = 8;

/** Each pair is for tiles that stay, and for those that pass. */
export interface SheetQuality {
  maxFrameRate: number;
  /** From 1 to 100. */
  jpeg: [number, number];
  /** By how much another tile may differ and still stand for one, from 0 to 255. */
  tolerance: [number, number];
}

export interface Sheets {
  frameRate: number;
  files: [Uint8Array[], Uint8Array[]];
  steps: number[][];
}

/** Its encoder keeps colour at full resolution. At half, the colour of one tile would run into the next. */
function encodeSheet(tiles: readonly Tile[], quality: number): Uint8Array {
  const width = Math.min(tiles.length, SHEET_COLUMNS) * TILE;
  const height = Math.ceil(tiles.length / SHEET_COLUMNS) * TILE;
  const data = new Uint8Array(width * height * 4);
  tiles.forEach((tile, index) => {
    const { left, top } = placeOf(index * 2);
    for (let at = 0; at < TILE * TILE; at++)
      for (let channel = 0; channel < 3; channel++)
        data[((top + Math.floor(at / TILE)) * width + left + (at % TILE)) * 4 + channel] =
          tile[at * 3 + channel]!;
  });
  return jpeg.encode({ width, height, data }, quality).data;
}

/** For each frame, whether a cell's tile stays for long enough to be looked at. */
function staysOf(tiles: readonly Tile[], { frameRate, loopFrom }: Course): boolean[] {
  const stays: boolean[] = [];
  for (let from = 0, to = 1; from < tiles.length; from = to++) {
    while (tiles[to] === tiles[from]) to++;
    const isFinal = to === tiles.length && loopFrom === undefined;
    while (stays.length < to) stays.push(isFinal || to - from >= STAY_SECONDS * frameRate);
  }
  return stays;
}

export function makeSheets({ frames }: TiledFrames, course: Course, quality: SheetQuality): Sheets {
  const widest = Math.max(Math.floor(course.frameRate / MIN_FRAME_RATE), 1);
  const stride = Math.min(Math.ceil(course.frameRate / quality.maxFrameRate - 1e-6), widest);
  const kept = [...frames.keys()].filter(
    (frame) => frame % stride === 0 || frame === course.loopFrom || frame === frames.length - 1,
  );
  const staying = new Set<Tile>();
  const byCell = frames[0]!.map((_, cell) => {
    const tiles = frames.map((frame) => frame[cell]!);
    const stays = staysOf(tiles, course);
    const shown = chooseTiles(
      kept.map((frame) => ({ tile: tiles[frame]!, tolerance: quality.tolerance[stays[frame] ? 0 : 1] })),
    );
    // A tile also stays if it stands for others that differ only a little, as during a slow fade.
    const lasts = new Map<Tile, number>();
    shown.forEach(({ under, over }, step) => {
      for (const tile of new Set([under, over])) {
        lasts.set(tile, (lasts.get(tile) ?? 0) + stride);
        if (stays[kept[step]!] || lasts.get(tile)! >= 2 * STAY_SECONDS * course.frameRate) staying.add(tile);
      }
    });
    return shown;
  });

  const lists: [Tile[], Tile[]] = [[], []];
  const numbers = new Map<Tile, number>();
  const numberOf = (tile: Tile): number => {
    const kind = staying.has(tile) ? 0 : 1;
    if (!numbers.has(tile)) numbers.set(tile, (lists[kind].push(tile) - 1) * 2 + kind);
    return numbers.get(tile)!;
  };
  const steps = kept.map((frame, step): Step => ({
    frame,
    changes: byCell.flatMap((shown, cell) => {
      const { under, over, mix } = shown[step]!;
      return shown[step] === shown[step - 1]
        ? []
        : { cell, under: numberOf(under), over: numberOf(over), mix };
    }),
  }));
  const filesOf = (kind: 0 | 1): Uint8Array[] =>
    Array.from({ length: Math.ceil(lists[kind].length / TILES_A_SHEET) }, (_, sheet) =>
      encodeSheet(lists[kind].slice(sheet * TILES_A_SHEET, (sheet + 1) * TILES_A_SHEET), quality.jpeg[kind]),
    );
  return {
    frameRate: course.frameRate / stride,
    files: [filesOf(0), filesOf(1)],
    steps: packSteps(steps.filter(({ changes }) => changes.length > 0)),
  };
}

/** Plays the sheets as the zip will. Returns the root of the mean squared difference from the movie, in its worst step. */
export function errorOfSheets({ files, steps }: Sheets, { frames }: TiledFrames): number {
  const decoded = files.map((kind) => kind.map((file) => jpeg.decode(file, { useTArray: true })));
  const pixelsOf = (tile: number): Tile => {
    const { kind, sheet, left, top } = placeOf(tile);
    const { width, data } = decoded[kind]![sheet]!;
    const pixels = new Uint8Array(TILE_BYTES);
    for (let at = 0; at < TILE * TILE; at++)
      for (let channel = 0; channel < 3; channel++)
        pixels[at * 3 + channel] =
          data[((top + Math.floor(at / TILE)) * width + left + (at % TILE)) * 4 + channel]!;
    return pixels;
  };
  const cells: { pixels: Tile; wanted?: Tile; error: number }[] = [];
  let worst = 0;
  for (const { frame, changes } of unpackSteps(steps)) {
    for (const { cell, under, over, mix } of changes) {
      const [pixels, above] = [pixelsOf(under), mix ? pixelsOf(over) : undefined];
      above?.forEach((value, at) => (pixels[at]! += Math.round(((value - pixels[at]!) * mix) / FULL_MIX)));
      cells[cell] = { pixels, error: 0 };
    }
    let sum = 0;
    cells.forEach((cell, index) => {
      const wanted = frames[frame]![index]!;
      if (cell.wanted !== wanted) {
        cell.error = 0;
        for (let at = 0; at < TILE_BYTES; at += 3) cell.error += squaredError(wanted, cell.pixels, at);
      }
      cell.wanted = wanted;
      sum += cell.error;
    });
    worst = Math.max(worst, sum / (cells.length * TILE ** 2));
  }
  return Math.sqrt(worst);
}
