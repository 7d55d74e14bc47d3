// swfobject's helpers for the page around a movie.
import { hasConstructedSheets } from '../../runtime/style-sheets.js';
import { queryValue } from '../pairs.js';

type Queue = (() => void)[];

/** swfobject ran `registerObject` before any other callback that waited for the document. */
let queues: { first: Queue; rest: Queue } | undefined;
let isDomLoaded = false;

function runQueues(): void {
  isDomLoaded = true;
  for (const callback of [...queues!.first, ...queues!.rest]) {
    try {
      callback();
    } catch (error) {
      // An exception in one callback must not keep the page's other movies hidden.
      reportError(error);
    }
  }
}

/** Runs `callback` once the document is parsed: at once if it is. */
export function whenParsed(callback: () => void, turn: 'first' | 'rest' = 'rest'): void {
  if (isDomLoaded || (!queues && document.readyState !== 'loading')) return callback();
  document.addEventListener('DOMContentLoaded', runQueues, { once: true });
  (queues ??= { first: [], rest: [] })[turn].push(callback);
}

export function addLoadEvent(callback: (event?: Event) => void): void {
  window.addEventListener('load', callback);
}

let style: HTMLStyleElement | undefined;

export function createCSS(selector: string, declarations: string, media?: string, newStyle?: boolean): void {
  const wantedMedia = media && typeof media === 'string' ? media : 'screen';
  if (newStyle || style?.media !== wantedMedia) {
    style = Object.assign(document.createElement('style'), { type: 'text/css', media: wantedMedia });
    document.head.appendChild(style);
  }
  style.appendChild(document.createTextNode(`${selector} {${declarations}}`));
}

let hidingSheet: CSSStyleSheet | undefined;

/** Hides the element with this id, even before the parser reaches it. Returns the undo. */
export function hideById(id: string): () => void {
  if (!hasConstructedSheets()) return () => undefined;
  const sheet = (hidingSheet ??= new CSSStyleSheet());
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
  sheet.insertRule(`#${CSS.escape(id)}{visibility:hidden}`);
  const rule = sheet.cssRules[0] as CSSRule;
  return () => sheet.deleteRule([...sheet.cssRules].indexOf(rule));
}

/** A value from the query string or, without one, the fragment. It is encoded if it could be taken for markup. */
export function getQueryParamValue(name?: string): string {
  const text = location.search || location.hash;
  const query = text.split('?')[1] ?? text;
  const value = name == null ? query : queryValue(query, name);
  return /[\\"<>.;]/.test(value) ? encodeURIComponent(value) : value;
}
