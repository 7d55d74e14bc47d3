import { parseColour } from '../document/values.js';

/** Letters `first` to `last`, counted from 1, with another colour, font or both. */
export interface LetterRange {
  first: number;
  last: number;
  colour?: number;
  fontFrame?: number;
}

const WHOLE = /^\d{1,9}$/;

/**
 * Reads `letoverride`: a count, then first.last.colour.font for each range. Undefined when it is unusable.
 * The manual's own first example has a count of 0 and a comma for a dot, so neither matters.
 */
export function readLetterRanges(text: string): LetterRange[] | undefined {
  const [count = '', ...fields] = text.split(/[.,]/).map((field) => field.trim());
  while (fields.at(-1) === '') fields.pop();
  if (!/^\d*$/.test(count) || (Number(count) > 0 && fields.length === 0)) return undefined;
  const ranges: LetterRange[] = [];
  for (let at = 0; at < fields.length; at += 4) {
    const [first = '', last = '', colourText = '', font = ''] = fields.slice(at, at + 4);
    const colour = parseColour(colourText);
    if (!WHOLE.test(first) || !WHOLE.test(last)) return undefined;
    if ((colourText && colour === undefined) || (font && !WHOLE.test(font))) return undefined;
    ranges.push({
      first: Number(first),
      last: Number(last),
      colour,
      fontFrame: font ? Number(font) : undefined,
    });
  }
  return ranges;
}
