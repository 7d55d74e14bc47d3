import { colour, flag, number, oneOf } from '../fields.js';

const BLUR = {
  /** The width of the blur. */
  blurX: number(0),
  /** The height of the blur. */
  blurY: number(0),
  /** How many times the blur is applied. */
  quality: number(1),
};

const OFFSET = {
  /** The direction of the shadow, in degrees clockwise from the right. */
  angle: number(45),
  /** The length of the shadow. */
  distance: number(0),
};

const KNOCKOUT = {
  /** Cuts the item out of the result. */
  knockout: flag(false),
};

const HALO = {
  ...BLUR,
  ...KNOCKOUT,
  /** The colour's opacity. */
  alpha: number(1),
  /** Draws inside the item's edge. */
  inner: flag(false),
};

/** Tweener's filter shortcuts. Each colour also has its channels, as in `color_r`, `color_g` and `color_b`. */
export const FILTER_PARAMETERS = {
  BLUR,
  BEVEL: {
    ...BLUR,
    ...OFFSET,
    ...KNOCKOUT,
    /** The colour of the lit edge. */
    highlightColor: colour(0xffffff),
    /** The opacity of the lit edge. */
    highlightAlpha: number(1),
    /** The colour of the dark edge. */
    shadowColor: colour(0),
    /** The opacity of the dark edge. */
    shadowAlpha: number(1),
    /** Multiplies the edges. When a first node names it, it tweens from 2. */
    strength: number(1),
    /** On which side of the item's edge it is drawn. */
    type: oneOf('inner', 'outer', 'full')('inner'),
  },
  GLOW: {
    ...HALO,
    /** The glow's colour. */
    color: colour(0xff0000),
    /** Multiplies the glow. */
    strength: number(2),
  },
  DROPSHADOW: {
    ...HALO,
    ...OFFSET,
    /** The shadow's colour. */
    color: colour(0),
    /** Multiplies the shadow. */
    strength: number(1),
    /** Draws the shadow alone. */
    hideObject: flag(false),
  },
};
