import jsTokens from 'js-tokens';
import { lineCounter } from '../text.js';
import { CallGraph } from './call-graph.js';
import {
  flashVarReferences,
  isDataName,
  isPictureName,
  MAX_NAME_LENGTH,
  type Origin,
  queryReferences,
  type Reference,
  variableReferences,
} from './references.js';
import { isInstaller } from './ignored-names.js';

const WHOLE_MOVIE = /^[^<>"'=\n]*[^<>"'=\n/.]\.(swf|spl)([?#].*)?$/i;
const MOVIE_IN_MARKUP =
  /(src|data|value|href)\s*=\s*["']?([^"'<>=]{1,500}\.(?:swf|spl)\b(?:\?[^"'<>\s]*)?)/gi;
const FLASHVARS_IN_MARKUP = /flashvars["']?\s*(?:value\s*)?=\s*["']([^"'<>]*)/gi;
const EMBED_CALLS = new Set(['embedSWF', 'SWFObject', 'FlashObject']);
const OPENS_WINDOW = /^open$|window|popup|openwin|^(location|href)$/i;
const PAGE_NAME = /^[^<>"'\n]*[^<>"'\n/.]\.(s?html?|xhtml|pdf)([?#].*)?$/i;
const TOKENS_KEPT = 4;

interface Literal {
  text: string;
  /** The tokens that came before it, nearest first, and strings without their quotes. */
  before: string[];
  origin: Origin;
  encoding?: string;
}

function movieReferences(written: string, origin: Origin, encoding?: string): Reference[] {
  return isInstaller(written)
    ? []
    : [{ ...origin, written, kind: 'movie' }, ...queryReferences(written, origin, encoding)];
}

function markupReferences({ text, origin: { line }, encoding }: Literal): Reference[] {
  return [
    ...[...text.matchAll(MOVIE_IN_MARKUP)].flatMap(([, attribute, written = '']): Reference[] =>
      /href/i.test(attribute!)
        ? [{ written, line, kind: 'link' }]
        : movieReferences(written, { line }, encoding),
    ),
    ...[...text.matchAll(FLASHVARS_IN_MARKUP)].flatMap(([, pairs]) =>
      flashVarReferences(pairs!, { line, isGuess: true }, encoding),
    ),
  ];
}

function literalReferences(literal: Literal): Reference[] {
  const { text, before, origin, encoding } = literal;
  const [sign = '', name = '', , owner = ''] = before;
  const key = [':', '=', ','].includes(sign) ? name.toLowerCase() : '';
  const guess = { ...origin, isGuess: true };
  if (key === 'base') return [{ written: text, line: origin.line, kind: 'base' }];
  if (text.includes('<') || /\s\w+\s*=/.test(text)) return markupReferences(literal);
  // `so.addVariable("name", "value")` and `flashvars.name = "value"`
  if (key && /^(addVariable|flashvars)$/i.test(owner))
    return variableReferences(name, text, origin.isPartial ? guess : origin);
  const isEmbedCall = sign === '(' && EMBED_CALLS.has(name);
  // A movie's address need not end in .swf, as YouTube's did not.
  const isAddress = isEmbedCall && !origin.isPartial && /[./]/.test(text);
  if (text.length < MAX_NAME_LENGTH && (isAddress || WHOLE_MOVIE.test(text))) {
    const isWhole = !origin.isPartial || (sign !== '+' && text.includes('?'));
    if (['(', '='].includes(sign) && OPENS_WINDOW.test(name))
      return [{ ...origin, written: text, kind: 'link', isGuess: !isWhole }];
    const isEmbedded = key === 'movie' || isEmbedCall;
    return movieReferences(text, isEmbedded && isWhole ? { line: origin.line } : guess, encoding);
  }
  const isOpened = ['(', '='].includes(sign) && (OPENS_WINDOW.test(name) || /^location$/.test(owner));
  const isOpenedPicture = isOpened && /open|window|popup/i.test(name) && isPictureName(text);
  if (text.length < MAX_NAME_LENGTH && (PAGE_NAME.test(text) || isOpenedPicture)) {
    // A query may be added to a whole name.
    if (sign === '+') return [];
    return [{ written: text, line: origin.line, kind: 'link', isScripted: true, isGuess: !isOpened }];
  }
  if (/^&?\w+=/.test(text)) return flashVarReferences(text, guess, encoding);
  // A URL that the page itself requests is not a movie's data.
  if (/^(get|post|url)$/.test(key)) return [];
  return isDataName(text) ? [{ ...guess, written: text, kind: 'data' }] : [];
}

/** The movies, data and pages that a script names in its strings. Nothing is run, so names that it computes are not seen. */
export function scriptReferences(source: string, firstLine = 1, encoding?: string): Reference[] {
  if (!/swf|\.spl|xml|flv|rtmp|AC_FL_RunContent|\.(s?html?|pdf)["'?#]|open\w*\(/i.test(source)) return [];
  const lineAt = lineCounter(source, firstLine);
  const found: [Reference, holder: string | undefined][] = [];
  const before: string[] = [];
  const functions = new CallGraph();
  let inRunContent = false;
  let offset = 0;
  for (const { type, value } of jsTokens(source)) {
    offset += value.length;
    if (/Comment|WhiteSpace|LineTerminator/.test(type)) continue;
    const text = type === 'StringLiteral' ? value.slice(1, -1).replace(/\\(["'\\/])/g, '$1') : value;
    if (type === 'StringLiteral') {
      const line = lineAt(offset - value.length);
      const isPartial = before[0] === '+' || /^\s*\+/.test(source.slice(offset, offset + 20));
      // Adobe's script takes a movie's name without its extension.
      const isMovie = inRunContent && before[0] === ',' && /^(src|movie)$/i.test(before[1]!) && !isPartial;
      const references = isMovie
        ? movieReferences(
            text.replace(/(\.swf)?(?=\?|$)/i, (ending) => ending || '.swf'),
            { line },
            encoding,
          )
        : literalReferences({ text, before, origin: { line, isPartial }, encoding });
      for (const reference of references) found.push([reference, functions.current]);
    } else {
      functions.see(text, type === 'IdentifierName', before[0]);
      if (text === 'AC_FL_RunContent' || text === ';') inRunContent = text !== ';';
    }
    before.unshift(text);
    before.length = TOKENS_KEPT;
  }
  return found.map(([reference, holder]) => ({ ...reference, onlyThrough: functions.waysInto(holder) }));
}
