import type { Bounds } from '../bounds.js';
import { readLetterRanges } from './letter-ranges.js';
import { LIMITS } from './limits.js';
import type { Shared } from './parameters.js';
import { type Cluster, type Grapheme, readLines, type SplitLine, splitLine } from './split-text.js';

/** The effects have no size parameter. This one suits their default `linespace`, and `rescale` changes it. */
export const FONT_SIZE = 20;
export const LETTER_HEIGHT = 24;

export interface Run {
  text: string;
  colour: number;
  fontFrame: number;
}

/** A letter, word or line in its place. */
export interface Piece {
  runs: Run[];
  rightToLeft: boolean;
  /** Its centre, from the item's origin. */
  x: number;
  y: number;
  width: number;
}

export interface Layout {
  /** In reading order. */
  pieces: Piece[];
  bounds: Bounds;
}

export type Measure = (text: string, fontFrame: number) => number;
type Warn = (message: string) => void;

/** Splits into letters or words, or into larger units where that would exceed `LIMITS.pieces`. */
function split(lines: Grapheme[][], byWord: boolean, warn: Warn): SplitLine[] {
  const units = byWord ? (['word', 'line'] as const) : (['letter', 'word', 'line'] as const);
  for (const unit of units) {
    const result = lines.map((line) => splitLine(line, unit));
    const count = result.flatMap(({ clusters }) => clusters.filter(({ blank }) => !blank)).length;
    if (count > LIMITS.pieces) continue;
    if (unit !== units[0])
      warn(`The text has more than ${LIMITS.pieces} moving parts, so it moves by ${unit}.`);
    return result;
  }
  throw new Error('The number of lines is limited, so splitting by line always fits.');
}

/** Joins neighbours that `same` cannot tell apart. */
function merged(runs: readonly Run[], same: (a: Run, b: Run) => boolean): Run[] {
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last && same(last, run)) last.text += run.text;
    else result.push({ ...run });
  }
  return result;
}

const sameFont = (a: Run, b: Run): boolean => a.fontFrame === b.fontFrame;

export function layOut(text: string, values: Shared, measure: Measure, warn: Warn): Layout {
  const { lines, cut } = readLines(text);
  if (cut) warn(`Only the first ${LIMITS.characters} characters and ${LIMITS.pieces} lines are drawn.`);
  const ranges = readLetterRanges(values.letoverride) ?? [];

  const runOf = ({ text: letter, number }: Grapheme): Run => {
    const covering = ranges.filter(({ first, last }) => first <= number && number <= last);
    return {
      text: letter,
      colour: covering.findLast(({ colour }) => colour !== undefined)?.colour ?? values.lettercolor,
      fontFrame: covering.findLast(({ fontFrame }) => fontFrame !== undefined)?.fontFrame ?? values.fontframe,
    };
  };
  const pieceOf = ({ graphemes, level }: Cluster): Piece => {
    const runs = merged(graphemes.map(runOf), (a, b) => sameFont(a, b) && a.colour === b.colour);
    let width = 0;
    for (const run of merged(runs, sameFont)) width += measure(run.text, run.fontFrame);
    return { runs, rightToLeft: level % 2 === 1, x: 0, y: 0, width };
  };
  const kerning = (left: Piece, right: Piece): number => {
    const [a, b] = [left.runs.at(-1), right.runs[0]];
    if (!a || !b || !sameFont(a, b) || left.rightToLeft || right.rightToLeft) return 0;
    const width = (letters: string): number => measure(letters, a.fontFrame);
    return width(a.text + b.text) - width(a.text) - width(b.text);
  };

  const rows = split(lines, values.byword, warn).map(({ clusters, leftToRight }) => {
    const pieces = new Map<Cluster, Piece>();
    let previous: Piece | undefined;
    let width = 0;
    for (const cluster of leftToRight) {
      const piece = pieceOf(cluster);
      if (previous) width += values.letterspace + kerning(previous, piece);
      piece.x = width + piece.width / 2;
      width += piece.width;
      pieces.set(cluster, (previous = piece));
    }
    return {
      width,
      pieces: clusters.flatMap((cluster) => (cluster.blank ? [] : (pieces.get(cluster) ?? []))),
    };
  });

  const width = Math.max(0, ...rows.map((row) => row.width));
  const descent = (rows.length - 1) * values.linespace;
  const height = Math.abs(descent) + LETTER_HEIGHT;
  const x = values.fixXpos ? values.showXcenter - width / 2 : 0;
  const y = values.fixYpos ? values.showYcenter - height / 2 : 0;
  rows.forEach((row, line) => {
    for (const piece of row.pieces) {
      piece.x += x + ((width - row.width) * values.aligntype) / 2;
      piece.y = y - Math.min(0, descent) + line * values.linespace + LETTER_HEIGHT / 2;
    }
  });
  return { pieces: rows.flatMap((row) => row.pieces), bounds: { x, y, width, height } };
}
