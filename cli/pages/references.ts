import jsTokens from 'js-tokens';
import { lineCounter } from '../text.js';

/** A name in a page, script or style sheet that may be a file's. */
export interface Reference {
  written: string;
  line: number;
  /** `load` is an attribute that the browser loads, and `data` a name that is handed to a movie. */
  kind:
    'script' | 'stylesheet' | 'load' | 'frame' | 'link' | 'style-url' | 'movie' | 'banner' | 'data' | 'base';
  /** Read from a string that may be only a part of a name, or no name at all. */
  isGuess?: boolean;
}

const DATA_FILE = /^[^<>"'\n]*[^<>"'\n/.]\.(xml|txt|flv|f4v|mp3|mp4|jpe?g|png|gif|swf)(\?.*)?$/i;
const WHOLE_MOVIE = /^[^<>"'=\n]*[^<>"'=\n/.]\.swf([?#].*)?$/i;
const MOVIE_IN_MARKUP = /(?:src|data|value)\s*=\s*["']?([^"'<>=]{1,500}\.swf(?:\?[^"'<>\s]*)?)/gi;
const FLASHVARS_IN_MARKUP = /flashvars["']?\s*(?:value\s*)?=\s*["']([^"'<>]*)/gi;
const STREAM = /^rtmf?p\w*:\/\//i;
const EMBED_CALLS = new Set(['embedSWF', 'SWFObject', 'FlashObject']);
const INSTALLERS = /(expressinstall|playerproductinstall|ufo)\.swf$/i;
const LONGEST_NAME = 2000;

export function isDataName(text: string): boolean {
  return text.length < LONGEST_NAME && (DATA_FILE.test(text) || STREAM.test(text));
}

/** The files that flashvars or a movie's query string name. */
export function flashVarReferences(pairs: string, line: number, isGuess = false): Reference[] {
  return [...new URLSearchParams(pairs).values()]
    .filter(isDataName)
    .map((written) => ({ written, line, kind: 'data', isGuess }));
}

export function movieReferences(written: string, line: number, isGuess = false): Reference[] {
  const query = /\?([^#]*)/.exec(written)?.[1] ?? '';
  return [{ written, line, kind: 'movie', isGuess }, ...flashVarReferences(query, line, isGuess)];
}

/** `before` holds the tokens that came before the string, nearest first, and strings without their quotes. */
function stringReferences(text: string, line: number, before: string[], isJoined: boolean): Reference[] {
  const key = [':', '=', ','].includes(before[0]!) ? before[1]?.toLowerCase() : undefined;
  if (key === 'base') return [{ written: text, line, kind: 'base' }];
  if (text.includes('<') || /\s\w+\s*=/.test(text)) {
    return [
      ...[...text.matchAll(MOVIE_IN_MARKUP)].flatMap(([, name]) => movieReferences(name!, line)),
      ...[...text.matchAll(FLASHVARS_IN_MARKUP)].flatMap(([, pairs]) =>
        flashVarReferences(pairs!, line, true),
      ),
    ];
  }
  if (text.length < LONGEST_NAME && WHOLE_MOVIE.test(text)) {
    if (INSTALLERS.test(text)) return [];
    const isEmbedded = key === 'movie' || (before[0] === '(' && EMBED_CALLS.has(before[1]!));
    return movieReferences(text, line, !isEmbedded || (isJoined && !text.includes('?')));
  }
  if (/^&?\w+=/.test(text)) return flashVarReferences(text, line, true);
  return isDataName(text) ? [{ written: text, line, kind: 'data', isGuess: true }] : [];
}

/** The movies and data that a script names in its strings. Nothing is run, so names that it computes are not seen. */
export function scriptReferences(source: string, firstLine = 1): Reference[] {
  if (!/swf|xml|flv|rtmp|AC_FL_RunContent/i.test(source)) return [];
  const lineAt = lineCounter(source, firstLine);
  const references: Reference[] = [];
  const before: string[] = [];
  let inRunContent = false;
  let offset = 0;
  for (const { type, value } of jsTokens(source)) {
    offset += value.length;
    if (/Comment|WhiteSpace|LineTerminator/.test(type)) continue;
    const text = type === 'StringLiteral' ? value.slice(1, -1).replace(/\\(["'\\/])/g, '$1') : value;
    if (type === 'StringLiteral') {
      const line = lineAt(offset - value.length);
      const isJoined = before[0] === '+' || /^\s*\+/.test(source.slice(offset, offset + 20));
      // Adobe's script takes a movie's name without its extension.
      if (inRunContent && before[0] === ',' && /^(src|movie)$/i.test(before[1]!) && !isJoined)
        references.push(
          ...movieReferences(
            text.replace(/(\.swf)?(?=\?|$)/i, (ending) => ending || '.swf'),
            line,
          ),
        );
      else for (const found of stringReferences(text, line, before, isJoined)) references.push(found);
    } else if (text === 'AC_FL_RunContent' || text === ';') inRunContent = text !== ';';
    before.unshift(text);
    before.length = 2;
  }
  return references;
}

const STYLE_URL = /\/\*[^]*?(?:\*\/|$)|url\(\s*["']?([^"'()\n]*)|@import\s*["']([^"'\n]*)/gi;

export function styleReferences(source: string, firstLine = 1): Reference[] {
  const lineAt = lineCounter(source, firstLine);
  return [...source.matchAll(STYLE_URL)].flatMap(({ 1: url, 2: imported, index }) => {
    const written = (url ?? imported)?.trim();
    // Only Internet Explorer ever asked for these.
    if (!written || /\.(htc|eot)\b/i.test(written)) return [];
    return { written, line: lineAt(index), kind: 'style-url' };
  });
}
