import fc from 'fast-check';
import opentype from 'opentype.js';
import { expect, test } from 'vitest';
import { familiesOf } from '../../../runtime/presentor/fonts/families.js';
import { readFontFaceRules } from '../../../runtime/presentor/fonts/font-face-rules.js';
import { readStoredFonts } from '../../../runtime/presentor/fonts/stored-fonts.js';
import { codeOf } from '../../../runtime/diagnostics.js';
import { fontAssets } from '../../../runtime/swf/font-assets.js';
import { presentorFonts } from '../../../runtime/swf/font-clips.js';
import {
  BLOCKS,
  box,
  clip,
  defineFont,
  fontClip,
  linkage,
  place,
  staticText,
} from '../../support/font-movie.js';

const rethrow = (error) => {
  throw error;
};
const filesOf = (tags, version = 10, onDamage = rethrow) =>
  fontAssets({ version, tags }, onDamage).map((asset) => [...asset.files()][0].bytes);
const parsed = (tags, version) => opentype.parse(filesOf(tags, version)[0].buffer);
const pointsOf = (glyph) =>
  glyph.path && glyph.points.map(({ x, y, onCurve }) => `${x},${y}${onCurve ? '' : '~'}`).join(' ');

test.for([48, 75])('font tag %i becomes TrueType with its outlines, advances and kerning', (code) => {
  const font = parsed([defineFont(1, 'Brand Blocks', { ...BLOCKS, code, bold: true })]);
  const [a, d, o] = [...'ADO'].map((letter) => font.charToGlyph(letter));
  expect(font).toMatchObject({ outlinesFormat: 'truetype', unitsPerEm: 2048, descender: -512 });
  expect(font.getEnglishName('fullName')).toBe('Brand Blocks Bold');
  expect(pointsOf(o)).toBe('0,0 0,1536 2048,1536 2048,0 1536,512 1536,1024 512,1024 512,512');
  expect(pointsOf(d)).toBe('0,0 0,1536 3072,768~');
  expect([a.advanceWidth, font.getKerningValue(a, o), font.getKerningValue(o, a)]).toEqual([2560, -512, 0]);
  expect(font.charToGlyphIndex('B')).toBe(0);
});

test('an outline that has its ink on the left is turned round', () => {
  const glyphs = { A: { advance: 1, contours: [box(0, 0, 1, 0.5).reverse()] } };
  const font = parsed([defineFont(1, 'F', { glyphs, side: 'left' })]);
  expect(pointsOf(font.charToGlyph('A'))).toBe('2048,1024 2048,0 0,0 0,1024');
});

test('a font of static text takes its advances from that text, and an old one its code page', () => {
  const glyphs = { A: BLOCKS.glyphs.A, '\x80': BLOCKS.glyphs.O };
  // prettier-ignore
  const text = staticText(2, 1, [[0, 1500], [0, 900], [0, 1500]]);
  const font = parsed([defineFont(1, 'F', { glyphs, layout: false, code: 48 }), text], 5);
  expect(font.charToGlyph('A').advanceWidth).toBe(3072);
  expect(font.charToGlyph('€').advanceWidth).toBe(2112);
});

test('a damaged font is reported as one, or still gives a file', () => {
  const { code, body } = defineFont(1, 'F', BLOCKS);
  const change = fc.tuple(fc.nat(body.length - 1), fc.nat(255));
  const isReported = (error) => expect(codeOf(error)).toBe('broken-movie');
  const property = fc.property(fc.array(change, { maxLength: 4 }), fc.nat(20), (changes, cut) => {
    const damaged = body.slice();
    for (const [at, byte] of changes) damaged[at] = byte;
    const tags = [{ code, body: damaged.subarray(0, body.length - cut) }];
    let files = [];
    try {
      files = filesOf(tags, 10, isReported);
    } catch (error) {
      isReported(error);
    }
    for (const file of files) expect(opentype.parse(file.buffer).unitsPerEm).toBe(2048);
  });
  fc.assert(property, { seed: 24, numRuns: 300 });
});

const clipsOf = (...tags) =>
  Object.fromEntries([...presentorFonts(tags.flat(), rethrow).clips].map(([nr, { name }]) => [nr, name]));

test.for([
  'font 4',
  'Font4',
  'font_04',
  'fontMC4',
  'mcFont4',
  'font4_mc',
  'classes.font4',
  'site_fla.font4_12',
])('a clip called "%s" is font 4', (name) => {
  const brand = fontClip(1, 'Brand', BLOCKS);
  expect(clipsOf(brand, linkage(3, name))).toEqual({ 4: 'Brand' });
  expect(clipsOf(brand, clip(9, place(3, name)))).toEqual({ 4: 'Brand' });
});

test('only clips count, a linkage wins over an instance name, and a system font is named', () => {
  const [brand, system] = [fontClip(1, 'Brand', BLOCKS), fontClip(4, 'Verdana')];
  // Flash calls a font symbol "Font1" unless its author renames it.
  expect(clipsOf(brand, linkage(1, 'Font1'), linkage(3, 'fontsize12'))).toEqual({});
  expect(clipsOf(brand, system, place(3, 'font0'), linkage(6, 'font0'))).toEqual({ 0: 'Verdana' });
  expect(clipsOf(clip(1, place(1)), linkage(1, 'font0'))).toEqual({});
});

test('a clip whose field is bold is bold without <b>, and its family by name is not', () => {
  const face = (bold) => ({ name: 'Brand', bold, italic: false, file: bold ? 'bold' : 'plain' });
  const families = familiesOf({ clips: [[4, face(true)]], faces: [face(false), face(true)] });
  expect(families.map(({ key, files }) => [key, ...files.map(({ weight, file }) => weight + file)])).toEqual([
    ['brand', '400plain', '700bold'],
    [4, '400bold', '700bold'],
  ]);
});

test('@font-face is read as people wrote it', () => {
  const css = `/* @font-face { font-family: Old } */
    @font-face { font-family: 'Brand Sans'; src: url('b.eot');
      src: local("☺"), url('b.eot?#iefix') format('embedded-opentype'), url( "b (1).woff" ) format("woff"),
        url(b.svg#b) format('svg'); /* heavy */ font-weight: bold }
    @FONT-FACE{fontFamily:Inline;src:url(data:font/ttf;base64,AA/A)}`;
  expect(readFontFaceRules(css)).toMatchObject([
    { family: 'Brand Sans', urls: ['b (1).woff'], localNames: ['☺'], weight: 'bold', line: 2 },
    { family: 'Inline', urls: ['data:font/ttf;base64,AA/A'], line: 5 },
  ]);
});

test('stored fonts of version 1 open, unless the movie has changed', () => {
  const stored = '{"format":"afterflash-fonts","version":1,"movieBytes":9,"clips":[],"faces":[]}';
  expect(readStoredFonts(stored, 9)).toMatchObject({ faces: [] });
  expect(readStoredFonts(stored)).toMatchObject({ faces: [] });
  expect(readStoredFonts(stored, 10)).toBeUndefined();
  expect(readStoredFonts(stored.replace(':1,', ':2,'))).toBeUndefined();
});
