import type { Item } from '../document/model.js';
import { type Pose, poseOf } from '../motion/pose.js';
import type { Bounds } from '../bounds.js';
import { grow, union } from '../bounds.js';

/** Where an item's parts lie around its origin. */
export interface Layout {
  /** Where the content's own origin goes. */
  offsetX: number;
  offsetY: number;
  content: Bounds;
  background?: Bounds;
  /** The content with its background: what a link covers. */
  area: Bounds;
  /** At IN, START, END and OUT. */
  poses: Pose[];
}

export function hasWords({ type }: Item): boolean {
  return type === 'text' || type === 'texteffect';
}

/** `natural` is what the content draws. */
export function layOut(item: Item, natural: Bounds): Layout {
  const { contentatcenter, pixelrounded, showtext } = item.nodes;
  const centring = (start: number, size: number): number => {
    const shift = contentatcenter ? -start - size / 2 : 0;
    return pixelrounded ? Math.round(shift) : shift;
  };
  const x = natural.x + centring(natural.x, natural.width);
  const y = natural.y + centring(natural.y, natural.height);
  const shape = item.background;
  const background =
    shape &&
    grow(
      {
        x: shape.Xpos ?? x,
        y: shape.Ypos ?? y,
        width: shape.width ?? natural.width,
        height: shape.height ?? natural.height,
      },
      shape.extraW / 2,
      shape.extraH / 2,
    );
  const content = hasWords(item)
    ? { ...natural, x: x + showtext.Xcorrection, y: y + showtext.Ycorrection }
    : { ...natural, x, y };
  return {
    offsetX: content.x - natural.x,
    offsetY: content.y - natural.y,
    content,
    background,
    area: union(content, background),
    poses: item.points.map((point) => poseOf(point, natural)),
  };
}
