// What `afterflash migrate` writes beside a Presentor movie. It is a stored format: every later release must read it.
import type { MovieFonts } from './families.js';

export const STORED_FONTS = { format: 'afterflash-fonts', version: 1 } as const;
/** Added to the movie's name. */
export const STORED_FONTS_ENDING = '.fonts.json';

/** Each `file` is a URL relative to this list. */
export interface StoredFonts extends MovieFonts<string> {
  format: string;
  version: number;
  /** The size of the movie that they were made from. */
  movieBytes: number;
}

/** Undefined if this release cannot use it, or the movie has been replaced since. */
export function readStoredFonts(text: string, movieBytes?: number): StoredFonts | undefined {
  const stored = JSON.parse(text) as StoredFonts | null;
  const isUsable = stored?.format === STORED_FONTS.format && stored.version <= STORED_FONTS.version;
  return isUsable && stored.movieBytes === (movieBytes ?? stored.movieBytes) ? stored : undefined;
}
