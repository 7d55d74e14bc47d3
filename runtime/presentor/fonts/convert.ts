import type { PresentorFonts } from '../../swf/font-clips.js';
import { trueTypeOf, type TrueTypeOptions } from '../../swf/true-type.js';
import type { MovieFonts } from './families.js';

/** That of a text in banner.css. */
const LINE_HEIGHT = 1.15;

/** A Presentor movie's fonts as TrueType files. A damaged one goes to `onDamage`, and is left out. */
export function convertFonts(
  { clips, embedded }: PresentorFonts,
  onDamage: (error: unknown) => void,
  characterOf?: TrueTypeOptions['characterOf'],
): MovieFonts<Uint8Array<ArrayBuffer>> {
  const faces = embedded.flatMap((font) => {
    try {
      return {
        name: font.name,
        bold: font.bold,
        italic: font.italic,
        file: trueTypeOf(font, { characterOf, lineHeight: LINE_HEIGHT }),
      };
    } catch (error) {
      onDamage(error);
      return [];
    }
  });
  return { clips: [...clips], faces };
}
