import { LIMITS } from './limits.js';

export interface NumberParameter {
  /** A `choice` outside its range is unusable. Other numbers are brought into theirs. */
  kind: 'number' | 'count' | 'choice' | 'colour';
  initial: number;
  min: number;
  max: number;
}
export type Parameter =
  NumberParameter | { kind: 'flag'; initial: boolean } | { kind: 'ranges'; initial: string };
export type ParameterTable = Record<string, Parameter>;
export type Value = Parameter['initial'];
export type Values<Table extends ParameterTable> = { [Name in keyof Table]: Table[Name]['initial'] };

const ranged =
  (kind: NumberParameter['kind'], lowest: number, highest: number) =>
  (initial: number, min = lowest, max = highest): NumberParameter => ({ kind, initial, min, max });

const number = ranged('number', -10_000, 10_000);
const size = ranged('number', 0, 10_000);
const frames = ranged('number', 0, 1_000_000);
const scale = ranged('number', -LIMITS.scale, LIMITS.scale);
const fraction = ranged('number', 0, 1);
const skew = ranged('number', -80, 80);
const blur = ranged('number', 0, 255);
const strength = ranged('number', 0, 255);
const quality = ranged('count', 1, 15);
const copies = ranged('count', 1, LIMITS.copies);
const repeats = ranged('count', 1, LIMITS.repeats);
const choice = ranged('choice', 0, 0);
const colour = ranged('colour', 0, 0xffffff);
const flag = (initial: boolean): { kind: 'flag'; initial: boolean } => ({ kind: 'flag', initial });

const START_DELAY = { minstartdelay: frames(0), maxstartdelay: frames(0), resync: flag(true) };
const ALTERNATION = { alternate: flag(false), altflipX: flag(false), altflipY: flag(true) };

export const BOINK = {
  ...START_DELAY,
  dur: frames(16),
  startscale: scale(0.25),
  startalpha: fraction(1),
  bounceduration: frames(4),
  bouncedistance: number(5),
  bouncefactor: fraction(0.6),
  Xdistance: number(100),
  Ydistance: number(0),
  doYbounce: flag(false),
};

export const BUMP = {
  ...START_DELAY,
  ...ALTERNATION,
  minfadein: frames(0),
  maxfadein: frames(0),
  partduration: frames(8),
  startalpha: fraction(1),
  startscale: scale(1),
  moves: repeats(3),
  startangle: number(0),
  step: number(-90),
  movedistance: number(100),
  dotrail: flag(false),
  trail: copies(4, 0),
  traildelay: frames(1),
  trailstartalpha: fraction(0.75),
  trailendalpha: fraction(0.1),
  filterpermove: flag(false),
  filterdups: flag(false),
};

export const DNA = {
  dur: frames(24),
  turns: number(3, 0, LIMITS.repeats),
  interval: frames(0),
  cw: flag(true),
  scalefront: scale(1.5),
  scaleback: scale(0.5),
  alphafront: fraction(1),
  alphaback: fraction(0.5),
  rotheight: number(50),
  skewver: skew(0),
  rotwidth: number(20),
  skewhor: skew(0),
  offsetX: number(-25),
  double: flag(true),
  out: frames(6),
  filterpermove: flag(false),
};

export const DOUBLE = {
  ...START_DELAY,
  dur: frames(24),
  startangle: number(90),
  step: number(-15),
  Xrad: number(50),
  Yrad: number(50),
  decreaserad: flag(false),
  startXscale: scale(0.25),
  startYscale: scale(0.25),
  endXscale: scale(1),
  endYscale: scale(1),
  startalpha: fraction(1),
  endalpha: fraction(1),
  fixedrotation: flag(false),
  startrotation: number(-360),
  endrotation: number(0),
  mirrorrot: flag(false),
  out: frames(8),
};

export const FIVE_DIRECTIONS = {
  ...ALTERNATION,
  dur: frames(20),
  startXscale: scale(1),
  startYscale: scale(1),
  endXscale: scale(0.25),
  endYscale: scale(0.25),
  startalpha: fraction(0.75),
  endalpha: fraction(0.25),
  distanceX: number(100),
  distanceY: number(100),
  factorA: scale(0.7),
  factorB: scale(0.4),
  altfliprot: flag(true),
};

const LAYOUT = {
  fontframe: choice(1, 0, 99),
  fixXpos: flag(false),
  fixYpos: flag(false),
  showXcenter: number(0),
  showYcenter: number(0),
  aligntype: choice(0, 0, 2),
  starttype: choice(0, 0, 4),
  letterdelay: frames(1),
  byword: flag(false),
  letterspace: number(1),
  linespace: number(20),
  lettercolor: colour(0),
  letoverride: { kind: 'ranges' as const, initial: '' },
  pause1: frames(60),
  doloop: flag(false),
  pause2: frames(60),
};

