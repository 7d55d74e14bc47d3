import { upgradeToHttps } from './https.js';
import type { MovieDescription } from './movie-description.js';

export function pageOrigin(): string {
  // A page's own `var origin` replaces window.origin, and a frame that a script wrote has no address of its own.
  return (location.protocol === 'about:' ? new URL(document.baseURI) : location).origin;
}

/** Whether `allowScriptAccess` lets the movie at this URL script the page. */
export function mayScriptPage(access: MovieDescription['allowScriptAccess'], movieUrl: string): boolean {
  return (
    access === 'always' ||
    (access === 'samedomain' && new URL(upgradeToHttps(movieUrl)).origin === pageOrigin())
  );
}
