import type { Zoom } from '../emulator/player-types.js';
import type { StageOptions } from '../movie-description.js';

export interface Size {
  width: number;
  height: number;
}

export const WHOLE_VIEW: Zoom = { scale: 1, left: 0, top: 0 };

/** Flash Player's menu stopped at 2000%. */
const GREATEST_SCALE = 20;
const TWIPS_A_PIXEL = 20;

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The view centred on a point, and shifted where needed to stay inside `WHOLE_VIEW`. */
function centredOn(x: number, y: number, wantedScale: number): Zoom {
  const scale = clamp(wantedScale, 1, GREATEST_SCALE);
  const extent = 1 / scale;
  return { scale, left: clamp(x - extent / 2, 0, 1 - extent), top: clamp(y - extent / 2, 0, 1 - extent) };
}

export function zoomed({ scale, left, top }: Zoom, percent: number): Zoom {
  return percent > 0 ? centredOn(left + 0.5 / scale, top + 0.5 / scale, (scale * 100) / percent) : WHOLE_VIEW;
}

/** `x` and `y` are fractions of the box's width and height. */
export function panned({ scale, left, top }: Zoom, x: number, y: number): Zoom {
  return centredOn(left + (x + 0.5) / scale, top + (y + 0.5) / scale, scale);
}

function stageScale(stage: Size, box: Size, mode: string | undefined): [x: number, y: number] {
  const [x, y] = [box.width / stage.width, box.height / stage.height];
  if (mode === 'exactfit') return [x, y];
  const both = mode === 'noscale' ? 1 : mode === 'noborder' ? Math.max(x, y) : Math.min(x, y);
  return [both, both];
}

/** The closest view that shows all of a rectangle of the stage, given in twips. */
export function showing(
  [left, top, right, bottom]: [number, number, number, number],
  stage: Size,
  box: Size,
  { scale: mode, salign = '' }: StageOptions,
): Zoom {
  const [scaleX, scaleY] = stageScale(stage, box, mode);
  const margin = (before: string, after: string): number =>
    salign.includes(before) ? 0 : salign.includes(after) ? 1 : 0.5;
  const x = (twips: number): number =>
    ((box.width - stage.width * scaleX) * margin('l', 'r') + (twips / TWIPS_A_PIXEL) * scaleX) / box.width;
  const y = (twips: number): number =>
    ((box.height - stage.height * scaleY) * margin('t', 'b') + (twips / TWIPS_A_PIXEL) * scaleY) / box.height;
  const extent = Math.max(x(right) - x(left), y(bottom) - y(top));
  return extent > 0 ? centredOn(x((left + right) / 2), y((top + bottom) / 2), 1 / extent) : WHOLE_VIEW;
}
