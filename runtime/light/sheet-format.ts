// An ad zip may hold no video, so its recording is a grid of cells that show tiles from JPEG sheets. A cell shows one
// tile, or a second one over it in part, so that a fade takes two tiles however long it lasts.
import type { Course } from './format.js';

export const TILE = 16;
export const SHEET_COLUMNS = 64;
export const TILES_A_SHEET = SHEET_COLUMNS ** 2;
/** The value of `mix` at which only the second tile shows. */
export const FULL_MIX = 32;

/** An even tile is in the sheets of tiles that stay, and an odd one in those of tiles that pass quickly. */
export interface CellChange {
  cell: number;
  under: number;
  over: number;
  mix: number;
}

export interface Step {
  /** The movie's frame from which it shows. */
  frame: number;
  changes: CellChange[];
}

export interface SheetBanner extends Course {
  /** The files of tiles that stay, and of those that pass. */
  sheets: [string[], string[]];
  /** Each is its frame, and then four numbers for each change. */
  steps: number[][];
}

/** How a tile is written: as one that its cell shows already, as the next unused one of its kind, or by its number. */
const [SAME_UNDER, SAME_OVER, NEXT, NUMBERED] = [0, 1, 2, 4];

/** Writes steps as small numbers that repeat, which compress well. Tiles must be numbered in the order of first use. */
export function packSteps(steps: readonly Step[]): number[][] {
  const shown: CellChange[] = [];
  const next = [0, 1];
  return steps.map(({ frame, changes }) => [
    frame,
    ...changes.flatMap((change, index) => {
      const before = shown[change.cell];
      const write = (tile: number): number => {
        if (tile === before?.under) return SAME_UNDER;
        if (tile === before?.over) return SAME_OVER;
        if (tile !== next[tile % 2]) return NUMBERED + tile;
        next[tile % 2] = tile + 2;
        return NEXT + (tile % 2);
      };
      shown[change.cell] = change;
      const skipped = change.cell - (changes[index - 1]?.cell ?? -1) - 1;
      return [skipped, write(change.under), change.mix ? write(change.over) : 0, change.mix];
    }),
  ]);
}

export function unpackSteps(packed: readonly number[][]): Step[] {
  const shown: CellChange[] = [];
  const next = [-2, -1];
  return packed.map((numbers) => {
    const changes: CellChange[] = [];
    for (let at = 1, cell = -1; at < numbers.length; at += 4) {
      cell += numbers[at]! + 1;
      const before = shown[cell]!;
      const read = (code: number): number => {
        if (code < NEXT) return code === SAME_UNDER ? before.under : before.over;
        return code < NUMBERED ? (next[code - NEXT]! += 2) : code - NUMBERED;
      };
      const [under, mix] = [read(numbers[at + 1]!), numbers[at + 3]!];
      changes.push((shown[cell] = { cell, under, over: mix ? read(numbers[at + 2]!) : under, mix }));
    }
    return { frame: numbers[0]!, changes };
  });
}

/** Where a tile is: among which sheets, in which of them, and at which pixel. */
export function placeOf(tile: number): { kind: number; sheet: number; left: number; top: number } {
  const index = (tile >> 1) % TILES_A_SHEET;
  return {
    kind: tile % 2,
    sheet: Math.floor((tile >> 1) / TILES_A_SHEET),
    left: (index % SHEET_COLUMNS) * TILE,
    top: Math.floor(index / SHEET_COLUMNS) * TILE,
  };
}
