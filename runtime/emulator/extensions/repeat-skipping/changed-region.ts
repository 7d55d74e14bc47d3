import { Hash, uniqueHash } from './hash.js';
import type { Input, Operation } from './operation.js';
import { area, contains, isEmpty, overlaps, type Rect, type Region, union } from '../../graphics/rect.js';
import type { Surface } from './surface.js';

/** Drawing this many more pixels costs about as much as drawing a second rectangle. */
const PIXELS_A_RECTANGLE = 10_000;

/** One of the operations that make a frame, in a form that can be compared with another frame's. */
export interface FramePart {
  key: number;
  bounds: Rect;
}

/**
 * Lists what goes into the picture in `shown`. The core takes its temporary surfaces from a pool, in an order that
 * changes from frame to frame, so they are known by the order in which the frame fills them.
 */
export function frameParts(operations: readonly Operation[], shown: Surface): FramePart[] {
  const numbers = new Map<Surface, number>();
  let filled = 0;
  const numberOf = (surface: Surface): number => numbers.get(surface) ?? uniqueHash();
  const identify = ({ surface, content, aligned }: Input): number =>
    aligned && surface.temporary ? numberOf(surface) : content;
  const parts: FramePart[] = [];
  for (const operation of operations) {
    const { surface } = operation.target;
    // The stencil is cleared before the first mask of every frame, wherever that comes.
    if (!surface.temporary || (operation.kind === 'clear' && !operation.colour)) continue;
    const hash = new Hash().addHash(operation.key);
    for (const input of operation.inputs) hash.addHash(identify(input));
    if (operation.replacesAll) numbers.set(surface, filled++);
    parts.push({ key: hash.addHash(numberOf(surface)).value, bounds: operation.bounds });
  }
  parts.push({
    key: identify({ surface: shown, content: shown.content, aligned: true }),
    bounds: shown.rect,
  });
  return parts;
}

function include(rects: Rect[], added: Rect, maxRects: number): void {
  if (isEmpty(added) || rects.some((rect) => contains(rect, added))) return;
  const waste = (rect: Rect): number =>
    overlaps(rect, added) ? -Infinity : area(union(rect, added)) - area(rect) - area(added);
  const wastes = rects.map(waste);
  const least = Math.min(...wastes);
  if (least > PIXELS_A_RECTANGLE && rects.length < maxRects) rects.push(added);
  else include(rects, union(rects.splice(wastes.indexOf(least), 1)[0]!, added), maxRects);
}

/**
 * Where two frames may differ. Parts that both have in the same order are paired off. A pixel that no other part
 * touches goes through the same operations in both frames.
 */
export function changedRegion(
  before: readonly FramePart[],
  after: readonly FramePart[],
  maxRects: number,
): Region {
  const rects: Rect[] = [];
  let places: Map<number, number[]> | undefined;
  let next = 0;
  for (const { key, bounds } of after) {
    const match =
      before[next]?.key === key ? next : (places ??= placesByKey(before)).get(key)?.find((at) => at >= next);
    if (match === undefined) {
      include(rects, bounds, maxRects);
      continue;
    }
    while (next < match) include(rects, before[next++]!.bounds, maxRects);
    next++;
  }
  while (next < before.length) include(rects, before[next++]!.bounds, maxRects);
  return rects;
}

function placesByKey(parts: readonly FramePart[]): Map<number, number[]> {
  const places = new Map<number, number[]>();
  parts.forEach(({ key }, index) => places.get(key)?.push(index) ?? places.set(key, [index]));
  return places;
}
