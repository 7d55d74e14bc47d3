// swfobject's helpers for the page around a movie.
import { queryValue } from '../legacy/pairs.js';

let waiting: (() => void)[] | undefined;
let isDomLoaded = false;

/** Runs `callback` once the document is parsed: at once if it is. */
export function addDomLoadEvent(callback: () => void): void {
  if (isDomLoaded || (!waiting && document.readyState !== 'loading')) return callback();
  if (!waiting) {
    const callbacks: (() => void)[] = (waiting = []);
    document.addEventListener('DOMContentLoaded', () => {
      isDomLoaded = true;
      for (const waiter of callbacks.splice(0)) {
        try {
          waiter();
        } catch (error) {
          // One callback's fault must not keep the page's other movies hidden.
          reportError(error);
        }
      }
    });
  }
  waiting.push(callback);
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
