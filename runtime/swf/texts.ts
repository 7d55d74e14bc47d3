// The formats: chapter 10 of the SWF specification, https://open-flash.github.io/mirrors/swf-spec-19.pdf
import { ByteReader } from './byte-reader.js';
import type { Tag } from './tags.js';

const DEFINE_TEXT = 11;
const DEFINE_TEXT_2 = 33;
const DEFINE_EDIT_TEXT = 37;

const RUN = { font: 0x08, colour: 0x04, y: 0x02, x: 0x01 };
const FIELD = {
  text: 0x80,
  password: 0x10,
  colour: 0x04,
  maxLength: 0x02,
  font: 0x01,
  fontClass: 0x8000,
  layout: 0x2000,
  html: 0x0200,
};

/** Glyphs of one font on one line of static text. Lengths are in twips. */
export interface TextRun {
  fontId: number;
  height: number;
  /** Of its baseline. */
  y: number;
  glyphs: { index: number; advance: number }[];
}

export interface TextField {
  /** What it starts with: UTF-8 since SWF 6, and before that in the author's code page. */
  bytes: Uint8Array;
  isHtml: boolean;
  isPassword: boolean;
}

export function isStaticText({ code }: Tag): boolean {
  return code === DEFINE_TEXT || code === DEFINE_TEXT_2;
}

export function isTextField({ code }: Tag): boolean {
  return code === DEFINE_EDIT_TEXT;
}

/** A reader behind the character's id and bounds. */
function readerOf(body: Uint8Array): ByteReader {
  const reader = new ByteReader(body, 2);
  reader.bits(4 * reader.bits(5));
  reader.align();
  return reader;
}

/** Throws a `broken-movie` failure at a damaged tag. */
export function textRuns({ code, body }: Tag): TextRun[] {
  const reader = readerOf(body);
  // The matrix: an optional scale, an optional rotation, then the translation.
  for (let part = 0; part < 3; part++) if (part === 2 || reader.bits(1)) reader.bits(2 * reader.bits(5));
  const [indexBits, advanceBits] = [reader.u8(), reader.u8()];
  const runs: TextRun[] = [];
  let [fontId, height, y] = [0, 0, 0];
  for (let flags; reader.remaining > 0 && (flags = reader.u8()) !== 0;) {
    if (flags & RUN.font) fontId = reader.u16();
    if (flags & RUN.colour) reader.take(code === DEFINE_TEXT_2 ? 4 : 3);
    if (flags & RUN.x) reader.u16();
    if (flags & RUN.y) y = (reader.u16() << 16) >> 16;
    if (flags & RUN.font) height = reader.u16();
    const glyphs: TextRun['glyphs'] = [];
    // Glyphs of no bits would let a few bytes claim any amount of memory.
    for (let left = reader.u8(); left > 0 && indexBits + advanceBits > 0; left--)
      glyphs.push({ index: reader.bits(indexBits), advance: reader.signedBits(advanceBits) });
    runs.push({ fontId, height, y, glyphs });
  }
  return runs;
}

/** Throws a `broken-movie` failure at a damaged tag. */
export function readTextField({ body }: Tag): TextField {
  const reader = readerOf(body);
  const flags = reader.u16();
  if (flags & FIELD.font) reader.u16();
  if (flags & FIELD.fontClass) reader.zeroTerminatedText();
  if (flags & (FIELD.font | FIELD.fontClass)) reader.u16();
  if (flags & FIELD.colour) reader.take(4);
  if (flags & FIELD.maxLength) reader.u16();
  if (flags & FIELD.layout) reader.take(9);
  // The variable that it shows.
  reader.zeroTerminatedText();
  const rest = reader.take(flags & FIELD.text ? reader.remaining : 0);
  const end = rest.indexOf(0);
  return {
    bytes: end < 0 ? rest : rest.subarray(0, end),
    isHtml: Boolean(flags & FIELD.html),
    isPassword: Boolean(flags & FIELD.password),
  };
}
