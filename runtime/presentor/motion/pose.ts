import type { Item, Point } from '../document/model.js';
import { clamp, mix, px, round } from '../dom.js';
import type { Bounds } from '../bounds.js';

export type Pose = Omit<Point, 'width' | 'height'>;

/** A point, with WIDTH and HEIGHT turned into scales of the content's natural size. */
export function poseOf(point: Point, { width, height }: Bounds): Pose {
  return {
    ...point,
    scaleX: point.width !== undefined && width ? point.width / width : point.scaleX,
    scaleY: point.height !== undefined && height ? point.height / height : point.scaleY,
  };
}

/** From -1 to 1, and the same for the same seed, so that a moment looks the same however it was reached. */
function noise(seed: number): number {
  const wave = Math.sin(seed * 12.9898) * 43758.5453;
  return 2 * (wave - Math.floor(wave)) - 1;
}

/** `seed` changes with each frame of the original movie. */
export function poseAt({ nodes }: Item, poses: Pose[], { phase, progress }: Moment, seed: number): Pose {
  const between = (name: keyof Pose): number => mix(poses[phase]![name], poses[phase + 1]![name], progress);
  const { value: shakes, twiggleX, twiggleY } = nodes.twiggleme;
  const x = between('x') + (shakes ? noise(seed + 0.25) * twiggleX : 0);
  const y = between('y') + (shakes ? noise(seed + 0.75) * twiggleY : 0);
  return {
    x: nodes.pixelrounded ? Math.round(x) : x,
    y: nodes.pixelrounded ? Math.round(y) : y,
    scaleX: between('scaleX'),
    scaleY: between('scaleY'),
    alpha: clamp(between('alpha')),
    rotation: between('rotation'),
  };
}

export function transformOf({ x, y, rotation, scaleX, scaleY }: Pose): string {
  return `translate(${px(x)},${px(y)}) rotate(${round(rotation)}deg) scale(${round(scaleX, 1e5)},${round(scaleY, 1e5)})`;
}

function corners({ x, y, width, height }: Bounds, pose: Pose): [x: number, y: number][] {
  const angle = (pose.rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [0, 1, 2, 3].map((corner) => {
    const across = (x + (corner & 1) * width) * pose.scaleX;
    const down = (y + (corner >> 1) * height) * pose.scaleY;
    return [pose.x + across * cos - down * sin, pose.y + across * sin + down * cos];
  });
}

/** The upright box on the stage that holds an item's box. */
export function boxOnStage(box: Bounds, pose: Pose): Bounds {
  const points = corners(box, pose);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** Whether no corner of a box moves by half a pixel between two poses, and it hardly fades. */
export function looksAlike(box: Bounds, from: Pose, to: Pose): boolean {
  const before = corners(box, from);
  const isNear = ([x, y]: [number, number], index: number): boolean =>
    Math.hypot(x - before[index]![0], y - before[index]![1]) < 0.5;
  return Math.abs(from.alpha - to.alpha) < 0.01 && corners(box, to).every(isNear);
}

/** How far an item's tweens have come. Progress is eased, so it may overshoot 0 and 1. */
export interface Moment {
  /** 0 from IN to START, 1 from START to END, 2 from END on. */
  phase: number;
  progress: number;
  /** Of the text's own entrance. */
  text: number;
  /** Of the background's own entrance. */
  background: number;
}
