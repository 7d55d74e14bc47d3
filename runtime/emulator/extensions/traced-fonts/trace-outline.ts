import simplify from 'simplify-js';

export interface Point {
  x: number;
  y: number;
}

/** A closed line. A hole runs the other way round than the line about it. */
export type Contour = Point[];

/** In pixels. Anti-aliasing places an edge about this well. */
const TOLERANCE = 0.15;

const HALF_COVERED = 128;

/** Left, up, right and down. */
const STEPS_X = [-1, 0, 1, 0];
const STEPS_Y = [0, -1, 0, 1];

/** The outlines of what is opaque in a picture, to a fraction of a pixel. Its outermost pixels count as clear. */
export function traceOutline({
  data,
  width,
  height,
}: Pick<ImageData, 'data' | 'width' | 'height'>): Contour[] {
  const coverage = new Uint8Array(width * height);
  for (let y = 1; y < height - 1; y++) {
    for (let at = y * width + 1, end = at + width - 2; at < end; at++) coverage[at] = data[at * 4 + 3]!;
  }
  const steps = [-1, -width, 1, width];
  const leftEdgeTraced = new Uint8Array(coverage.length);

  /** Follows the boundary between covered and clear pixels, beginning with the left side of `start`. */
  const follow = (start: number): Contour => {
    const points: Point[] = [];
    let at = start;
    let side = 0;
    do {
      if (side === 0) leftEdgeTraced[at] = 1;
      const outside = at + steps[side]!;
      const reach = (coverage[at]! + coverage[outside]!) / 255 - 0.5;
      points.push({
        x: (at % width) + 0.5 + reach * STEPS_X[side]!,
        y: Math.floor(at / width) + 0.5 + reach * STEPS_Y[side]!,
      });
      const forward = steps[(side + 1) % 4]!;
      if (coverage[at + forward]! < HALF_COVERED) side = (side + 1) % 4;
      else if (coverage[outside + forward]! < HALF_COVERED) at += forward;
      else {
        at = outside + forward;
        side = (side + 3) % 4;
      }
    } while (at !== start || side !== 0);
    return simplify([...points, points[0]!], TOLERANCE, true).slice(0, -1);
  };

  const contours: Contour[] = [];
  for (let at = width; at < coverage.length; at++) {
    if (coverage[at]! >= HALF_COVERED && coverage[at - 1]! < HALF_COVERED && !leftEdgeTraced[at])
      contours.push(follow(at));
  }
  return contours.filter((contour) => contour.length > 2);
}
