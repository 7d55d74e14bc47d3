import { pageState } from '../../bridge/page-state.js';
import { messageOf, reportToPage } from '../diagnostics.js';
import { settings } from '../settings.js';
import { type ArchiveIndex, type IndexPart, readIndex } from './index-format.js';
import { addressOf, encodePath, foldPath, mappedPath } from './paths.js';

async function fetchJson(url: URL): Promise<unknown> {
  const response = await fetch(url, { signal: AbortSignal.timeout(settings().downloadTimeout * 1000) });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

/** Loads a file of the index once a page. Without it, content loads by the names that it gives. */
function load<T>(url: URL, read: (json: unknown) => T): Promise<T | undefined> {
  return pageState(`archive ${url.href}`, () =>
    fetchJson(url)
      .then(read)
      .catch((error: unknown) => {
        reportToPage({
          severity: 'warning',
          code: 'archive-index',
          message: `The archive's index cannot be used, so files load by their names as written. ${messageOf(error)}`,
          file: url.href,
        });
        return undefined;
      }),
  );
}

function parseUrl(written: string): URL | undefined {
  try {
    return new URL(written, document.baseURI);
  } catch {
    // Whoever asked will fail to load it, and report that.
    return undefined;
  }
}

/** The paths in the archive that `url` may mean, best first. */
function candidates(url: URL, root: URL, index: ArchiveIndex): string[] {
  const mapped = mappedPath(index.maps, url);
  if (mapped !== undefined) return [mapped];
  if (url.origin !== root.origin) return [];
  // Under a sub-path, "/a.swf" and one ".." too many both lead out of what used to be a whole site.
  const segments = addressOf(url).split('/').slice(1);
  const rootSegments = addressOf(root).split('/').slice(1, -1);
  let shared = 0;
  while (shared < rootSegments.length && segments[shared] === rootSegments[shared]) shared++;
  const inside = segments.slice(shared).join('/');
  return shared === rootSegments.length ? [inside] : [segments.join('/'), inside];
}

async function partFor(folded: string, index: ArchiveIndex, indexUrl: URL): Promise<IndexPart | undefined> {
  const entry = index.parts.filter(([first]) => first <= folded).pop();
  return entry ? load(new URL(entry[1], indexUrl), (json) => json as IndexPart) : index;
}

/** Whether a plain host answers both with one file. `%2C` and `,` are the same to it, but `%E9` and `%C3%A9` are not. */
function isSameFile(a: URL, b: URL): boolean {
  return a.origin === b.origin && unescape(a.pathname) === unescape(b.pathname);
}

/** The real URL of a file of the archive, with the query and fragment of `written`; else `written` itself. */
export async function lookUp(written: string, preferMp4 = false): Promise<string> {
  // Not the base URI: an old page's <base> may name a dead host.
  const indexUrl = new URL(
    settings().archiveUrl,
    /^https?:/.test(document.URL) ? document.URL : document.baseURI,
  );
  const index = await load(indexUrl, readIndex);
  const url = parseUrl(written);
  if (!index || !url) return written;
  const root = new URL(index.root, indexUrl);
  for (const path of candidates(url, root, index)) {
    const folded = foldPath(path);
    const part = await partFor(folded, index, indexUrl);
    const file = part?.files.includes(path) ? path : part?.files.find((name) => foldPath(name) === folded);
    if (!file) continue;
    const mp4 = preferMp4 ? part?.videos.find(([flv]) => flv === file)?.[1] : undefined;
    const real = new URL(encodePath(mp4 ?? file) + url.search + url.hash, root);
    return isSameFile(real, url) ? written : real.href;
  }
  return written;
}
