import type { TextEffect } from '../document/model.js';
import type { Warn } from '../document/warnings.js';
import type { Bounds } from '../bounds.js';
import { choreograph } from './choreography.js';
import { type Layout, layOut, LETTER_HEIGHT, type Measure } from './layout.js';
import { clamp } from './maths.js';
import { type Morph, morphAt } from './morph.js';
import type { Shared } from './parameters.js';
import type { Pose } from './pose.js';
import { readEffect } from './read-effect.js';

/** How far from the text's box a morph is drawn. Its cost grows with its area. */
const MORPH_REACH = 400;

export interface Picture {
  /** For each piece of the layout, its drawings. */
  poses: Pose[][];
  morph?: Morph;
}

export interface Scene extends Layout {
  at: (frame: number) => Picture;
}

/** An item's effect and parameters, which need the fonts before they can become a scene. */
export interface Plan {
  values: Shared;
  arrange(measure: Measure): Scene;
}

export function planEffect(fileName: string | undefined, source: TextEffect, warn: Warn): Plan {
  const { effect, values } = readEffect(fileName, source, warn);
  return {
    values,
    arrange(measure) {
      const layout = layOut(source.text, values, measure, (message) => warn('too-large', message));
      const momentAt = choreograph(layout.pieces, values, (index) => effect.entrance(values, index));
      return {
        ...layout,
        at(frame) {
          const { poses, morph } = momentAt(frame);
          return { poses, morph: morphAt(values, morph) };
        },
      };
    },
  };
}

/** A box around all that a morphed picture draws. */
export function extentOf({ pieces, bounds }: Layout, { poses, morph }: Picture): Bounds {
  const spill = LETTER_HEIGHT + (morph?.power ?? 0) / 2;
  let [left, top, right, bottom] = [bounds.x, bounds.y, bounds.x + bounds.width, bounds.y + bounds.height];
  pieces.forEach((piece, index) => {
    for (const { x, y, scaleX, scaleY } of poses[index] ?? []) {
      const reach = Math.hypot(piece.width * scaleX, LETTER_HEIGHT * scaleY) / 2 + spill;
      [left, right] = [Math.min(left, piece.x + x - reach), Math.max(right, piece.x + x + reach)];
      [top, bottom] = [Math.min(top, piece.y + y - reach), Math.max(bottom, piece.y + y + reach)];
    }
  });
  const near = (edge: number, start: number, length: number): number =>
    Math.round(clamp(edge, start - MORPH_REACH, start + length + MORPH_REACH));
  const [x, y] = [near(left, bounds.x, bounds.width), near(top, bounds.y, bounds.height)];
  return {
    x,
    y,
    width: near(right, bounds.x, bounds.width) - x,
    height: near(bottom, bounds.y, bounds.height) - y,
  };
}
