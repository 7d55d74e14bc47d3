import type { Values } from '../document/fields.js';
import type { ENTRANCE } from '../document/table/text.js';
import { clamp, mix, px, round, setStyles } from '../dom.js';
import type { Bounds } from '../bounds.js';
import { transformOf } from './pose.js';

/** Draws a text's or background's own entrance on a layer that sits at the item's origin and holds `box`. */
export function drawEntrance(
  layer: HTMLElement,
  entrance: Values<typeof ENTRANCE>,
  box: Bounds,
  progress: number,
): void {
  const pivot = entrance.inrotatefromcenter ? 0.5 : 0;
  const pose = {
    x: mix(-entrance.inXmove, 0, progress),
    y: mix(-entrance.inYmove, 0, progress),
    scaleX: mix(entrance.inXscale, 1, progress),
    scaleY: mix(entrance.inYscale, 1, progress),
    rotation: mix(entrance.inrotation, 0, progress),
    alpha: entrance.infade ? clamp(progress) : 1,
  };
  setStyles(layer, {
    'transform-origin': `${px(box.x + pivot * box.width)} ${px(box.y + pivot * box.height)}`,
    transform: progress === 1 ? '' : transformOf(pose),
    opacity: round(pose.alpha),
  });
}
