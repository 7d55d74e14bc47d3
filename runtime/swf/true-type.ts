// The format: https://learn.microsoft.com/en-us/typography/opentype/spec/otff
import emptyFont from 'fonteditor-core/lib/ttf/getEmptyttfObject';
import writer from 'fonteditor-core/lib/ttf/ttfwriter';
import { failure } from '../diagnostics.js';
import type { SwfFont } from './fonts.js';
import { type Contour, contoursOf, type FontLayout, layoutOf } from './glyphs.js';

export interface TrueTypeOptions {
  /** The Unicode character of one of the font's `codes`, or undefined to leave its glyph out. Default: the code. */
  characterOf?: (code: number) => number | undefined;
  /** For a font without a layout: by glyph, in ems. */
  advances?: ReadonlyMap<number, number>;
  /**
   * In ems. Flash put a baseline at the font's ascent, and a browser centres ascent and descent in the line. They agree
   * if the descent fills the rest of this height.
   */
  lineHeight?: number;
}

interface Glyph {
  unicode?: number[];
  contours: Contour[];
  advanceWidth: number;
  leftSideBearing: number;
  xMin: number;
  xMax: number;
  yMin: number;
  yMax: number;
}

const EM = 2048;
const USE_TYPO_METRICS = 0x80;
/** Half of what the format holds, so that the step between two points fits too. */
const MAX_COORDINATE = 16383;
/** As many as fit the 16-bit length of a `kern` subtable. */
const MAX_KERNING_PAIRS = 10920;
/** The same font then gives the same file. */
const DATE = Date.UTC(2010, 0, 1);

const Writer = 'default' in writer ? writer.default : writer;
const createFont = 'default' in emptyFont ? emptyFont.default : emptyFont;

function glyphOf(contours: Contour[], advance: number | undefined): Glyph {
  const points = contours.flat();
  let [xMin, yMin] = [points[0]?.x ?? 0, points[0]?.y ?? 0];
  let [xMax, yMax] = [xMin, yMin];
  for (const { x, y } of points)
    [xMin, xMax, yMin, yMax] = [Math.min(xMin, x), Math.max(xMax, x), Math.min(yMin, y), Math.max(yMax, y)];
  if (Math.max(-xMin, -yMin, xMax, yMax) > MAX_COORDINATE || points.length > 0xffff)
    throw failure('broken-movie', 'A glyph is too large for a font file.');
  const guess = points.length > 0 ? xMax + Math.max(xMin, EM / 32) : EM / 4;
  const advanceWidth = Math.min(Math.max(0, Math.round(advance ?? guess)), 0x7fff);
  return { contours, advanceWidth, leftSideBearing: xMin, xMin, xMax, yMin, yMax };
}

/** `glyphs` gives a glyph's number in the file by its code in the movie. */
function kernTable(
  kerning: FontLayout['kerning'],
  glyphs: ReadonlyMap<number, number>,
  scale: number,
): number[] | undefined {
  const adjustments = new Map<number, number>();
  for (const [left, right, adjustment] of kerning) {
    const [first, second, value] = [glyphs.get(left), glyphs.get(right), Math.round(adjustment * scale)];
    if (first && second && value) adjustments.set(first * 0x10000 + second, value);
  }
  const pairs = [...adjustments]
    .sort(([, a], [, b]) => Math.abs(b) - Math.abs(a))
    .slice(0, MAX_KERNING_PAIRS)
    .sort(([a], [b]) => a - b);
  if (pairs.length === 0) return undefined;
  const power = Math.floor(Math.log2(pairs.length));
  const search = [pairs.length, 6 * 2 ** power, power, 6 * (pairs.length - 2 ** power)];
  const words = [0, 1, 0, 14 + 6 * pairs.length, 1, ...search].concat(
    pairs.flatMap(([pair, value]) => [pair >>> 16, pair & 0xffff, value]),
  );
  return words.flatMap((word) => [(word >> 8) & 255, word & 255]);
}

export function styleName({ bold, italic }: Pick<SwfFont, 'bold' | 'italic'>): string {
  return [bold && 'Bold', italic && 'Italic'].filter(Boolean).join(' ') || 'Regular';
}

