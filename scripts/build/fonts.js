/** Font files to ship in afterflash/fonts/, by the npm package that holds them under files/. */
export const FONT_FILES = {};
