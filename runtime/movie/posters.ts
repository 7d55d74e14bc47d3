import { pageState } from '../../bridge/page-state.js';
import { settings } from '../settings.js';
import { parseUrl } from '../url.js';
import type { MovieDescription } from '../movie-description.js';

/** Poster URLs. A key is a movie's URL, optionally followed by `#` and its flashVars. */
const listed = (): Map<string, string> => pageState('posters', () => new Map<string, string>());

/** Reads the `data-posters` attribute of our script tag. Throws unless it is JSON that holds URLs. */
export function listPosters(json: string, pageUrl: string): void {
  for (const [movie, picture] of Object.entries(JSON.parse(json) as Record<string, string>)) {
    const key = movie.replace(/^[^#]*/, (url) => new URL(url, pageUrl).href);
    listed().set(key, new URL(picture, pageUrl).href);
  }
}

/** The URL of the picture that shows until a movie's first frame, or an empty string. */
export function posterOf({ url, flashVars, settings: own }: MovieDescription): string {
  const address = url.replace(/#.*/, '');
  const keys = [`${address}#${flashVars}`, address, address.replace(/\?.*/, '')];
  const written = own.poster ?? keys.map((key) => listed().get(key)).find(Boolean) ?? settings().poster;
  return written && (parseUrl(written, document.baseURI)?.href ?? written);
}
