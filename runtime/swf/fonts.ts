// The formats: chapter 10 of the SWF specification, https://open-flash.github.io/mirrors/swf-spec-19.pdf
import { ByteReader } from './byte-reader.js';
import type { Tag } from './tags.js';

/** A font of a movie. Its outlines and metrics are still undecoded: see glyphs.ts. */
export interface SwfFont {
  id: number;
  /** The family's name, by which texts ask for it. */
  name: string;
  bold: boolean;
  italic: boolean;
  copyright?: string;
  /** By glyph. Unicode since SWF 6, and before that codes of the author's code page. Empty if the movie has none. */
  codes: number[];
  /** The font says that its codes are Shift JIS. */
  isShiftJis: boolean;
  hasWideCodes: boolean;
  unitsPerEm: number;
  /** The shape records, by glyph. A font without any only names one of the visitor's system. */
  shapes: Uint8Array[];
  /** Metrics, advances and kerning. A font that only static text uses has none. */
  layout?: Uint8Array;
}

const DEFINE_FONT = 10;
const DEFINE_FONT_2 = 48;
const DEFINE_FONT_3 = 75;
const DEFINE_FONT_INFO = 13;
const DEFINE_FONT_INFO_2 = 62;
const DEFINE_FONT_NAME = 88;

function readName(reader: ByteReader): string {
  return reader.text(reader.u8()).replaceAll('\0', '').trim();
}

function readNumbers(count: number, read: () => number): number[] {
  const numbers: number[] = [];
  while (numbers.length < count) numbers.push(read());
  return numbers;
}

function shapesAt(table: Uint8Array, offsets: number[], end: number): Uint8Array[] {
  return offsets.map((offset) => table.subarray(offset, end));
}

/** The first format has only outlines. A DefineFontInfo tag may add the rest. */
function readFont1(body: Uint8Array): SwfFont {
  const reader = new ByteReader(body);
  const id = reader.u16();
  const table = body.subarray(2);
  const count = table.length > 0 ? new ByteReader(table).u16() >> 1 : 0;
  const offsets = readNumbers(count, () => reader.u16());
  const plain = { name: '', bold: false, italic: false, codes: [], isShiftJis: false, hasWideCodes: false };
  return { id, ...plain, unitsPerEm: 1024, shapes: shapesAt(table, offsets, table.length) };
}

function readFont2({ code, body }: Tag): SwfFont {
  const reader = new ByteReader(body);
  const id = reader.u16();
  const flags = reader.u8();
  reader.u8();
  const name = readName(reader);
  const count = reader.u16();
  const table = body.subarray(reader.position);
  const readOffset = (): number => (flags & 0x08 ? reader.u32() : reader.u16());
  const offsets = readNumbers(count, readOffset);
  // A font without glyphs may end here.
  const codesAt = count > 0 ? readOffset() : table.length;
  const rest = new ByteReader(table, codesAt);
  const hasWideCodes = Boolean(flags & 0x04);
  const codes = readNumbers(count, () => (hasWideCodes ? rest.u16() : rest.u8()));
  return {
    id,
    name,
    bold: Boolean(flags & 0x01),
    italic: Boolean(flags & 0x02),
    codes,
    isShiftJis: Boolean(flags & 0x40),
    hasWideCodes,
    unitsPerEm: code === DEFINE_FONT_3 ? 20480 : 1024,
    shapes: shapesAt(table, offsets, codesAt),
    layout: flags & 0x80 && count > 0 ? table.subarray(rest.position) : undefined,
  };
}

function addInfo({ code, body }: Tag, fonts: Map<number, SwfFont>): void {
  const reader = new ByteReader(body);
  const font = fonts.get(reader.u16());
  if (!font) return;
  if (code === DEFINE_FONT_NAME) {
    reader.zeroTerminatedText();
    font.copyright = reader.zeroTerminatedText();
    return;
  }
  const name = readName(reader);
  const flags = reader.u8();
  if (code === DEFINE_FONT_INFO_2) reader.u8();
  const hasWideCodes = Boolean(flags & 0x01);
  Object.assign(font, {
    name,
    bold: Boolean(flags & 0x02),
    italic: Boolean(flags & 0x04),
    isShiftJis: Boolean(flags & 0x10),
    codes: readNumbers(font.shapes.length, () => (hasWideCodes ? reader.u16() : reader.u8())),
  });
}

/** A movie's fonts by character id, without decoding a glyph. A damaged tag goes to `onDamage`, and the rest are read. */
export function fontsOf(tags: readonly Tag[], onDamage: (error: unknown) => void): Map<number, SwfFont> {
  const fonts = new Map<number, SwfFont>();
  const add = (font: SwfFont): unknown => fonts.has(font.id) || fonts.set(font.id, font);
  for (const tag of tags) {
    try {
      if (tag.code === DEFINE_FONT) add(readFont1(tag.body));
      else if (tag.code === DEFINE_FONT_2 || tag.code === DEFINE_FONT_3) add(readFont2(tag));
      else if ([DEFINE_FONT_INFO, DEFINE_FONT_INFO_2, DEFINE_FONT_NAME].includes(tag.code))
        addInfo(tag, fonts);
    } catch (error) {
      onDamage(error);
    }
  }
  return fonts;
}
