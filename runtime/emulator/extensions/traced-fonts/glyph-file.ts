// The format: https://learn.microsoft.com/en-us/typography/opentype/spec/otff
import type { Contour } from './trace-outline.js';

/** In font units, with y upwards from the baseline. */
export interface Glyph {
  codePoint: number;
  advance: number;
  contours: readonly Contour[];
}

const ON_CURVE = 1;

const long = (value: number): number[] => [value >>> 16, value & 0xffff];
const zeros = (count: number): number[] => new Array<number>(count).fill(0);

/** Like all tables here, as 16-bit words. */
function outlineTable(contours: readonly Contour[]): number[] {
  const points = contours.flat();
  // Each point has a flag of one byte. Repeating the last point fills the last word.
  const padding = points.length % 2;
  if (padding) points.push(points.at(-1)!);
  let last = -1;
  const ends = contours.map((contour) => (last += contour.length));
  const steps = (axis: 'x' | 'y'): number[] =>
    points.map((point, index) => Math.round(point[axis]) - Math.round(points[index - 1]?.[axis] ?? 0));
  return [
    contours.length,
    ...zeros(4),
    ...ends.map((end) => (end === last ? end + padding : end)),
    0,
    ...zeros(points.length / 2).fill((ON_CURVE << 8) | ON_CURVE),
    ...steps('x'),
    ...steps('y'),
  ];
}

/** A TrueType file whose glyph 1 is this one. It holds only what the core's font parser reads. */
export function glyphFile({ codePoint, advance, contours }: Glyph, unitsPerEm: number): Uint8Array {
  const glyf = outlineTable(contours);
  const oneRange = [12, 0, ...[28, 0, 1, codePoint, codePoint, 1].flatMap(long)];
  const tables = Object.entries({
    cmap: [0, 1, 3, 10, ...long(12), ...oneRange],
    glyf,
    head: [1, ...zeros(8), unitsPerEm, ...zeros(15), 1, 0],
    hhea: [1, ...zeros(16), 2],
    hmtx: [0, 0, Math.round(advance), 0],
    loca: [0, 0, glyf.length * 2].flatMap(long),
    maxp: [0, 0x5000, 2],
  });
  const directory = [1, 0, tables.length, ...zeros(3)];
  let offset = directory.length * 2 + tables.length * 16;
  for (const [tag, table] of tables) {
    const name = [0, 2].map((at) => (tag.charCodeAt(at) << 8) | tag.charCodeAt(at + 1));
    directory.push(...name, ...[0, offset, table.length * 2].flatMap(long));
    offset += table.length * 2;
  }
  const file = new DataView(new ArrayBuffer(offset));
  directory.concat(...tables.map(([, table]) => table)).forEach((word, at) => file.setUint16(at * 2, word));
  return new Uint8Array(file.buffer);
}
