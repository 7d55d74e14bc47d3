import type { Motion } from './effect.js';
import { chance, easeIn, easeInOut, easeOut, mix, progress, upTo } from './maths.js';
import type { Shared } from './parameters.js';
import { faded, type Pose, pose } from './pose.js';

const SPARKS = 8;

export interface Leaver {
  index: number;
  count: number;
  /** Its centre, from the item's origin. */
  x: number;
  y: number;
}

/** One of the four ways to leave, for a letter or its mirror image. `done` goes from 0 to 1. */
type Exit = (done: number, target: Pose, values: Shared, letter: Leaver) => Pose[];

function toward(target: Pose, amount: number, done: number): Pose {
  return pose({
    x: target.x * amount,
    y: target.y * amount,
    scaleX: mix(1, target.scaleX, amount),
    scaleY: mix(1, target.scaleY, amount),
    rotation: target.rotation * amount,
    alpha: mix(1, target.alpha, easeIn(done)),
    stage: done,
  });
}

const drift: Exit = (done, target) => [toward(target, easeIn(done), done)];

const gather: Exit = (done, target, values, { index, x, y }) => {
  const scatter = (reach: number, bothWays: boolean, axis: string): number =>
    mix(bothWays ? -reach : 0, reach, chance(index, axis));
  const pointX =
    values.outPoint_Xpos + scatter(values.outPoint_Xextra, values.outPoint_Xextra_domir, 'point x');
  const pointY =
    values.outPoint_Ypos + scatter(values.outPoint_Yextra, values.outPoint_Yextra_domir, 'point y');
  const amount = easeInOut(done);
  const arc = Math.sin(amount * Math.PI);
  const flying = toward({ ...target, x: pointX - x, y: pointY - y }, amount, done);
  flying.x += arc * values.outPoint_extraarchor;
  flying.y += arc * values.outPoint_extraarcver;
  return [flying];
};

const explode: Exit = (done, target, values, { index }) => {
  const shapes: Pose['spark'][] = [];
  if (values.outExp_dosquares) shapes.push('square');
  if (values.outExp_docircles) shapes.push('circle');
  const popped = progress(done, 0.3);
  const sparks = upTo(SPARKS).map((spark) => {
    const angle = ((spark + chance(index, `angle ${spark}`)) / SPARKS) * 2 * Math.PI;
    const reach = mix(0.3, 1, chance(index, `reach ${spark}`)) * easeOut(done);
    const shape = shapes[spark % shapes.length];
    const scale = mix(0.5, 1.2, chance(index, `size ${spark}`)) * (1 - done / 2) * (shape ? 1 : 0.5);
    return pose({
      x: Math.cos(angle) * reach * target.x,
      y: Math.sin(angle) * reach * target.y,
      scaleX: scale,
      scaleY: scale,
      rotation: (spark % 2 ? 180 : -180) * done,
      alpha: mix(1, target.alpha, easeIn(done)) * progress(done, 0.1),
      stage: null,
      spark: shape,
    });
  });
  return [toward({ ...target, x: 0, y: 0, alpha: 0 }, popped, popped), ...sparks];
};

const slice: Exit = (done, target, { outMsk_dups: strips, outMsk_spread: spread, outMsk_scale: scale }) =>
  upTo(strips).map((strip) => {
    const x = strip % 2 ? -spread : spread;
    const y = spread * ((strip + 0.5) / strips - 0.5);
    const end = { ...target, x, y, scaleX: scale, scaleY: scale };
    return { ...toward(end, easeInOut(done), done), strip: [strip / strips, (strip + 1) / strips] };
  });

/** By `out_type`, from 1. */
const EXITS = [drift, gather, explode, slice];

function targetOf(values: Shared, { index, count }: Leaver): Pose {
  const pick = (name: 'Xpos' | 'Ypos' | 'Xscale' | 'Yscale' | 'alpha' | 'rot'): number =>
    mix(values[`out_min${name}`], values[`out_max${name}`], chance(index, name));
  const rising = values.dooutinc ? (index + 1) / count : 1;
  const falling = values.dooutdec ? (count - index) / count : 1;
  const reach = values.dooutinc && values.dooutdec ? Math.min(1, 2 * rising, 2 * falling) : rising * falling;
  return pose({
    x: pick('Xpos') * reach,
    y: pick('Ypos') * reach,
    scaleX: pick('Xscale'),
    scaleY: pick(values.out_matchYscale ? 'Xscale' : 'Yscale'),
    rotation: pick('rot') * reach,
    alpha: pick('alpha'),
  });
}

export function lettersOut(values: Shared, letter: Leaver): Motion {
  const exit = EXITS[values.out_type - 1] ?? drift;
  const target = targetOf(values, letter);
  const length = mix(values.out_mindur, values.out_maxdur, chance(letter.index, 'exit time'));
  const mirror = (from: Pose): Pose => ({
    ...from,
    x: values.outaltflipX ? -from.x : from.x,
    y: values.outaltflipY ? -from.y : from.y,
    rotation: values.outaltfliprot ? -from.rotation : from.rotation,
  });
  return {
    length,
    poses(frame) {
      const done = progress(frame, length);
      const poses = exit(done, target, values, letter);
      if (values.outaltdouble)
        return [...poses, ...poses.map((one) => faded(mirror(one), progress(done, 0.1)))];
      return values.outalternate && letter.index % 2 === 1 ? poses.map(mirror) : poses;
    },
  };
}
