import { ARIAL_WIDTHS, COURIER_WIDTHS, type LetterWidths, TIMES_WIDTHS } from './letter-widths.js';

export interface FontFamily {
  /** A CSS list of families. */
  css: string;
  /** Ascent and descent in ems. Default: those of the visitor's font. */
  lineHeights?: readonly [number, number];
  /** Default: those of the visitor's font. */
  widths?: LetterWidths;
  /** In ems. A thinner font is thickened. */
  minStem?: number;
}

const SANS = 'Arial, "Liberation Sans", Arimo, Helvetica, sans-serif';
const SERIF = '"Times New Roman", "Liberation Serif", Tinos, Times, serif';
const MONOSPACE = '"Courier New", "Liberation Mono", Cousine, Courier, monospace';

/** Courier New relies on hinting for its weight, and is barely visible at small sizes without it. */
const MIN_TYPEWRITER_STEM = 0.07;

export const ARIAL_LINE_HEIGHTS = [0.905, 0.212] as const;

/** Those of Windows's Japanese fonts. Today's have lines half as high again. */
const JAPANESE_LINE_HEIGHTS = [0.859, 0.141] as const;

const japanese = (css: string): FontFamily => ({ css, lineHeights: JAPANESE_LINE_HEIGHTS });

const KNOWN_FAMILIES: readonly [RegExp, FontFamily][] = [
  [/^(_sans|arial|helvetica|)$/, { css: SANS, lineHeights: ARIAL_LINE_HEIGHTS, widths: ARIAL_WIDTHS }],
  [/^(_serif|times( new)?( roman)?)$/, { css: SERIF, lineHeights: [0.891, 0.216], widths: TIMES_WIDTHS }],
  [
    /^(_typewriter|courier( new)?)$/,
    { css: MONOSPACE, lineHeights: [0.833, 0.3], widths: COURIER_WIDTHS, minStem: MIN_TYPEWRITER_STEM },
  ],
  [/^_ゴシック$/, japanese(`"MS PGothic", "Hiragino Kaku Gothic ProN", "Noto Sans CJK JP", ${SANS}`)],
  [/^_等幅$/, japanese(`"MS Gothic", Osaka-Mono, "Noto Sans Mono CJK JP", ${MONOSPACE}`)],
  [/^_明朝$/, japanese(`"MS PMincho", "Hiragino Mincho ProN", "Noto Serif CJK JP", "Yu Mincho", ${SERIF}`)],
];

/** Windows listed a font once for each code page, as in "Arial Cyr". */
const CODEPAGE_SUFFIX = / (baltic|ce|cyr|greek|tur)$/i;

const MONOSPACE_NAME = /courier|consol|mono\b|monospace|monaco|menlo|typewriter|fixedsys|terminal/i;
const SERIF_NAME =
  /serif|times|georgia|garamond|palatino|antiqua|bookman|baskerville|bodoni|cambria|schoolbook|minion|\bp?ming|mincho|明|宋|simsun|batang|바탕/i;

/**
 * The CSS fonts for a font that a movie names, with a fallback of the same kind. Quotes and backslashes in
 * the name are escaped already.
 */
export function fontFamily(given: string): FontFamily {
  const name = given.trim().replace(CODEPAGE_SUFFIX, '');
  const known = KNOWN_FAMILIES.find(([pattern]) => pattern.test(name.toLowerCase()));
  if (known) return known[1];
  const quoted = `"${name}"`;
  if (MONOSPACE_NAME.test(name)) return { css: `${quoted}, ${MONOSPACE}`, minStem: MIN_TYPEWRITER_STEM };
  return { css: `${quoted}, ${SERIF_NAME.test(name) && !/sans/i.test(name) ? SERIF : SANS}` };
}