const LETTERS_OUT = {
  dolettersout: flag(true),
  out_type: choice(1, 1, 4),
  out_mindur: frames(12),
  out_maxdur: frames(12),
  out_minXpos: number(50),
  out_maxXpos: number(50),
  out_minYpos: number(-50),
  out_maxYpos: number(-50),
  out_minXscale: scale(2),
  out_maxXscale: scale(2),
  out_minYscale: scale(2),
  out_maxYscale: scale(2),
  out_minalpha: fraction(0),
  out_maxalpha: fraction(0),
  out_minrot: number(0),
  out_maxrot: number(0),
  out_matchYscale: flag(false),
  dooutinc: flag(false),
  dooutdec: flag(false),
  outalternate: flag(false),
  outaltflipX: flag(true),
  outaltflipY: flag(true),
  outaltfliprot: flag(true),
  outaltdouble: flag(false),
  outPoint_Xpos: number(100),
  outPoint_Ypos: number(50),
  outPoint_Xextra: number(25),
  outPoint_Yextra: number(25),
  outPoint_extraarchor: number(0),
  outPoint_extraarcver: number(0),
  outPoint_Xextra_domir: flag(true),
  outPoint_Yextra_domir: flag(false),
  outExp_dosquares: flag(false),
  outExp_docircles: flag(true),
  outMsk_dups: copies(4),
  outMsk_spread: number(10),
  outMsk_scale: scale(1),
};

/** A filter parameter with three values: `_start` on entering, its own in place, `_fadeout` on leaving. */
function staged<Name extends string>(
  name: Name,
  rest: NumberParameter,
  moving = rest.initial,
): Record<Name | `${Name}_start` | `${Name}_fadeout`, NumberParameter> {
  const end = { ...rest, initial: moving };
  return { [name]: rest, [`${name}_start`]: end, [`${name}_fadeout`]: end } as ReturnType<
    typeof staged<Name>
  >;
}

const FILTERS = {
  doFblur: flag(false),
  Fblur_matchY: flag(false),
  Fblur_quality: quality(1),
  ...staged('Fblur_minblurX', blur(0), 20),
  ...staged('Fblur_maxblurX', blur(0), 20),
  ...staged('Fblur_minblurY', blur(0), 20),
  ...staged('Fblur_maxblurY', blur(0), 20),

  doFsh: flag(false),
  Fsh_blurX: blur(4),
  Fsh_blurY: blur(4),
  Fsh_color: colour(0),
  Fsh_hideObject: flag(false),
  Fsh_inner: flag(false),
  Fsh_knockout: flag(false),
  Fsh_quality: quality(1),
  ...staged('Fsh_alpha', fraction(0.2)),
  ...staged('Fsh_angle', number(25)),
  ...staged('Fsh_distance', number(10, -255, 255)),
  ...staged('Fsh_strength', strength(1)),

  doFbevel: flag(false),
  Fbev_angle: number(45),
  Fbev_highlightColor: colour(0xffffff),
  Fbev_highlightAlpha: fraction(0.8),
  Fbev_knockout: flag(false),
  Fbev_quality: quality(1),
  Fbev_shadowAlpha: fraction(0.8),
  Fbev_shadowColor: colour(0),
  Fbev_type: choice(0, 0, 2),
  ...staged('Fbev_blurX', blur(5)),
  ...staged('Fbev_blurY', blur(5)),
  ...staged('Fbev_distance', number(5, -255, 255), 2),
  ...staged('Fbev_strength', strength(5)),

  doFglow: flag(false),
  Fglow_color: colour(0),
  Fglow_inner: flag(false),
  Fglow_knockout: flag(false),
  Fglow_quality: quality(1),
  ...staged('Fglow_alpha', fraction(1)),
  ...staged('Fglow_blurX', blur(6)),
  ...staged('Fglow_blurY', blur(6)),
  ...staged('Fglow_strength', strength(2)),
};

const MORPH = {
  dodisplace: flag(false),
  displacetype: choice(1, 1, 5),
  disP_powerXstart: number(200, -1000, 1000),
  disP_powerYstart: number(200, -1000, 1000),
  disP_powerXend: number(0, -1000, 1000),
  disP_powerYend: number(0, -1000, 1000),
  disP_dur: frames(96),
  disP_durout: frames(96),
  disP_startX: number(200),
  disP_endX: number(0),
  disP_startY: number(0),
  disP_endY: number(0),
  disP_startwidth: size(400),
  disP_startheight: size(400),
  disP_endwidth: size(0),
  disP_endheight: size(0),
  disP_startrot: number(0),
  disP_endrot: number(0),
};

export const SHARED = { ...LAYOUT, ...LETTERS_OUT, ...FILTERS, ...MORPH };
export type Shared = Values<typeof SHARED>;

/** A parameter that several effects have is of the same type in all of them. */
export const EVERY_PARAMETER: ParameterTable = {
  ...BOINK,
  ...BUMP,
  ...DNA,
  ...DOUBLE,
  ...FIVE_DIRECTIONS,
  ...SHARED,
};
