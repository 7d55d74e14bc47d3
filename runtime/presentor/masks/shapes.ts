import type { ItemNodes } from '../document/model.js';
import { LIMITS } from '../document/limits.js';
import { clamp, round } from '../dom.js';

export type MaskNode = ItemNodes['inmask'];

const CIRCLES = 4;
const COLUMNS = 6;
const ROWS = 7;

/** The cells of mask types 4 to 7, and when each one's shape grows. */
export interface ShapeGrid {
  columns: number;
  rows: number;
  cellWidth: number;
  cellHeight: number;
  /** The seconds between two starts. */
  stagger: number;
  /** The seconds that one shape takes. */
  growth: number;
  /** The seconds until the last one has finished. */
  length: number;
  /** `elementsize` would have given too many shapes. */
  enlarged: boolean;
}

/** The turn in which the shape at `index` starts. */
function turnOf(index: number, count: number, sequence: number): number {
  const fromEnd = count - 1 - index;
  const inward = Math.min(index, fromEnd);
  return [index, 2 * inward + Number(index > fromEnd), inward, ((count - 1) >> 1) - inward][sequence]!;
}

/** `width` and `height` are the masked area's, and the scales are the item's: `elementsize` is in stage pixels. */
export function planShapes(
  { value: type, elementsize, sequence, delay }: MaskNode,
  seconds: number,
  { width, height, scaleX, scaleY }: Record<'width' | 'height' | 'scaleX' | 'scaleY', number>,
): ShapeGrid {
  for (let size = Math.max(elementsize, 0.01); ; size *= 1.25) {
    const cellWidth = type === ROWS ? width : size / (Math.abs(scaleX) || 1);
    const cellHeight = type === COLUMNS ? height : size / (Math.abs(scaleY) || 1);
    const columns = Math.ceil(width / cellWidth) || 1;
    const rows = Math.ceil(height / cellHeight) || 1;
    const count = columns * rows;
    if (count > LIMITS.maskShapes && Number.isFinite(size)) continue;
    const lastTurn = sequence < 2 ? count - 1 : (count - 1) >> 1;
    const stagger = delay ?? (lastTurn ? (0.65 * seconds) / lastTurn : 0);
    const growth = Math.max(seconds - stagger * lastTurn, seconds / 4);
    const length = stagger * lastTurn + growth;
    return { columns, rows, cellWidth, cellHeight, stagger, growth, length, enlarged: size > elementsize };
  }
}

const short = (value: number): number => round(value, 100);

export function ellipse(x: number, y: number, radiusX: number, radiusY: number): string {
  const arc = `a${short(radiusX)} ${short(radiusY)} 0 1 1`;
  return `M${short(x - radiusX)} ${short(y)}${arc} ${2 * short(radiusX)} 0${arc} ${-2 * short(radiusX)} 0z`;
}

function rectangle(x: number, y: number, width: number, height: number): string {
  return `M${short(x)} ${short(y)}H${short(x + width)}V${short(y + height)}H${short(x)}z`;
}

/** SVG path data for the shapes that show `time` seconds into the mask. They shrink when it is `hiding`. */
export function shapesAt(
  { value: type, sequence, flipX, flipY }: MaskNode,
  { columns, rows, cellWidth, cellHeight, stagger, growth }: ShapeGrid,
  { width, height }: Record<'width' | 'height', number>,
  time: number,
  hiding: boolean,
): string {
  let path = 'M0 0';
  for (let index = 0; index < columns * rows; index++) {
    const elapsed = time - stagger * turnOf(index, columns * rows, sequence);
    const progress = growth ? clamp(elapsed / growth) : Number(elapsed >= 0);
    const share = hiding ? 1 - progress : progress;
    if (!share) continue;
    const shapeWidth = cellWidth * (type === ROWS ? 1 : share);
    const shapeHeight = cellHeight * (type === COLUMNS ? 1 : share);
    // Bars open from their leading edge and close toward the other; circles and squares keep to their centre.
    const anchor = type >= COLUMNS ? Number(hiding) : 0.5;
    let x = Math.floor(index / rows) * cellWidth + (cellWidth - shapeWidth) * anchor;
    let y = (index % rows) * cellHeight + (cellHeight - shapeHeight) * anchor;
    if (flipX) x = width - x - shapeWidth;
    if (flipY) y = height - y - shapeHeight;
    path +=
      type === CIRCLES
        ? ellipse(x + shapeWidth / 2, y + shapeHeight / 2, shapeWidth * 0.73, shapeHeight * 0.73)
        : rectangle(x, y, shapeWidth, shapeHeight);
  }
  return path;
}
