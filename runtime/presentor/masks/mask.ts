import { clamp, round } from '../dom.js';
import type { Bounds } from '../bounds.js';
import type { Pose } from '../motion/pose.js';
import { ellipse, type MaskNode, planShapes, shapesAt } from './shapes.js';

const SOFT_EDGE = 1;
const TWO_SOFT_EDGES = 2;
const CIRCLE = 3;
/** The width of a soft edge, as a share of the distance that it crosses. */
const SOFTNESS = 0.4;

/** Gradient masks and `path()` clips need no image and no SVG reference, so every browser draws them alike. */
export interface MaskStyle {
  mask?: string;
  'clip-path'?: string;
}

export interface Mask {
  /** In seconds. A `delay` between shapes can make it longer than its phase. */
  length: number;
  enlarged?: boolean;
  styleAt(time: number): MaskStyle;
}

function softEdges({ value: type, flipX }: MaskNode, progress: number, hiding: boolean): string {
  const [behind, ahead] = hiding ? ['#0000', '#000'] : ['#000', '#0000'];
  const front = progress * (1 + SOFTNESS);
  const stop = (colour: string, position: number): string => `${colour} ${round(position * 100, 100)}%`;
  if (type === SOFT_EDGE)
    return `linear-gradient(to ${flipX ? 'left' : 'right'},${stop(behind, front - SOFTNESS)},${stop(ahead, front)})`;
  // Each half has one edge, which runs from its side to the middle, or the other way when flipped.
  const half = (side: string, direction: string): string =>
    `linear-gradient(to ${direction},${stop(behind, front - SOFTNESS)},${stop(ahead, front)}) ${side}/50.1% 100% no-repeat`;
  return flipX
    ? `${half('left', 'left')},${half('right', 'right')}`
    : `${half('left', 'right')},${half('right', 'left')}`;
}

/** Undefined for type 0. `pose` is the item's at START for an in-mask, and at END for one that is `hiding`. */
export function createMask(
  node: MaskNode,
  seconds: number,
  area: Bounds,
  pose: Pose,
  hiding: boolean,
): Mask | undefined {
  if (!node.value) return undefined;
  const { width, height } = area;
  if (node.value > CIRCLE) {
    const grid = planShapes(node, seconds, { ...pose, width, height });
    return {
      ...grid,
      styleAt: (time) => ({ 'clip-path': `path("${shapesAt(node, grid, area, time, hiding)}")` }),
    };
  }
  return {
    length: seconds,
    styleAt(time) {
      const progress = seconds ? clamp(time / seconds) : 1;
      if (node.value <= TWO_SOFT_EDGES) return { mask: softEdges(node, progress, hiding) };
      const radius = (Math.hypot(width, height) / 2) * (hiding ? 1 - progress : progress);
      return { 'clip-path': `path("${ellipse(width / 2, height / 2, radius, radius)}")` };
    },
  };
}
