import { pageState } from '../../bridge/page-state.js';
import { messageOf, reportToPage } from '../diagnostics.js';
import { settings } from '../settings.js';
import { parseUrl } from '../url.js';
import { type ArchiveIndex, type IndexPart, readIndex } from './index-format.js';
import { Layout } from './layout.js';
import { addressOf, encodePath, foldPath, mappedPath, pageNamesOf } from './paths.js';
import { chooseFile, readingsOf } from './queries.js';

async function fetchJson(url: URL): Promise<unknown> {
  const response = await fetch(url, { signal: AbortSignal.timeout(settings().downloadTimeout * 1000) });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

/** Loads a file of the index once a page. If that fails, files load by their names as written. */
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

/** The base URI is the last resort: an old page's `<base>` may name a dead host. */
function pageUrl(): string {
  return /^https?:/.test(document.URL) ? document.URL : document.baseURI;
}

/** The path in the archive of a URL on its host, or the two that it may mean if it lies outside. */
function localPaths(url: URL, root: URL): string[] {
  // Under a sub-path, "/a.swf" and one ".." too many both lead out of what used to be a whole site.
  const segments = addressOf(url).split('/').slice(1);
  const rootSegments = addressOf(root).split('/').slice(1, -1);
  let shared = 0;
  while (shared < rootSegments.length && segments[shared] === rootSegments[shared]) shared++;
  const inside = segments.slice(shared).join('/');
  return shared === rootSegments.length ? [inside] : [segments.join('/'), inside];
}

/** The paths in the archive that `url` may mean, best first. */
function candidates(url: URL, root: URL, index: ArchiveIndex): string[] {
  const layout = pageState(`archive layout ${root.href}`, () => new Layout(index));
  const page = localPaths(new URL(pageUrl()), root)[0]!;
  // Also tried for the page's own origin, because the archive may be served from its old host.
  const moved = [...layout.pathsOf(addressOf(url), page), ...layout.savedCopiesOf(addressOf(url), page)];
  const mapped = mappedPath(index.maps, url);
  if (mapped !== undefined) return [mapped];
  if (url.origin !== root.origin) return moved;
  const local = localPaths(url, root);
  const inferred = local.flatMap((path) => layout.pathsOf(`/${path}`, page));
  const isInside = local.length === 1;
  return [...(isInside ? [...local, ...inferred] : [...inferred, ...local]), ...moved];
}

async function partFor(folded: string, index: ArchiveIndex, indexUrl: URL): Promise<IndexPart | undefined> {
  const entry = index.parts.filter(([first]) => first <= folded).pop();
  return entry ? load(new URL(entry[1], indexUrl), (json) => json as IndexPart) : index;
}

/** Whether a plain host answers both with one file. `%2C` and `,` are the same to it, but `%E9` and `%C3%A9` are not. */
function isSameFile(a: URL, b: URL): boolean {
  const fileOf = ({ pathname }: URL): string => unescape(pathname).replace(/\/$/, '/index.html');
  return a.origin === b.origin && fileOf(a) === fileOf(b);
}

/** The real URL of a file of the archive, with the query and fragment of `written`. Undefined if the index lists none. */
export async function findInArchive(written: string, preferMp4 = false): Promise<string | undefined> {
  const indexUrl = new URL(settings().archiveUrl, pageUrl());
  const index = await load(indexUrl, readIndex);
  const url = parseUrl(written, document.baseURI);
  if (!index || !url) return undefined;
  const root = new URL(index.root, indexUrl);
  const requests = candidates(url, root, index).flatMap((path) => readingsOf(path, url.search));
  for (const { path, search } of requests) {
    const folded = foldPath(path);
    const part = await partFor(folded, index, indexUrl);
    const aliases = part?.aliases?.filter(([name]) => foldPath(name) === folded) ?? [];
    // Of two files whose names differ only in case, one may have been renamed.
    const exact = part?.files.includes(path)
      ? path
      : aliases.find(([name, query]) => name === path && !query)?.[2];
    const named = exact ?? part?.files.find((name) => foldPath(name) === folded);
    const file = chooseFile(named, aliases, search);
    if (!file) continue;
    const home = preferMp4 ? await partFor(foldPath(file), index, indexUrl) : undefined;
    const mp4 = home?.videos.find(([flv]) => flv === file)?.[1];
    const real = new URL(encodePath(mp4 ?? file) + search + url.hash, root);
    return isSameFile(real, url) ? written : real.href;
  }
  return undefined;
}

/** Like `findInArchive`, but `written` itself for a file that is not listed. */
export async function lookUp(written: string, preferMp4 = false): Promise<string> {
  return (await findInArchive(written, preferMp4)) ?? written;
}

/** The URLs that this page's movies are expected to ask for as they start. */
export async function firstFiles(): Promise<string[]> {
  const indexUrl = new URL(settings().archiveUrl, pageUrl());
  const index = await load(indexUrl, readIndex);
  if (!index) return [];
  const root = new URL(index.root, indexUrl);
  for (const name of pageNamesOf(localPaths(new URL(pageUrl()), root)[0]!)) {
    const part = await partFor(name, index, indexUrl);
    const place = part?.files.findIndex((file) => foldPath(file) === name) ?? -1;
    if (place < 0) continue;
    const [paths = []] = part!.firstFiles?.find(([, pages]) => pages.includes(place)) ?? [];
    return paths.map((path) => new URL(encodePath(path), root).href);
  }
  return [];
}
