import type { MovieDescription } from './description.js';

/** Whether `allowScriptAccess` lets the movie at this URL script the page. */
export function mayScriptPage(access: MovieDescription['allowScriptAccess'], movieUrl: string): boolean {
  // A page's own `var origin` replaces window.origin, and a frame that a script wrote has no address of its own.
  const { origin } = location.protocol === 'about:' ? new URL(document.baseURI) : location;
  return access === 'always' || (access === 'samedomain' && new URL(movieUrl).origin === origin);
}
