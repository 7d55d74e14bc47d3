import { decodeEntities } from '../../../runtime/presentor/document/entities.js';
import { fontsOf, type SwfFont } from '../../../runtime/swf/fonts.js';
import type { Swf } from '../../../runtime/swf/swf.js';
import type { Tag } from '../../../runtime/swf/tags.js';
import { isStaticText, isTextField, readTextField, textRuns } from '../../../runtime/swf/texts.js';
import { decode } from '../../text.js';

export interface Words {
  texts: string[];
  fonts: string[];
  links: string[];
}

const FIRST_UNICODE_VERSION = 6;
/** A movie does not say which code page its author had. */
const USUAL_CODE_PAGE = 'windows-1252';

function charactersOf(codes: number[], font: SwfFont, version: number): string {
  if (version >= FIRST_UNICODE_VERSION || (font.hasWideCodes && !font.isShiftJis))
    return String.fromCharCode(...codes);
  const bytes = codes.flatMap((code) => (code > 0xff ? [code >> 8, code & 0xff] : code));
  return decode(Uint8Array.from(bytes), font.isShiftJis ? 'shift_jis' : USUAL_CODE_PAGE);
}

/** Static text holds only the numbers of glyphs. A font that has no code table gives no letters. */
function staticText(tag: Tag, fonts: ReadonlyMap<number, SwfFont>, version: number): string {
  let text = '';
  let line: number | undefined;
  for (const { fontId, y, glyphs } of textRuns(tag)) {
    const font = fonts.get(fontId);
    if (!font) continue;
    const codes = glyphs.flatMap(({ index }) => font.codes[index] ?? []);
    text += (y === (line ?? y) ? '' : ' ') + charactersOf(codes, font, version);
    line = y;
  }
  return text;
}

function addField(tag: Tag, version: number, { texts, links }: Words): void {
  const { bytes, isHtml, isPassword } = readTextField(tag);
  if (isPassword || bytes.length === 0) return;
  const text = decode(bytes, version >= FIRST_UNICODE_VERSION ? 'utf-8' : USUAL_CODE_PAGE);
  if (!isHtml) return void texts.push(text);
  for (const [, href] of text.matchAll(/\shref="([^"]+)"/gi)) links.push(decodeEntities(href!));
  texts.push(decodeEntities(text.replace(/<(\/p|\/li|s?br)\b[^<>]*>/gi, ' ').replace(/<[^<>]*>/g, '')));
}

/** The static texts and text fields of a movie, in the order in which it defines them. */
export function wordsOf({ tags, version }: Swf): Words {
  // Obfuscators write tags that cannot be read, and such movies still play. The other tags give their words.
  const fonts = fontsOf(tags, () => {});
  const words: Words = { texts: [], fonts: [...fonts.values()].map(({ name }) => name), links: [] };
  let isSpelling = false;
  for (const tag of tags) {
    try {
      if (isTextField(tag)) {
        addField(tag, version, words);
        isSpelling = false;
      }
      if (!isStaticText(tag)) continue;
      // Text that is animated letter by letter is a text for each letter.
      const text = staticText(tag, fonts, version);
      words.texts.push(isSpelling && text.length === 1 ? words.texts.pop()! + text : text);
      isSpelling = text.length === 1;
    } catch {
      isSpelling = false;
    }
  }
  return words;
}
