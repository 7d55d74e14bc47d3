// What we add to a page's markup. box.css knows the same names.

/** `movie` or `failed` on the object that is a movie's box, and `hidden` on an embed that has a replacement. */
export const STATE = 'data-afterflash';
/** On the object that replaces an embed. */
export { EMBED_BOX } from '../../runtime/markup/flash-elements.js';
/** On a box: the simple selectors of the hidden elements whose styles it takes. */
export const ALIASES = 'data-afterflash-as';
/** On a box whose percentage height comes out as 0, because its parent has no height. */
export const TALL = 'data-afterflash-tall';
/** On an object that `adoptAll` skips. It starts only when it is passed to `adopt`. */
export const MANUAL = 'data-afterflash-manual';

/** The child of a box that holds the player or banner. */
export const STAGE_TAG = 'afterflash-movie';
/** Around alternative text, which CSS could not hide otherwise. */
export const TEXT_TAG = 'afterflash-text';

/** Beside alternative content, the line that says why the movie cannot play. */
export const NOTICE_TAG = 'afterflash-status';

export const PLUGIN_TAGS = 'object,embed';
