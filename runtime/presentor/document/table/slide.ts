import { colour, extent, flag, number, path, seconds, size, text } from '../fields.js';

export const PRESET_ATTRIBUTES = {
  /** The number by which items call it. */
  nr: number(),
};

export const SLIDE_ATTRIBUTES = {
  /** The number by which `order` and links name it. Absent: its position in the document. */
  nr: number(),
  /** How long it runs. Absent: as long as its items. */
  duration: seconds(),
  /** How long it takes to leave. */
  outtime: seconds(0),
  /** It fades while it leaves. */
  fadeout: flag(false),
  /** The next slide waits until it has left. */
  awaitout: flag(false),
  /** The radius of its corners. */
  roundcornermask: size(0),
  /** Its background. Absent: transparent. */
  bgcolor: colour(),
  /** An MP3 that plays with it. */
  sound: path(),
  /** The sound fades in. */
  soundfadein: flag(false),
  /** The sound fades out. */
  soundfadeout: flag(false),
  /** Its picture in the menu. */
  thumbnail: path(),
  /** The tip on its menu button. */
  menutiptext: text(),
  /** The colour of the tip's text. */
  menutiptextcolor: colour(0),
  /** The width of the tip's text. Absent: it fits the text. */
  menutiptextwidth: extent(),
  /** Added to the tip's width. */
  menutipextraW: number(0),
  /** Added to the tip's height. */
  menutipextraH: number(0),
};
