import {
  colour,
  extent,
  flag,
  node,
  number,
  numbers,
  oneOf,
  path,
  seconds,
  size,
  text,
  transition,
  upTo,
} from '../fields.js';
import { DEFAULT_TRANSITION } from '../values.js';

const corner = oneOf('TL', 'TC', 'TR', 'BL', 'BC', 'BR');

const OFFSET = {
  /** Pixels to the right of its place. */
  offX: number(0),
  /** Pixels below its place. */
  offY: number(0),
};

const MENU = {
  /** Pictures instead of numbers. */
  usethumbnails: flag(false),
  /** Names each thumbnail `prefix` + slide `nr` + `extension`, instead of by the slide's `thumbnail`. */
  automatethumbnails: flag(false),
  /** The start of a thumbnail's path. */
  prefix: path('menuthumbs/'),
  /** The end of a thumbnail's path, with or without its dot. */
  extension: text('jpg'),
  /** The buttons' shape and font: square Silkscreen, rounded Arial, round Times, slanted Impact. */
  type: upTo(3)(0),
  /** Its place: top or bottom, then left, centre or right. */
  align: corner('TC'),
  ...OFFSET,
  /** Pixels between buttons. */
  spacing: number(4),
  /** Added to the width of a numbered button. */
  extrawidth: number(0),
  /** The height of the bar behind the buttons. Absent: it fits them. */
  bgheight: size(),
  /** The bar's colour. */
  bgcolor: colour(0xffffff),
  /** The bar's opacity. Absent: 1 if `bgheight` or `bgcolor` is given, else 0. */
  bgalpha: number(),
  /** The bar's sheen: none, glass, inverted glass, smooth, inverted smooth. */
  bgstyle: upTo(4)(0),
  /** The sheen's opacity. */
  bgstylealpha: number(1),
  /** A button's opacity. The current slide's button is opaque. */
  buttonalpha: number(0.85),
  /** A button's opacity under the pointer. */
  buttonalphaover: number(1),
  /** The menu's opacity. */
  menualpha: number(1),
  /** The menu's opacity while the pointer is over the trigger. */
  menualphaover: number(1),
  /** Where the pointer must be for `menualphaover`. */
  menualphatrigger: oneOf('canvas', 'menu')('canvas'),
  /** Previous and next buttons at the sides, with or without the menu. */
  addsidebuttons: flag(false),
  /** The vertical position of their centres. Absent: the middle. */
  sidebuttonsYpos: number(),
  /** Hides them while the pointer is outside the banner. */
  autohidesidebuttons: flag(false),
  /** Their opacity. */
  sidebuttonalpha: number(0.75),
  /** Their opacity under the pointer. */
  sidebuttonalphaover: number(1),
};

export const BASE_NODES = {
  /** The `nr` of each slide to play. Absent or empty: all, in document order. */
  order: numbers(),
  /** Plays the slides of `order` shuffled. */
  showrandom: flag(false),
  /** An absent IN or END alpha copies START, and OUT copies END. */
  noalphaisSTARTEND: flag(true),
  /** An alpha that is neither given nor copied is 1, not 0. */
  noalphais1: flag(true),
  /** An absent IN or END scale copies START, and OUT copies END. */
  noscaleisSTARTEND: flag(true),
  /** A scale that is neither given nor copied is 1, not 0. */
  noscaleis1: flag(true),
  /** An absent IN or END position copies START, and OUT copies END. Otherwise it is 0. */
  noposisSTARTEND: flag(true),
  /** The width to which the banner is clipped. Absent: the movie's or the element's. */
  maskwidth: extent(),
  /** The height to which the banner is clipped. Absent: the movie's or the element's. */
  maskheight: extent(),
  /** The stylesheet for items with `css`, and for `@font-face`. */
  cssfile: path('bannerstyles.css'),
  /** A button for each slide. */
  buttonmenu: node(flag(false), MENU),
  /** Moves on when a slide's `duration` is over. */
  autonext: flag(true),
  /** A dial that shows the slide's progress. */
  addclock: node(flag(false), {
    /** Its place. */
    align: corner('BR'),
    ...OFFSET,
  }),
  /** A mute button. */
  addmute: node(flag(false), {
    /** Its place. */
    align: corner('BL'),
    ...OFFSET,
  }),
  /** Clicking the clock pauses and resumes. */
  addpause: flag(false),
  /** Videos stop while the banner is paused. */
  pausevideos: flag(false),
  /** How long a slide fades when the visitor leaves it. */
  fadeoutslidetime: seconds(0),
  /** For an `intime` that names no transition. */
  default_transition_in: transition(DEFAULT_TRANSITION),
  /** For a `duration` that names no transition. */
  default_transition_start: transition(DEFAULT_TRANSITION),
  /** For an `outtime` that names no transition. */
  default_transition_out: transition(DEFAULT_TRANSITION),
  /** An item's `showtext` keeps the attributes of its presets' `showtext`. */
  pr_auto_atr_text: flag(true),
  /** The same for `textbackground`. */
  pr_auto_atr_textback: flag(true),
  /** The same for `standardbackground`. */
  pr_auto_atr_standardback: flag(true),
  /** Covers each link with red of this opacity. */
  clickareaalpha: number(0),
};
