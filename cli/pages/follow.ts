import type { ArchiveFile } from '../archive/archive.js';
import { parseUrl, type Target, urlOf } from '../archive/resolve.js';
import { readText } from '../archive/text-encoding.js';
import { TEXT_LIMIT } from '../archive/file-kinds.js';
import { helperMovies } from './helper-scripts.js';
import type { Page } from './read-page.js';
import { type Reference, styleReferences } from './references.js';
import { scriptReferences } from './script-references.js';
import type { Site } from './site.js';
import { isEmbedScript } from './upgrade.js';

export interface Followed extends Reference {
  /** The page, script or style sheet that holds the reference. */
  holder: string;
  target: Target;
  /** Of a movie that is not there: the file that plays in its place. */
  replacement?: string;
}

export interface FollowedPage {
  references: Followed[];
  /** What the page's movies resolve their paths against, best first. */
  bases: URL[];
}

async function referencesIn(
  site: Site,
  file: ArchiveFile,
  page: Page,
  isScript: boolean,
): Promise<Reference[]> {
  let references = site.includes.get(file.path);
  if (!references) {
    // A file that cannot be read is reported when it is surveyed or copied.
    const bytes = file.size > TEXT_LIMIT ? undefined : await file.read().catch(() => undefined);
    const text = bytes ? readText(bytes, page.encoding).text : '';
    references = isScript ? scriptReferences(text, 1, page.encoding) : styleReferences(text);
    site.includes.set(file.path, references);
  }
  // A site's shared script may hold a player that this page never starts.
  const isCalled = (name: string): boolean =>
    new RegExp(`(?<![\\w$/])${name.replaceAll('$', '\\$')}(?![\\w$.])`).test(page.text);
  return references.filter(({ onlyThrough }) => onlyThrough?.some(isCalled) ?? true);
}

function movieBases(references: Followed[], movies: URL[], pageBase: URL): URL[] {
  const named = references
    .filter(({ kind }) => kind === 'base')
    .flatMap(({ written }) =>
      // To Flash, a base of "." was the movie's own folder.
      written.trim() === '.' ? movies : (parseUrl(written.replace(/[\\/]?$/, '/'), pageBase) ?? []),
    );
  return [...named, pageBase];
}

/** Resolves a page's references, and those of the scripts and style sheets that it loads. */
export async function followPage(site: Site, path: string, page: Page): Promise<FollowedPage> {
  const pageBase = (page.baseHref && parseUrl(page.baseHref, urlOf(path))) || urlOf(path);
  const references: Followed[] = [];
  const included = new Set<ArchiveFile>();

  async function follow(found: Reference[], holder: string, base: URL): Promise<void> {
    for (const reference of found) {
      const { kind, written } = reference;
      const target = site.resolve(written, base);
      const followed: Followed = { ...reference, holder, target };
      references.push(followed);
      for (const fallback of target.kind === 'file' ? [] : (reference.fallbacks ?? [])) {
        const other = site.resolve(fallback, base);
        if (other.kind !== 'file') continue;
        followed.replacement = other.file.path;
        references.push({ ...reference, written: fallback, holder, target: other });
        break;
      }
      if (target.kind !== 'file' || included.has(target.file)) continue;
      const { file } = target;
      const isScript = kind === 'script' && !isEmbedScript(written);
      if (!isScript && kind !== 'stylesheet' && !(kind === 'style-url' && /\.css$/i.test(file.path)))
        continue;
      included.add(file);
      const own = await referencesIn(site, file, page, isScript);
      if (isScript) own.push(...helperMovies(site, file, { page, pageBase }, own));
      await follow(own, file.path, isScript ? pageBase : urlOf(file.path));
    }
  }
  await follow(page.references, path, pageBase);

  const movies = references.flatMap(({ kind, target }) =>
    kind === 'movie' && target.kind === 'file' ? target.url : [],
  );
  const bases = movieBases(references, movies, pageBase);
  // Flash looked for video beside the movie, and for everything else beside the page.
  const places = [...bases, ...movies];
  for (const reference of references.filter(({ kind }) => kind === 'data'))
    reference.target = resolveFirst(site, reference.written, places);
  return { references: references.filter(({ kind }) => kind !== 'base'), bases };
}

/** The file that `written` names from any of the bases, else what it names from the first. */
export function resolveFirst(site: Site, written: string, bases: readonly URL[]): Target {
  let first: Target | undefined;
  for (const base of bases) {
    const target = site.resolve(written, base);
    if (target.kind === 'file') return target;
    first ??= target;
  }
  return first ?? { kind: 'none' };
}
