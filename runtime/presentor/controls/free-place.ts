export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Boxes that overlap by less than this only touch. */
const TOLERANCE = 0.01;

const overlap = (a: Box, b: Box): boolean =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > TOLERANCE &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > TOLERANCE;

/** The nearest place for a box that is inside `area` and clear of `taken`. If none is clear, the nearest inside. */
export function freePlace(box: Box, area: Box, taken: readonly Box[]): Box {
  const candidates = (start: 'x' | 'y', size: 'width' | 'height'): number[] =>
    [box[start], ...taken.flatMap((other) => [other[start] - box[size], other[start] + other[size]])].map(
      (at) => Math.max(area[start], Math.min(at, area[start] + area[size] - box[size])),
    );
  const distance = ({ x, y }: Box): number => Math.hypot(x - box.x, y - box.y);
  const rows = candidates('y', 'height');
  const places = candidates('x', 'width')
    .flatMap((x) => rows.map((y) => ({ x, y, width: box.width, height: box.height })))
    .sort((a, b) => distance(a) - distance(b));
  return places.find((place) => !taken.some((other) => overlap(place, other))) ?? places[0]!;
}
