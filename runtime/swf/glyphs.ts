import { ByteReader } from './byte-reader.js';
import type { SwfFont } from './fonts.js';

/** In the font's units, with y downwards from the baseline. A point off the curve controls a quadratic one. */
export interface OutlinePoint {
  x: number;
  y: number;
  onCurve: boolean;
}

export type Contour = OutlinePoint[];

export interface FontLayout {
  ascent: number;
  descent: number;
  /** By glyph. */
  advances: number[];
  /** The first two are among the font's `codes`. */
  kerning: [left: number, right: number, adjustment: number][];
}

/** A line, or a curve with its control point in the middle. The ink is on its right. */
type Edge = OutlinePoint[];

const MOVES = 0x01;
const SETS_LEFT_FILL = 0x02;
const SETS_RIGHT_FILL = 0x04;
const SETS_LINE = 0x08;

function readEdges(shape: Uint8Array): Edge[] {
  const reader = new ByteReader(shape);
  const [fillBits, lineBits] = [reader.bits(4), reader.bits(4)];
  const edges: Edge[] = [];
  let pen: OutlinePoint = { x: 0, y: 0, onCurve: true };
  let [left, right] = [0, 0];
  const step = (xBits: number, yBits: number, onCurve = true): OutlinePoint =>
    (pen = { x: pen.x + reader.signedBits(xBits), y: pen.y + reader.signedBits(yBits), onCurve });
  for (;;) {
    if (reader.bits(1)) {
      const [isStraight, bits] = [reader.bits(1), reader.bits(4) + 2];
      const edge = [pen];
      if (!isStraight) edge.push(step(bits, bits, false), step(bits, bits));
      else if (reader.bits(1)) edge.push(step(bits, bits));
      else edge.push(reader.bits(1) ? step(0, bits) : step(bits, 0));
      if (!left !== !right) edges.push(right ? edge : edge.reverse());
      continue;
    }
    const changes = reader.bits(5);
    if (!changes) return edges;
    if (changes & MOVES) {
      const bits = reader.bits(5);
      pen = { x: reader.signedBits(bits), y: reader.signedBits(bits), onCurve: true };
    }
    if (changes & SETS_LEFT_FILL) left = reader.bits(fillBits);
    if (changes & SETS_RIGHT_FILL) right = reader.bits(fillBits);
    if (changes & SETS_LINE) reader.bits(lineBits);
  }
}

/** A shape lists its edges in any order, so they are joined by their ends. */
function joinEdges(edges: Edge[]): Contour[] {
  const keyOf = ({ x, y }: OutlinePoint): string => `${x} ${y}`;
  const unused = new Map<string, Edge[]>();
  for (const edge of edges) {
    const key = keyOf(edge[0]!);
    if (!unused.get(key)?.push(edge)) unused.set(key, [edge]);
  }
  const contours: Contour[] = [];
  for (const [start, leaving] of unused) {
    while (leaving.length > 0) {
      const contour = [leaving[0]![0]!];
      for (let edge = leaving.pop(); edge;) {
        contour.push(...edge.slice(1));
        const end = keyOf(contour.at(-1)!);
        if (end === start) contour.pop();
        edge = end === start ? undefined : unused.get(end)?.pop();
      }
      if (contour.length > 2) contours.push(contour);
    }
  }
  return contours;
}

/** The closed contours of one of a font's `shapes`: clockwise around ink, as TrueType has them. Throws if it is damaged. */
export function contoursOf(shape: Uint8Array): Contour[] {
  return joinEdges(readEdges(shape));
}

/** Undefined for a font that has none. Throws if it is damaged. */
export function layoutOf({ layout, shapes, hasWideCodes }: SwfFont): FontLayout | undefined {
  if (!layout) return undefined;
  const reader = new ByteReader(layout);
  const signed = (): number => (reader.u16() << 16) >> 16;
  const code = (): number => (hasWideCodes ? reader.u16() : reader.u8());
  const [ascent, descent] = [reader.u16(), reader.u16(), signed()];
  const advances = shapes.map(() => reader.u16());
  const kerning: FontLayout['kerning'] = [];
  // Flash Player never read the glyphs' bounds, and some tools end the tag before them or the kerning.
  for (let left = shapes.length; left > 0 && reader.remaining > 0; left--) {
    reader.bits(4 * reader.bits(5));
    reader.align();
  }
  const pairLength = hasWideCodes ? 6 : 4;
  for (
    let left = reader.remaining >= 2 ? reader.u16() : 0;
    left > 0 && reader.remaining >= pairLength;
    left--
  )
    kerning.push([code(), code(), signed()]);
  return { ascent, descent, advances, kerning };
}
