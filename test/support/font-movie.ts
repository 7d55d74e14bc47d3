// Builds movies that embed fonts. `engineWith` is our stand-in for a presentor.swf whose author followed the manual: each
// typeface is a text field in a clip such as "font 4". We have never seen an original.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSwf, writeSwf } from '../../runtime/swf/swf.js';
import { writeTags } from '../../runtime/swf/tags.js';
import { root } from './server.js';

const u16 = (value) => [value & 255, (value >> 8) & 255];
const u32 = (value) => [...u16(value), ...u16(value >> 16)];
const ended = (text) => [...Buffer.from(text), 0];
const tag = (code, ...parts) => ({ code, body: Uint8Array.from(parts.flat()) });

/** Packs `[value, bit count]` pairs. */
function bits(fields) {
  const digits = fields.map(([value, count]) => (value >>> 0).toString(2).padStart(32, '0').slice(-count));
  return digits
    .join('')
    .match(/.{1,8}/g)
    .map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

const wide = (...values) => values.map((value) => [value, 17]);
const BOUNDS = bits([[17, 5], ...wide(0, 8000, 0, 4000)]);

/** A contour is a start `[x, y]`, then lines `[x, y]` and curves `[controlX, controlY, x, y]`, in ems with y upwards. */
function shape(contours, em, side) {
  const fields = [[0x10, 8]];
  for (const contour of contours) {
    const [start, ...edges] = contour.map((edge) =>
      edge.map((at, i) => Math.round(at * em * (i % 2 ? -1 : 1))),
    );
    fields.push([side === 'left' ? 3 : 5, 6], [17, 5], ...wide(...start), [1, 1]);
    let pen = start;
    for (const edge of [...edges, start]) {
      const from = [...pen, ...edge];
      const steps = wide(...edge.map((at, index) => at - from[index]));
      fields.push(edge.length === 2 ? [0b1111111, 7] : [0b101111, 6], ...steps);
      pen = edge.slice(-2);
    }
  }
  return bits([...fields, [0, 6]]);
}

/** Clockwise. */
// prettier-ignore
export const box = (left, bottom, right, top) => [[left, bottom], [left, top], [right, top], [right, bottom]];

/** "A" is a solid block, "O" a frame and "D" has a curve. "AO" closes up by a quarter of an em. */
export const BLOCKS = {
  glyphs: {
    ' ': { advance: 0.5, contours: [] },
    A: { advance: 1.25, contours: [box(0, 0, 1, 0.75)] },
    // prettier-ignore
    D: { advance: 1, contours: [[[0, 0], [0, 0.75], [1.5, 0.375, 0, 0]]] },
    O: { advance: 1.25, contours: [box(0, 0, 1, 0.75), box(0.25, 0.25, 0.75, 0.5).reverse()] },
  },
  kerning: { AO: -0.25 },
};

export function defineFont(id, name, options = {}) {
  const { glyphs = {}, kerning = {}, code = 75, bold = false, layout = true, side = 'right' } = options;
  const em = code === 75 ? 20480 : 1024;
  const all = Object.values(glyphs);
  const codesOf = (letters) => [...letters].flatMap((letter) => u16(letter.charCodeAt(0)));
  const shapes = all.map(({ contours }) => shape(contours, em, side));
  let offset = 4 * (all.length + 1);
  const offsets = [...shapes, []].flatMap(({ length }) => u32((offset += length) - length));
  const metrics = [
    [0.9, 0.25, 0, ...all.map(({ advance }) => advance)].flatMap((ems) => u16(Math.round(ems * em))),
    all.map(() => 0),
    u16(Object.keys(kerning).length),
    Object.entries(kerning).flatMap(([pair, ems]) => [...codesOf(pair), ...u16(Math.round(ems * em))]),
  ];
  const flags = (layout && all.length ? 0x80 : 0) | 0x0c | Number(bold);
  const head = [...u16(id), flags, 1, ended(name).length, ...ended(name), ...u16(all.length)];
  return tag(code, head, offsets, ...shapes, codesOf(Object.keys(glyphs)), ...(flags & 0x80 ? metrics : []));
}

/** A red text field of 40 pixels in an embedded font. */
export const textField = (id, fontId, text = '') =>
  tag(37, u16(id), BOUNDS, [0x8d, 0x11], u16(fontId), u16(800), [255, 0, 0, 255], [0], ended(text));

/** Static text of 50 pixels, from `[glyph, advance in twips]` pairs. */
export const staticText = (id, fontId, glyphs) =>
  tag(
    11,
    u16(id),
    BOUNDS,
    [0, 8, 16, 0x88],
    u16(fontId),
    u16(1000),
    [glyphs.length],
    ...glyphs.map(([index, advance]) => [index, advance >> 8, advance & 255]),
    [0],
  );

export const place = (id, name) =>
  tag(26, [name ? 0x26 : 0x06], u16(id), u16(id), [0], name ? ended(name) : []);
export const clip = (id, ...tags) => tag(39, u16(id), u16(1), [...writeTags([...tags, tag(1), tag(0)])]);
export const linkage = (id, name, code = 76) => tag(code, u16(1), u16(id), ended(name));

/** A font, its field and its clip, which has the id `id + 2`. */
export const fontClip = (id, face, options) => [
  defineFont(id, face, options),
  textField(id + 1, id),
  clip(id + 2, place(id + 1)),
];

/** The stand-in engine with more tags in its first frame. */
export async function engineWith(tags) {
  const swf = await readSwf(readFileSync(join(root, 'test/movies/presentor/presentor.swf')));
  const at = swf.tags.findIndex(({ code }) => code === 1);
  return Buffer.from(writeSwf({ ...swf, tags: swf.tags.toSpliced(at, 0, ...tags) }));
}

/** An engine whose font 4 is `BLOCKS`, under the name "Brand Blocks". */
export const brandedEngine = () =>
  engineWith([...fontClip(100, 'Brand Blocks', BLOCKS), linkage(102, 'font4', 56)]);
