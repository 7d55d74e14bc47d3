import { mix } from './maths.js';

/** One drawing of a letter, relative to its place in the text. Angles are in degrees. */
export interface Pose {
  x: number;
  y: number;
  scaleX: number;
  scaleY: number;
  rotation: number;
  skewX: number;
  skewY: number;
  alpha: number;
  /** Filters go from -1 (`_start` values) through 0 (in place) to 1 (`_fadeout`). Null is unfiltered. */
  stage: number | null;
  /** Drawn under the other letters. */
  behind?: boolean;
  /** Only this horizontal strip is drawn, in fractions of the letter's height. */
  strip?: readonly [top: number, bottom: number];
  /** A dot of the letter's colour is drawn instead. */
  spark?: 'square' | 'circle';
}

export const AT_REST: Pose = {
  x: 0,
  y: 0,
  scaleX: 1,
  scaleY: 1,
  rotation: 0,
  skewX: 0,
  skewY: 0,
  alpha: 1,
  stage: 0,
};

export const pose = (changes: Partial<Pose>): Pose => ({ ...AT_REST, ...changes });

/** Part of the way from a pose to the letter's place, turning the short way round. */
export function settle(from: Pose, amount: number): Pose {
  return {
    ...from,
    x: mix(from.x, 0, amount),
    y: mix(from.y, 0, amount),
    scaleX: mix(from.scaleX, 1, amount),
    scaleY: mix(from.scaleY, 1, amount),
    rotation: mix(from.rotation, Math.round(from.rotation / 360) * 360, amount),
    skewX: mix(from.skewX, 0, amount),
    skewY: mix(from.skewY, 0, amount),
    alpha: mix(from.alpha, 1, amount),
  };
}

export const faded = (from: Pose, alpha: number): Pose => ({ ...from, alpha: from.alpha * alpha });
