import { parseFlashVars } from '../../bridge/flash-vars.js';
import { legacyEncoding } from '../codepage.js';
import { documentNamesInVariables } from '../swf/presentor-movie.js';
import { parseUrl } from '../url.js';
import type { MovieDescription } from '../movie-description.js';

export function movieFileName(url: string): string {
  return new URL(url).pathname.split('/').pop() ?? '';
}

/** Where an embedded Presentor's XML may be, best first: as flashVars name it, then as the movie does. */
export function documentUrls(
  description: MovieDescription,
  base: string,
  ownNames: readonly string[],
): string[] {
  const variables = [description.flashVars, new URL(description.url).search.slice(1)].flatMap((text) =>
    Object.entries(parseFlashVars(text, legacyEncoding(description.settings))).map(([, value]) => value),
  );
  const names = [...documentNamesInVariables(variables), ...ownNames];
  // Flash resolved names against the page. An archive that was moved may have the XML beside the movie.
  const urls = (names.length > 0 ? names : ['contents.xml']).flatMap((name) =>
    [base, description.url].flatMap((folder) => parseUrl(name, folder)?.href ?? []),
  );
  return [...new Set(urls)];
}
