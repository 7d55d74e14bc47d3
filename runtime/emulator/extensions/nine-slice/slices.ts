// The geometry of nine-slice scaling, in pixels. It knows nothing of Ruffle.

/** x' = ax + cy + tx, and y' = bx + dy + ty. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, tx: number, ty: number];
export type Range = readonly [start: number, end: number];
export type Box = readonly [x: Range, y: Range];

export function multiply([a, b, c, d, tx, ty]: Matrix, [A, B, C, D, TX, TY]: Matrix): Matrix {
  return [
    a * A + c * B,
    b * A + d * B,
    a * C + c * D,
    b * C + d * D,
    a * TX + c * TY + tx,
    b * TX + d * TY + ty,
  ];
}

/** One column or row: `source` is drawn at `source * scale + offset`, and shows between the ends of `shown`. */
interface Band {
  source: Range;
  shown: Range;
  scale: number;
  offset: number;
}

export interface Slice {
  /** The part of the clip that it draws. */
  source: Box;
  /** From the clip's coordinates to the screen's. */
  content: Matrix;
  /** From a square of one pixel to where the slice shows on the screen. */
  mask: Matrix;
}

/** Outer slices reach this many of the parent's pixels beyond the bounds, for hairlines and pointed joins. */
const MARGIN = 8;

function bandsOf(
  [start, end]: Range,
  [low, high]: Range,
  scale: number,
  snap: (at: number) => number,
): Band[] {
  const margin = MARGIN / scale;
  if (Math.abs(scale - 1) < 1e-4)
    return [{ source: [-Infinity, Infinity], shown: [start - margin, end + margin], scale: 1, offset: 0 }];
  // The borders shrink only when there is no room for them.
  const border = Math.min(1 / scale, (end - start) / (low - start + (end - high)));
  const [first, second] = [start + (low - start) * border, end - (end - high) * border];
  const middle = (second - first) / (high - low);
  const [firstEdge, secondEdge] = [snap(first), snap(second)];
  const bands: Band[] = [
    {
      source: [-Infinity, low],
      shown: [start - margin, firstEdge],
      scale: border,
      offset: start - start * border,
    },
    { source: [low, high], shown: [firstEdge, secondEdge], scale: middle, offset: first - low * middle },
    {
      source: [high, Infinity],
      shown: [secondEdge, end + margin],
      scale: border,
      offset: end - end * border,
    },
  ];
  return bands.filter(({ shown }) => shown[1] - shown[0] > 1e-6);
}

function isInside([low, high]: Range, [start, end]: Range): boolean {
  return start <= low && low < high && high <= end;
}

export interface ScaledClip {
  bounds: Box;
  grid: Box;
  /** Within its parent. Only this scale is undone at the borders. */
  own: Matrix;
  /** From its coordinates to the screen's. */
  world: Matrix;
}

/** Undefined where plain scaling is right: Flash Player ignored the grid of a rotated clip, and one outside its bounds. */
export function slicesOf({ bounds, grid, own, world }: ScaledClip): Slice[] | undefined {
  const [scaleX, scaleY] = [Math.abs(own[0]), Math.abs(own[3])];
  if (
    Math.abs(own[1]) > 1e-4 ||
    Math.abs(own[2]) > 1e-4 ||
    !(Math.abs(world[0] * world[3] - world[1] * world[2]) > 0)
  )
    return undefined;
  if (!isInside(grid[0], bounds[0]) || !isInside(grid[1], bounds[1])) return undefined;
  // Slices that meet between two of the screen's pixels leave no seam.
  const upright = Math.abs(world[1]) < 1e-4 && Math.abs(world[2]) < 1e-4;
  const snap = (factor: number, shift: number) => (at: number) =>
    upright ? (Math.round(at * factor + shift) - shift) / factor : at;
  const columns = bandsOf(bounds[0], grid[0], scaleX, snap(world[0], world[4]));
  const rows = bandsOf(bounds[1], grid[1], scaleY, snap(world[3], world[5]));
  if (columns.length === 1 && rows.length === 1) return undefined;
  return rows.flatMap((row) =>
    columns.map((column): Slice => {
      const [[left, right], [top, bottom]] = [column.shown, row.shown];
      return {
        source: [column.source, row.source],
        content: multiply(world, [column.scale, 0, 0, row.scale, column.offset, row.offset]),
        mask: multiply(world, [right - left, 0, 0, bottom - top, left, top]),
      };
    }),
  );
}

/** Boxes that only touch count, because a slice's edge moves by up to half a pixel. */
export function meets(one: Box, other: Box): boolean {
  return one.every(([start, end], axis) => start <= other[axis]![1] && other[axis]![0] <= end);
}
