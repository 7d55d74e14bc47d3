import type { Item } from '../document/model.js';
import { clamp, createSvg, cssColour, place } from '../dom.js';
import type { Bounds } from '../bounds.js';

type Background = NonNullable<Item['background']>;

function shiftsOf({ shiftTL, shiftTR, shiftBR, shiftBL }: Background): number[] {
  return [shiftTL ?? 0, shiftTR ?? 0, shiftBR ?? 0, shiftBL ?? 0];
}

/** How far its border and shifted corners stick out of its box. */
export function backgroundOverhang(background: Background): number {
  return background.border / 2 + Math.max(...shiftsOf(background).map((shift) => Math.abs(shift)));
}

export function drawBackground(layer: HTMLElement, background: Background, box: Bounds): void {
  const { width, height } = box;
  const svg = createSvg('svg', { class: 'shape', 'aria-hidden': true });
  // An SVG without width or height draws nothing, not even a border.
  place(svg, { ...box, width: width || 1, height: height || 1 });
  const paint = {
    fill: cssColour(background.color),
    stroke: cssColour(background.bordercolor),
    'stroke-width': background.border,
    opacity: clamp(background.alpha),
  };
  const shifts = shiftsOf(background);
  if (shifts.some(Boolean)) {
    const vertical = background.shiftdirection === 'vertical';
    const corners = [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ] as const;
    const points = corners.map(([x, y], index) =>
      vertical ? [x, y + shifts[index]!] : [x + shifts[index]!, y],
    );
    createSvg('polygon', { points: points.join(' '), 'stroke-linejoin': 'round', ...paint }, svg);
  } else {
    createSvg(
      'rect',
      { width, height, rx: Math.min(background.roundcorner, width / 2, height / 2), ...paint },
      svg,
    );
  }
  layer.replaceChildren(svg);
}
