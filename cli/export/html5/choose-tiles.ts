import { FULL_MIX, TILE } from '../../../runtime/light/sheet-format.js';

/** RGB. Equal tiles are the same object. */
export type Tile = Uint8Array;
export const TILE_BYTES = TILE * TILE * 3;

/** What a cell should show in one step, and by how much it may miss: the root of the mean squared difference. */
export interface Wanted {
  tile: Tile;
  tolerance: number;
}

export interface Shown {
  under: Tile;
  over: Tile;
  mix: number;
}

/** A cell looks this far back among its own tiles for one that will do. */
const MAX_EARLIER_TILES = 24;
/** In steps. It bounds a search whose cost is the square of a fade's length. */
const MAX_FADE = 40;

function isClose({ under, over, mix }: Shown, { tile, tolerance }: Wanted): boolean {
  if (mix === 0 && under === tile) return true;
  const share = mix / FULL_MIX;
  let left = tolerance ** 2 * TILE_BYTES;
  for (let at = 0; at < TILE_BYTES && left >= 0; at++) {
    const difference = under[at]! + (over[at]! - under[at]!) * share - tile[at]!;
    left -= difference * difference;
  }
  return left >= 0;
}

const alone = (tile: Tile): Shown => ({ under: tile, over: tile, mix: 0 });

/** The mix of two tiles that comes closest to the wanted one, if that is close enough. */
function mixOf(under: Tile, over: Tile, wanted: Wanted): Shown | undefined {
  let [along, length] = [0, 0];
  for (let at = 0; at < TILE_BYTES; at++) {
    const step = over[at]! - under[at]!;
    along += (wanted.tile[at]! - under[at]!) * step;
    length += step * step;
  }
  const mix = Math.round((along / (length || 1)) * FULL_MIX);
  const shown = mix <= 0 ? alone(under) : mix >= FULL_MIX ? alone(over) : { under, over, mix };
  return isClose(shown, wanted) ? shown : undefined;
}

/** The latest tile such that the steps up to it are a fade to it from `from`. */
function endOfFade(from: Tile, steps: readonly Wanted[]): Tile {
  let end = 0;
  for (let next = 1; next < steps.length; next++) {
    const { tile } = steps[next]!;
    if (tile !== steps[end]!.tile && !steps.slice(0, next).every((wanted) => mixOf(from, tile, wanted)))
      break;
    end = next;
  }
  return steps[end]!.tile;
}

/** What one cell shows in each step, using few tiles. A step in which it stays gets the same object as the one before. */
export function chooseTiles(steps: readonly Wanted[]): Shown[] {
  const used: Tile[] = [];
  let shown: Shown | undefined;
  return steps.map((wanted, index) => {
    const before = steps[index - 1];
    if (
      shown &&
      ((before!.tile === wanted.tile && before!.tolerance <= wanted.tolerance) || isClose(shown, wanted))
    )
      return shown;
    let found = shown?.mix ? mixOf(shown.under, shown.over, wanted) : undefined;
    found ??= used.map(alone).find((earlier) => isClose(earlier, wanted));
    if (!found && shown) {
      const from = shown.mix > FULL_MIX / 2 ? shown.over : shown.under;
      // A fade often goes back to what the cell showed before.
      for (const earlier of used.slice(0, 4)) found ??= mixOf(from, earlier, wanted);
      found ??= mixOf(from, endOfFade(from, steps.slice(index, index + MAX_FADE)), wanted);
    }
    shown = found ?? alone(wanted.tile);
    for (const tile of [shown.under, shown.over]) {
      if (used.includes(tile)) used.splice(used.indexOf(tile), 1);
      used.unshift(tile);
    }
    used.splice(MAX_EARLIER_TILES);
    return shown;
  });
}
