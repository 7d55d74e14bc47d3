import {
  extent,
  type Fields,
  flag,
  html,
  node,
  number,
  numbers,
  oneOf,
  parameters,
  path,
  presence,
  seconds,
  size,
  text,
  transition,
  upTo,
} from '../fields.js';
import { BACKGROUND, DESCRIPTION, SHOWTEXT, TITLE } from './text.js';

export const POINTS = ['in', 'start', 'end', 'out'] as const;

export const ITEM_ATTRIBUTES = {
  /** What the item shows. Required. */
  filetype: oneOf('image', 'swf', 'texteffect', 'text', 'video')(),
};

const PHASE = {
  /** One of Tweener's 42 curves. Absent: the `default_transition_…` of this phase. */
  transition: transition(),
};

const MASK = {
  /** The time between the starts of two shapes. Absent: they are spread over the phase. */
  delay: seconds(),
  /** Mirrors the mask from left to right. */
  flipX: flag(false),
  /** Mirrors the mask from top to bottom. */
  flipY: flag(false),
  /** The size of a shape of types 4 to 7. */
  elementsize: extent(50),
  /** The shapes' order: first to last, alternately from both ends, from both ends at once, from the centre. */
  sequence: upTo(3)(0),
};

const FILTER = {
  /** Leaves the item's background unfiltered. Absent: as at the point before. */
  contentonly: flag(),
};

/** Each exists with the prefixes `in`, `start`, `end` and `out`. */
export const POINT_NODES = {
  /** The horizontal position. It wins over a move. */
  X: number(),
  /** The vertical position. It wins over a move. */
  Y: number(),
  /** The horizontal scale, where 1 is the natural size. */
  XSCALE: number(),
  /** The vertical scale, where 1 is the natural size. */
  YSCALE: number(),
  /** The width at this point only. It wins over the scale. */
  WIDTH: number(),
  /** The height at this point only. It wins over the scale. */
  HEIGHT: number(),
  /** The opacity, from 0 to 1. */
  ALPHA: number(),
  /** The rotation, in degrees clockwise. */
  ROT: number(),
  /** A blur. */
  FilterBLUR: node(parameters(), FILTER),
  /** A bevel. */
  FilterBEVEL: node(parameters(), FILTER),
  /** A glow. */
  FilterGLOW: node(parameters(), FILTER),
  /** A drop shadow. */
  FilterDROPSHADOW: node(parameters(), FILTER),
};

/** Each exists with the prefixes `in`, `start` and `end`. */
export const MOVE_NODES = {
  /** How far the item moves to the right in the phase that starts at this point. */
  XMOVE: number(),
  /** How far the item moves down in the phase that starts at this point. */
  YMOVE: number(),
};

export const OTHER_ITEM_NODES = {
  /** Presets to apply, in this order, before the item's own nodes. */
  preset: numbers(),
  /** The file of an image, movie, text effect or video. */
  filename: path(),
  /** The time from the slide's start until the item appears. */
  delay: seconds(0),
  /** The length of the phase from IN to START. */
  intime: node(seconds(0), PHASE),
  /** The length of the phase from START to END. */
  duration: node(seconds(0), PHASE),
  /** The length of the phase from END to OUT. */
  outtime: node(seconds(0), PHASE),
  /** The item's position is its centre, not its top left corner. */
  contentatcenter: flag(false),
  /** Rounds its position to whole pixels. */
  pixelrounded: flag(false),
  /** Shakes it. */
  twiggleme: node(flag(false), {
    /** The largest horizontal shake. */
    twiggleX: number(2),
    /** The largest vertical shake. */
    twiggleY: number(2),
  }),
  /** Removes it after OUT. */
  oncomplete_invisible: flag(false),
  /** Reveals it during `intime`: none, a soft edge, two soft edges, a circle, circles, squares, columns, rows. */
  inmask: node(upTo(7)(0), MASK),
  /** Hides it during `outtime`, with the same types. */
  outmask: node(upTo(7)(0), MASK),
  /** The address that a click opens. */
  link: node(text(), {
    /** The window or frame in which it opens. */
    target: text('_self'),
    /** The link is the `nr` of a slide. */
    internalslide: flag(false),
  }),
  /** An image is whole, fades out to the right, or fades out to the left. */
  fill: upTo(2)(0),
  /** The heading of an image's description. */
  title: node(html(), TITLE),
  /** Shown over an image on hover and focus. */
  description: node(html(), DESCRIPTION),
  /** The words of a text or text effect. */
  showtext: node(html(), SHOWTEXT),
  /** A text's font: Silkscreen, Arial, Times New Roman, Impact, or one that the movie or the page adds. */
  fontMC: size(1),
  /** Formats a text with `cssfile`. */
  css: flag(false),
  /** The alignment of a text's lines. */
  align: oneOf('left', 'center', 'right', 'justify')('left'),
  /** The width at which a text wraps. Absent: it does not wrap. */
  textfieldwidth: extent(),
  /** A shape behind a text or text effect. */
  textbackground: node(presence(false), BACKGROUND),
  /** A shape behind an image, movie or video. */
  standardbackground: node(presence(false), BACKGROUND),
  /** Text effect presets to apply, in this order, before the variation. */
  texteffectpreset: numbers(),
  /** A text effect's parameters. They win over presets and the variation. */
  parameters: node(parameters(), {
    /** One of the effect's own sets of parameters. */
    variationname: text(),
    /** Scales the whole effect. */
    rescale: number(),
  }),
  /** Controls over a video. */
  addvideocontrols: node(flag(false), {
    /** A play and pause button. */
    showplaybutton: flag(true),
    /** A progress bar. */
    showprogressbar: flag(true),
    /** Shortens the bar. */
    x_cut: number(0),
    /** Moves the controls to the right. */
    x_off: number(0),
    /** Moves the controls down. */
    y_off: number(0),
  }),
  /** A video starts again at its end. */
  loop: flag(false),
  /** A video starts by itself. */
  autoplay: flag(true),
};

type Prefixed<Prefix extends string, Table> = {
  [Name in keyof Table & string as `${Prefix}${Name}`]: Table[Name];
};

function prefixed<Prefix extends string, Table extends Fields>(
  prefixes: readonly Prefix[],
  table: Table,
): Prefixed<Prefix, Table> {
  const entries = prefixes.flatMap((prefix) =>
    Object.entries(table).map(([name, field]) => [prefix + name, field]),
  );
  return Object.fromEntries(entries) as Prefixed<Prefix, Table>;
}

/** The nodes of a `slideitem` or a `preset`. */
export const ITEM_NODES = {
  ...OTHER_ITEM_NODES,
  ...prefixed(POINTS, POINT_NODES),
  ...prefixed(['in', 'start', 'end'], MOVE_NODES),
};
