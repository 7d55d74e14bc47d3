/** The key of a function on a running banner's element that gives the seconds since its slide started. The preview reads it. */
export const SLIDE_TIME = Symbol.for('afterflash.slideTime');
