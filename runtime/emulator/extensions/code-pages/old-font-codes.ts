import type { CoreFunctions } from '../../core/core-functions.js';
import { letterCodes } from './encodings.js';

/**
 * A font in a Flash 5 movie lists its letters by their codes in the code page, which the core takes for Unicode: see
 * `from_swf_tag` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/font.rs.
 * Checked by "a Flash 5 movie's strings and fonts are read in the page's code page".
 *
 * `oldEncoding` is the address of the encoding that the core gives to old movies.
 */
export function mapOldFontCodes(core: CoreFunctions, oldEncoding: number, codepage: string): void {
  const oldFonts = new Set<number>();
  let codes: Map<number, number> | undefined;
  core.replace('fontFromTag', (read) => (...args) => {
    const [, , , , encoding] = args;
    const font = read(...args);
    if (encoding === oldEncoding) oldFonts.add(font);
    else oldFonts.delete(font);
    return font;
  });
  core.replace('glyphOfFont', (find) => (result, fontReference, codePoint) => {
    const isCoded = codePoint >= 0x80 && oldFonts.has(core.word(fontReference));
    const code = isCoded ? (codes ??= letterCodes(codepage)).get(codePoint) : undefined;
    if (code !== undefined) find(result, fontReference, code);
    // An Option's first word is 0 for None. Some of these fonts are in Unicode after all.
    if (code === undefined || core.word(result) === 0) find(result, fontReference, codePoint);
  });
}