function nameTable(font: SwfFont): Record<string, string> {
  const fontFamily = font.name || `Font ${font.id}`;
  const fullName = `${fontFamily} ${styleName(font)}`;
  return {
    fontFamily,
    fontSubFamily: styleName(font),
    uniqueSubFamily: `${fullName}, from a Flash movie`,
    fullName,
    version: 'Version 1.0',
    postScriptName: `${fontFamily}-${styleName(font)}`.replace(/[^\w-]/g, '').slice(0, 63),
    ...(font.copyright && { copyright: font.copyright.slice(0, 2000) }),
  };
}

/** A TrueType file with a font's outlines, advances and kerning. Throws a failure if the font is damaged. */
export function trueTypeOf(font: SwfFont, options: TrueTypeOptions = {}): Uint8Array<ArrayBuffer> {
  const { characterOf = (code) => code, advances, lineHeight } = options;
  const scale = EM / font.unitsPerEm;
  const layout = layoutOf(font);
  const glyf = [glyphOf([], EM / 2)];
  const numbers = new Map<number, number>();
  const characters = new Set<number>();
  for (const [index, code] of [...font.codes.entries()].sort(([, a], [, b]) => a - b)) {
    const character = characterOf(code);
    if (!character || character >= 0xfffe || characters.has(character)) continue;
    characters.add(character);
    const contours = contoursOf(font.shapes[index]!).map((contour) =>
      contour.map(({ x, y, onCurve }) => ({ x: Math.round(x * scale), y: Math.round(-y * scale), onCurve })),
    );
    const ems = layout ? layout.advances[index]! / font.unitsPerEm : advances?.get(index);
    numbers.set(code, glyf.length);
    glyf.push({ ...glyphOf(contours, ems === undefined ? ems : ems * EM), unicode: [character] });
  }
  // Browsers refuse a file in which no glyph has an outline.
  if (!glyf.some(({ contours }) => contours.length > 0)) {
    const corner = (x: number, y: number): Contour[number] => ({ x, y, onCurve: true });
    glyf[0] = glyphOf([[corner(0, 0), corner(0, 1), corner(1, 0)]], EM / 2);
  }

  let [top, bottom] = [0, 0];
  for (const { yMin, yMax } of glyf) [top, bottom] = [Math.max(top, yMax), Math.max(bottom, -yMin)];
  const metric = (value: number): number => Math.min(Math.max(0, Math.round(value * scale)), MAX_COORDINATE);
  const ascent = layout?.ascent ? metric(layout.ascent) : Math.max(top, Math.round(0.9 * EM));
  const ownDescent = layout?.ascent ? metric(layout.descent) : Math.max(bottom, Math.round(0.2 * EM));
  const descent = lineHeight ? Math.max(0, Math.round(lineHeight * EM) - ascent) : ownDescent;
  const { bold, italic } = font;
  const empty = createFont();
  const file = new Writer({ kerning: true }).write({
    ...empty,
    glyf,
    name: nameTable(font),
    kern: kernTable(layout?.kerning ?? [], numbers, scale),
    post: { format: 3, underlinePosition: -EM / 8, underlineThickness: EM / 16 },
    head: {
      ...empty.head,
      flags: 3,
      unitsPerEm: EM,
      created: DATE,
      modified: DATE,
      macStyle: Number(bold) + 2 * Number(italic),
    },
    hhea: { ...empty.hhea, ascent, descent: -descent, lineGap: 0 },
    'OS/2': {
      ...empty['OS/2'],
      usWeightClass: bold ? 700 : 400,
      fsSelection: USE_TYPO_METRICS + (0x20 * Number(bold) + Number(italic) || 0x40),
      achVendID: '',
      sTypoAscender: ascent,
      sTypoDescender: -descent,
      sTypoLineGap: 0,
      usWinAscent: Math.max(top, ascent),
      usWinDescent: Math.max(bottom, descent),
      sxHeight: glyf[numbers.get(0x78) ?? 0]!.yMax,
      sCapHeight: glyf[numbers.get(0x48) ?? 0]!.yMax,
    },
  });
  return new Uint8Array(file);
}
