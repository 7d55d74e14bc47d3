import type { Asset } from './assets.js';
import { ByteReader } from './byte-reader.js';
import { fontsOf, type SwfFont } from './fonts.js';
import type { Swf } from './swf.js';
import type { Tag } from './tags.js';
import { isStaticText, textRuns } from './texts.js';
import { styleName, trueTypeOf } from './true-type.js';

const DEFINE_FONT_4 = 91;
const FIRST_UNICODE_VERSION = 6;
const PRIVATE_USE = 0xe000;

/** For a font without a layout: each glyph's middle advance in the static texts that use it, in ems. */
function advancesInTexts(fontId: number, texts: readonly Tag[]): Map<number, number> {
  const seen = new Map<number, number[]>();
  for (const run of texts.flatMap(textRuns)) {
    for (const { index, advance } of run.fontId === fontId && run.height > 0 ? run.glyphs : []) {
      const ems = advance / run.height;
      if (ems > 0 && !seen.get(index)?.push(ems)) seen.set(index, [ems]);
    }
  }
  return new Map([...seen].map(([index, all]) => [index, all.sort((a, b) => a - b)[all.length >> 1]!]));
}

function fromCodePage({ isShiftJis }: SwfFont): (code: number) => number {
  const decoder = new TextDecoder(isShiftJis ? 'shift_jis' : 'windows-1252');
  return (code) => {
    if (code > 0xff && !isShiftJis) return code;
    const bytes = new Uint8Array(code > 0xff ? [code >> 8, code & 0xff] : [code]);
    // Unless it streams, Node reads windows-1252 as ISO-8859-1.
    return (decoder.decode(bytes, { stream: true }) + decoder.decode()).charCodeAt(0);
  };
}

function trueTypeFile(font: SwfFont, { version, tags }: Swf): Uint8Array {
  const advances = font.layout ? undefined : advancesInTexts(font.id, tags.filter(isStaticText));
  // Static text needs no codes, so some movies have none. Their glyphs go to the Private Use Area.
  if (!font.codes.some(Boolean))
    return trueTypeOf({ ...font, codes: font.shapes.map((_, index) => PRIVATE_USE + index) }, { advances });
  const characterOf = version < FIRST_UNICODE_VERSION ? fromCodePage(font) : undefined;
  return trueTypeOf(font, { advances, characterOf });
}

/** DefineFont4 holds a whole OpenType file. */
function openTypeAssets({ body }: Tag): Asset[] {
  const reader = new ByteReader(body);
  const [id, flags, family] = [reader.u16(), reader.u8(), reader.zeroTerminatedText()];
  const name = `${family} ${styleName({ bold: Boolean(flags & 1), italic: Boolean(flags & 2) })}`;
  const bytes = reader.take(reader.remaining);
  return bytes.length > 0 ? [{ id, kind: 'font', name, files: () => [{ ending: '.otf', bytes }] }] : [];
}

/** The fonts whose outlines a movie embeds. A damaged tag goes to `onDamage`, and the rest are read. */
export function fontAssets(swf: Swf, onDamage: (error: unknown) => void): Asset[] {
  const outlined = [...fontsOf(swf.tags, onDamage).values()].filter(({ shapes }) => shapes.length > 0);
  return [
    ...outlined.map((font): Asset => ({
      id: font.id,
      kind: 'font',
      name: font.name && `${font.name} ${styleName(font)}`,
      files: () => [{ ending: '.ttf', bytes: trueTypeFile(font, swf) }],
    })),
    ...swf.tags.filter(({ code, body }) => code === DEFINE_FONT_4 && body.length > 3).flatMap(openTypeAssets),
  ];
}
