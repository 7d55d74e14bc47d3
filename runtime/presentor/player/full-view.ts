import { itemLength } from '../document/items.js';
import type { Item, Slide } from '../document/model.js';

/** Most text effects have their letters in place during this span of seconds. */
const EFFECT_AT_REST = [2.9, 3] as const;

/** The span of the slide's time in which an item has entered and not begun to leave. */
function spanOf(item: Item): [from: number, to: number] {
  const { delay, intime, duration, showtext, outmask, oncomplete_invisible } = item.nodes;
  const [end, out] = [item.points[2]!, item.points[3]!];
  const stays =
    !oncomplete_invisible && !outmask.value && out.alpha >= end.alpha && out.x === end.x && out.y === end.y;
  const from = Math.max(
    intime.value,
    showtext.intime,
    item.background?.intime ?? 0,
    item.effect ? EFFECT_AT_REST[0] : 0,
  );
  // Just before END, because an item without `outtime` is already at OUT there.
  const leaves = stays && out.scaleX && out.scaleY ? Infinity : intime.value + duration.value - 0.001;
  const to = Math.min(leaves, item.effect ? Math.max(from, EFFECT_AT_REST[1]) : Infinity);
  return [delay + Math.min(from, itemLength(item) || from), delay + to];
}

/** The first and last moment at which the most items are fully shown. A paused or held slide stops there. */
export function fullView({ items, duration }: Slide): { first: number; last: number } {
  const spans = items.map(spanOf);
  const view = { first: 0, last: duration };
  let most = 0;
  for (const time of spans
    .flat()
    .map((edge) => Math.max(0, Math.min(edge, duration)))
    .sort((a, b) => a - b)) {
    const count = spans.filter(([from, to]) => from <= time && time <= to).length;
    if (count > most) view.first = time;
    if (count >= most && count) [most, view.last] = [count, time];
  }
  return view;
}
