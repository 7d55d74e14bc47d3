import type { FilterKind, FilterValues } from '../document/model.js';
import { type Attributes, clamp, round } from '../dom.js';
import type { Pose } from '../motion/pose.js';

/** A Flash filter. Its values have Tweener's names, with each colour as three channels such as `color_r`. */
export interface Filter {
  kind: FilterKind;
  values: FilterValues;
}

/** The transform under which a filter is drawn. Flash's filters neither scale nor turn with their object. */
export type FilterSpace = Pick<Pose, 'scaleX' | 'scaleY' | 'rotation'>;

export type Primitive = [tag: string, attributes: Attributes];

/** A filter's blur, as standard deviations, and its offset, in the filtered element's own pixels. */
export interface Geometry {
  sigmaX: number;
  sigmaY: number;
  dx: number;
  dy: number;
}

const SOURCE = 'SourceGraphic';
const MIN_SCALE = 0.05;

export function geometryOf({ values }: Filter, { scaleX, scaleY, rotation }: FilterSpace): Geometry {
  const unscaled = (length: number, scale: number): number =>
    round(length / (Math.abs(scale) < MIN_SCALE ? MIN_SCALE : scale), 100);
  const passes = clamp(Math.round(Number(values.quality ?? 1)), 0, 15);
  // Flash repeats a box blur, and this Gaussian has the same variance.
  const sigma = (width: unknown): number =>
    Math.sqrt((passes * (clamp(Number(width ?? 0), 1, 255) ** 2 - 1)) / 12);
  const angle = ((Number(values.angle ?? 0) - rotation) * Math.PI) / 180;
  const distance = Number(values.distance ?? 0);
  return {
    sigmaX: Math.abs(unscaled(sigma(values.blurX), scaleX)),
    sigmaY: Math.abs(unscaled(sigma(values.blurY), scaleY)),
    dx: unscaled(distance * Math.cos(angle), scaleX),
    dy: unscaled(distance * Math.sin(angle), scaleY),
  };
}

/** How far beyond its object a filter draws. */
export function reachOf({ sigmaX, sigmaY, dx, dy }: Geometry): number {
  return Math.ceil(3 * Math.max(sigmaX, sigmaY) + Math.hypot(dx, dy)) + 1;
}

export function channelsOf(values: FilterValues, name: string): number[] {
  return ['_r', '_g', '_b'].map((channel) => Math.round(clamp(Number(values[name + channel] ?? 0), 0, 255)));
}

const strengthOf = (values: FilterValues): number => round(clamp(Number(values.strength ?? 1), 0, 255));

function tint(values: FilterValues, colour: string, alpha: string, result: string): Primitive {
  const rows = channelsOf(values, colour).map((channel) => `0 0 0 0 ${round(channel / 255)}`);
  const opacity = round(clamp(Number(values[alpha] ?? 1)));
  return ['feColorMatrix', { values: `${rows.join(' ')} 0 0 0 ${opacity} 0`, result }];
}

function combine(operator: string, top: string, bottom: string, more?: Attributes): Primitive {
  return ['feComposite', { in: top, in2: bottom, operator, ...more }];
}

/** Puts the finished `effect` inside, outside or over the object, which a knockout leaves out. */
function finish(where: unknown, knockout: unknown): Primitive[] {
  if (where === 'inner') return [combine(knockout ? 'in' : 'atop', 'effect', SOURCE)];
  if (where === 'outer')
    return [knockout ? combine('out', 'effect', SOURCE) : combine('over', SOURCE, 'effect')];
  return knockout ? [] : [combine('over', 'effect', SOURCE)];
}

function shadow(values: FilterValues, { dx, dy }: Geometry): Primitive[] {
  const { inner, knockout, hideObject } = values;
  const strength = strengthOf(values);
  // An inner shadow is cast by everything that is not the object.
  const alpha = inner ? `${-strength} ${strength}` : `${strength} 0`;
  const where = inner ? 'inner' : hideObject && !knockout ? 'full' : 'outer';
  return [
    ['feOffset', { dx, dy }],
    ['feColorMatrix', { values: `${'0 '.repeat(18)}${alpha}` }],
    tint(values, 'color', 'alpha', 'effect'),
    ...finish(where, knockout || hideObject),
  ];
}

function bevel(values: FilterValues, { dx, dy }: Geometry): Primitive[] {
  const difference = { k2: strengthOf(values), k3: -strengthOf(values) };
  return [
    ['feOffset', { in: 'blurred', dx: -dx, dy: -dy, result: 'toward' }],
    ['feOffset', { in: 'blurred', dx, dy, result: 'away' }],
    combine('arithmetic', 'toward', 'away', difference),
    tint(values, 'highlightColor', 'highlightAlpha', 'lit'),
    combine('arithmetic', 'away', 'toward', difference),
    tint(values, 'shadowColor', 'shadowAlpha', 'dark'),
    combine('over', 'lit', 'dark', { result: 'effect' }),
    ...finish(values.type ?? 'inner', values.knockout),
  ];
}

export function primitivesOf({ kind, values }: Filter, geometry: Geometry): Primitive[] {
  const stdDeviation = `${geometry.sigmaX} ${geometry.sigmaY}`;
  if (kind === 'BLUR') return [['feGaussianBlur', { stdDeviation }]];
  return [
    ['feGaussianBlur', { in: 'SourceAlpha', stdDeviation, result: 'blurred' }],
    ...(kind === 'BEVEL' ? bevel : shadow)(values, geometry),
  ];
}
