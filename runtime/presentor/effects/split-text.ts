import bidiFactory, { type Bidi } from 'bidi-js';
import { LIMITS } from './limits.js';

export interface Grapheme {
  text: string;
  /** From 1, counting spaces but not line breaks, as `letoverride` does. */
  number: number;
}

/** Graphemes that move as one. */
export interface Cluster {
  graphemes: Grapheme[];
  /** Its bidirectional level: odd is right to left. */
  level: number;
  blank: boolean;
}

export type Unit = 'letter' | 'word' | 'line';

/** Scripts whose letters touch or reshape each other, so that a word cannot be taken apart. */
const JOINED =
  /^[\p{scx=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Adlm}\p{sc=Rohg}\p{sc=Mong}\u0900-\u0dff\p{sc=Tibt}\p{sc=Mymr}\p{sc=Khmr}]/u;
const RIGHT_TO_LEFT_ASTRAL = /^[\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/**
 * The longest grapheme of real text, in UTF-16 units. The text is cut before it is segmented, because each
 * step of a segmenter can take time in proportion to the whole text.
 */
const MAX_GRAPHEME_LENGTH = 16;
const BLANK = /^[\s\p{Cf}]+$/u;

// Its declarations describe the ES module that we bundle, but Node's rules take them for CommonJS.
const bidi = (bidiFactory as unknown as () => Bidi)();

/** bidi-js reads UTF-16 units, so each grapheme is represented by one unit of the same direction. */
function bidiCharacter({ text }: Grapheme): string {
  if ((text.codePointAt(0) ?? 0) <= 0xffff) return text.charAt(0);
  if (RIGHT_TO_LEFT_ASTRAL.test(text)) return '\u05d0';
  return /^\p{L}/u.test(text) ? 'a' : '*';
}

function* graphemesOf(text: string): Generator<string> {
  // Firefox before 125 has no segmenter. Letters still keep their accents there.
  if (!Intl.Segmenter) return yield* text.match(/\r\n|.\p{M}*/gsu) ?? [];
  for (const { segment } of new Intl.Segmenter(undefined, { granularity: 'grapheme' }).segment(text))
    yield segment;
}

/** The text's graphemes by line, up to the limit. */
export function readLines(text: string): { lines: Grapheme[][]; cut: boolean } {
  let line: Grapheme[] = [];
  const lines = [line];
  let number = 0;
  const head = text.slice(0, LIMITS.characters * MAX_GRAPHEME_LENGTH);
  for (const segment of graphemesOf(head)) {
    const breaks = /^[\r\n\u2028\u2029]/.test(segment);
    if (number === LIMITS.characters || (breaks && lines.length === LIMITS.pieces))
      return { lines, cut: true };
    if (breaks) lines.push((line = []));
    else line.push({ text: segment === '\t' ? ' ' : segment, number: ++number });
  }
  return { lines, cut: head.length < text.length };
}

export interface SplitLine {
  /** In reading order. */
  clusters: Cluster[];
  leftToRight: Cluster[];
}

export function splitLine(line: readonly Grapheme[], unit: Unit): SplitLine {
  const bidiText = line.map(bidiCharacter).join('');
  const embedding = bidi.getEmbeddingLevels(bidiText);
  const clusters: Cluster[] = [];
  const clusterAt = line.map((grapheme, index) => {
    // A whole line is ordered by the browser.
    const level = (unit === 'line' ? embedding.paragraphs[0]?.level : embedding.levels[index]) ?? 0;
    const blank = unit !== 'line' && BLANK.test(grapheme.text);
    const joined = JOINED.test(grapheme.text) && JOINED.test(line[index - 1]?.text ?? '');
    let cluster = clusters.at(-1);
    if (!cluster || blank || cluster.blank || cluster.level !== level || (unit === 'letter' && !joined)) {
      clusters.push((cluster = { graphemes: [], level, blank }));
    }
    cluster.graphemes.push(grapheme);
    return cluster;
  });
  const visual = bidi.getReorderedIndices(bidiText, embedding).flatMap((index) => clusterAt[index] ?? []);
  return { clusters, leftToRight: [...new Set(visual)] };
}
