import { colour, extent, flag, number, oneOf, seconds, size, transition } from '../fields.js';
import { DEFAULT_TRANSITION } from '../values.js';

export const ENTRANCE = {
  /** The length of its own entrance, which starts with the item. */
  intime: seconds(0),
  /** It fades in. */
  infade: flag(false),
  /** It enters by moving this far to the right. */
  inXmove: number(0),
  /** It enters by moving this far down. */
  inYmove: number(0),
  /** The horizontal scale from which it enters. */
  inXscale: number(1),
  /** The vertical scale from which it enters. */
  inYscale: number(1),
  /** The angle from which it enters. */
  inrotation: number(0),
  /** It turns and scales around its centre, not its top left corner. */
  inrotatefromcenter: flag(false),
  /** The entrance's curve. */
  intransition: transition(DEFAULT_TRANSITION),
};

export const SHOWTEXT = {
  /** Moves the text to the right, without its background. */
  Xcorrection: number(0),
  /** Moves the text down, without its background. */
  Ycorrection: number(0),
  ...ENTRANCE,
  /** Clips the text to a rectangle during its entrance. */
  inmask: flag(false),
  /** That rectangle is the item's clickable area. */
  inmaskfromclickarea: flag(false),
  /** The rectangle's left edge. Absent: the text's. */
  inmaskxpos: number(),
  /** The rectangle's top edge. Absent: the text's. */
  inmaskypos: number(),
  /** The rectangle's width. Absent: the text's. */
  inmaskwidth: size(),
  /** The rectangle's height. Absent: the text's. */
  inmaskheight: size(),
};

export const BACKGROUND = {
  /** The radius of its corners. A shifted corner turns this off. */
  roundcorner: size(0),
  /** Its colour. */
  color: colour(0),
  /** The width of its border, centred on its edge. */
  border: size(0),
  /** The colour of its border. */
  bordercolor: colour(0),
  /** Its opacity. */
  alpha: number(1),
  /** Its left edge. Absent: the content's. */
  Xpos: number(),
  /** Its top edge. Absent: the content's. */
  Ypos: number(),
  /** Its width. Absent: the content's. */
  width: size(),
  /** Its height. Absent: the content's. */
  height: size(),
  /** Added to its width, half on each side. */
  extraW: number(0),
  /** Added to its height, half on each side. */
  extraH: number(0),
  ...ENTRANCE,
  /** Moves its top left corner. */
  shiftTL: number(),
  /** Moves its top right corner. */
  shiftTR: number(),
  /** Moves its bottom left corner. */
  shiftBL: number(),
  /** Moves its bottom right corner. */
  shiftBR: number(),
  /** The direction in which corners move. */
  shiftdirection: oneOf('horizontal', 'vertical')('horizontal'),
};

export const TITLE = {
  /** Its font, as for `fontMC`. */
  fontMC: size(1),
  /** Moves its text to the right. */
  shiftX: number(0),
  /** Moves its text down. */
  shiftY: number(0),
};

export const DESCRIPTION = {
  ...TITLE,
  /** The panel's colour. */
  backcolor: colour(0),
  /** The panel's opacity. */
  backalpha: number(0.7),
  /** The panel's width. Absent: the image's. */
  width: extent(),
  /** Added to the panel's height. */
  extraH: number(0),
  /** Puts the panel at the bottom of the image, not the top. */
  alignbottom: flag(false),
};
