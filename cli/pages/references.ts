import { parseFlashVars } from '../../bridge/flash-vars.js';
import { lineCounter } from '../text.js';

/** A name in a page, script or style sheet that may be a file's. */
export interface Reference {
  written: string;
  line: number;
  /** `load` is an attribute that the browser loads. `data` and `folder` are names that are handed to a movie. */
  kind:
    | 'script'
    | 'stylesheet'
    | 'load'
    | 'frame'
    | 'link'
    | 'style-url'
    | 'movie'
    | 'banner'
    | 'data'
    | 'folder'
    | 'base';
  /** Read from a string whose purpose is not known. */
  isGuess?: boolean;
  /** Read from a string that a script joins to others, so it may be only the end of a name. */
  isPartial?: boolean;
  /** Of a movie: the other URLs that its markup gives. The first of them that exists plays if this one is missing. */
  fallbacks?: string[];
  /** Of a movie in markup: the names that are handed to it. A script's names may be for any movie of the page. */
  handed?: string[];
  /** Of a link: a script follows it, so nothing corrects its name. */
  isScripted?: boolean;
  /** In a script: it counts only for a page that calls one of these functions. */
  onlyThrough?: string[];
}

/** Where a name was found, and how sure it is. */
export type Origin = Omit<Reference, 'written' | 'kind'>;

const DATA_FILE =
  /^[^<>"'\n]*[^<>"'\n/.]\.(xml|xspf|rss|smil|txt|flv|f4v|mp3|mp4|jpe?g|png|gif|swf)(\?.*)?$/i;
const SERVER_SCRIPT = /^[\w./-]*\w\.(php\d?|aspx?|ashx|jsp|cfm|cgi)(\?.*)?$/i;
const STREAM = /^rtmf?p\w*:\/\/\w/i;
const FOLDER_SETTING = /path|folder|dir|base|source/i;
const FOLDER = /^(https?:\/\/)?[\p{L}\p{N} _./\\~%-]{1,200}$/u;
export const MAX_NAME_LENGTH = 2000;

export function isDataName(text: string): boolean {
  return text.length < MAX_NAME_LENGTH && (DATA_FILE.test(text) || STREAM.test(text));
}

/** Whether a name is of a file that lists other files for a movie. */
export function isDocumentName(text: string): boolean {
  return /\.(xml|xspf|rss|smil|txt)(\?|$)/i.test(text);
}

export function isPictureName(text: string): boolean {
  return /\.(jpe?g|png|gif)([?#]|$)/i.test(text);
}

export function isServerScriptName(text: string): boolean {
  return text.length < MAX_NAME_LENGTH && SERVER_SCRIPT.test(text);
}

/** Whether a setting such as `imagePath="photos/"` names a folder, to which a movie adds file names. */
export function isFolderSetting(name: string, value: string): boolean {
  if (!FOLDER.test(value) || /^xmlns|schema/i.test(name)) return false;
  return value.endsWith('/') || (FOLDER_SETTING.test(name) && !/\.\w{2,4}$/.test(value));
}

/** The file or folder that one of a movie's variables names. */
export function variableReferences(name: string, written: string, origin: Origin): Reference[] {
  if (isDataName(written) || isServerScriptName(written)) return [{ ...origin, written, kind: 'data' }];
  return isFolderSetting(name, written) ? [{ ...origin, written, kind: 'folder' }] : [];
}

/** `encoding` is the page's, for escapes that are not UTF-8. */
export function flashVarReferences(pairs: string, origin: Origin, encoding?: string): Reference[] {
  return Object.entries(parseFlashVars(pairs, encoding)).flatMap(([name, value]) =>
    variableReferences(name, value, origin),
  );
}

/** A movie gets its URL's query string as variables. */
export function queryReferences(url: string, origin: Origin, encoding?: string): Reference[] {
  return flashVarReferences(/\?([^#]*)/.exec(url)?.[1] ?? '', origin, encoding);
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
