import { posix } from 'node:path';
import { Layout } from '../../runtime/archive/layout.js';
import { addressOf, decodePath, encodePath, foldPath, mappedPath } from '../../runtime/archive/paths.js';
import { chooseFile, readingsOf } from '../../runtime/archive/queries.js';
import { type Archive, type ArchiveFile, findIndexPage, folderOf, groupBy, nameOf } from './archive.js';
import { Findings } from './findings.js';
import { isStaticName } from './formats.js';
import type { Redirects } from './stored-index.js';

const ROOT_DEPTH = 16;
/** A placeholder for the archive's URL. Its path is deep, to detect references with too many `..`. */
const ROOT = new URL(`http://archive.invalid${'/~'.repeat(ROOT_DEPTH)}/`);

/** Why a reference that has a file would fail on a plain host. */
export type Flaw = 'wrong-case' | 'misspelled-path' | 'root-path' | 'mapped-url';

export type Target =
  /** An inferred file needs repair too, but has no flaw: the inference is reported once, not at each use. */
  | { kind: 'file'; file: ArchiveFile; url: URL; flaw?: Flaw; isInferred?: true }
  | { kind: 'missing'; path: string }
  | { kind: 'remote'; url: URL }
  /** Not a file at all: `javascript:`, `mailto:`, a fragment. */
  | { kind: 'none' };

export type Resolve = (written: string, base: URL) => Target;

/** The base against which the references in the file at `path` resolve. */
export function urlOf(path: string): URL {
  return new URL(encodePath(path), ROOT);
}

export function parseUrl(written: string, base?: URL): URL | undefined {
  const text = written.trim().replace(/^[a-z]:[\\/]/i, 'file:///$&');
  return URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
}

/** The URL by which the page at `from` reaches the file at `to`, wherever the archive is hosted. */
export function relativeUrl(from: string, to: string): string {
  return encodePath(posix.relative(`/${folderOf(from)}`, `/${to}`));
}

function isInside(url: URL): boolean {
  return url.href.startsWith(ROOT.href);
}

/** The path that a URL on the archive's host names, from the archive's root or else from the host's. */
function pathOf(url: URL): string {
  const { pathname } = url;
  return decodePath(isInside(url) ? pathname.slice(ROOT.pathname.length) : pathname.replace(/^(\/~)*\//, ''));
}

/** The path of a URL that lies in the archive. */
export function pathInArchive(url: URL | undefined): string | undefined {
  return url && isInside(url) ? pathOf(url) : undefined;
}

/** Finds files as the runtime's `locate` will. */
export function createResolver(
  archive: Archive,
  redirects: Omit<Redirects, 'videos'>,
  findings = new Findings(),
): Resolve {
  const layout = new Layout(redirects);
  const aliases = groupBy(redirects.aliases ?? [], ([path]) => foldPath(path));

  function find(path: string, url: URL, flaw?: Flaw): Target {
    const named = archive.find(path);
    const file = named ?? findIndexPage(archive, path);
    if (!file) return { kind: 'missing', path };
    const real = named ? file.path : file.path.slice(0, path.length);
    if (real !== path) flaw ??= real.toLowerCase() === path.toLowerCase() ? 'wrong-case' : 'misspelled-path';
    // A host reads escapes as UTF-8 only.
    if (!unescape(url.pathname).endsWith(Buffer.from(path).toString('latin1'))) flaw ??= 'misspelled-path';
    return { kind: 'file', file, url, flaw };
  }

  /** The first of the paths that has a file, under that name or a crawler's. */
  function infer(paths: readonly string[], url: URL): Target | undefined {
    for (const { path, search } of paths.flatMap((it) => readingsOf(it, url.search))) {
      const others = aliases.get(foldPath(path)) ?? [];
      const chosen = chooseFile(archive.find(path)?.path, others, search);
      const file = chosen === undefined ? undefined : archive.find(chosen);
      if (file)
        return { kind: 'file', file, url: new URL(search + url.hash, urlOf(file.path)), isInferred: true };
      if (others.length > 1 && isStaticName(path))
        findings.addAmbiguity(
          path,
          path + search,
          others.map((alias) => alias[2]),
        );
    }
    return undefined;
  }

  function inferPage(paths: readonly string[], url: URL): Target | undefined {
    // `wget -E` adds .html to a page that had no such ending.
    const pages = paths.flatMap((path) => [
      findIndexPage(archive, path)?.path ?? [],
      isStaticName(path) ? [] : `${path}.html`,
    ]);
    return infer(pages.flat(), url);
  }

  function inferSaved(url: URL, page: string): Target | undefined {
    const [owner, folder, ambiguous] = layout.savedPageOf(page) ?? [];
    if (!owner) return undefined;
    const name = nameOf(addressOf(url));
    if (ambiguous?.includes(foldPath(name)))
      findings.addAmbiguity(owner, name, [folder + name, `its numbered copies there`]);
    const target = infer(layout.savedCopiesOf(name, page), url);
    if (target)
      findings.add(
        'info',
        'inferred',
        owner,
        `Files that are not where the page says are taken from ${folder}.`,
      );
    return target;
  }

  /** What a reference means as it is written. */
  function resolveAsWritten(url: URL): { target: Target; path?: string } {
    const isLocal = url.origin === ROOT.origin;
    const path = isLocal ? pathOf(url) : mappedPath(redirects.maps, url);
    const flaw = isLocal ? (isInside(url) ? undefined : 'root-path') : 'mapped-url';
    if (path !== undefined) return { target: find(path, url, flaw), path };
    const isRemote = /^(https?|ftp|file|rtmp\w*|rtmfp):$/.test(url.protocol);
    return { target: isRemote ? { kind: 'remote', url } : { kind: 'none' } };
  }

  return (written, base) => {
    const url = /^\s*(#|$)/.test(written) ? undefined : parseUrl(written, base);
    if (!url) return { kind: 'none' };
    const { target, path } = resolveAsWritten(url);
    if (target.kind === 'none' || (target.kind === 'file' && !target.flaw && aliases.size === 0))
      return target;
    const page = pathInArchive(base) ?? '';
    const address = url.origin === ROOT.origin ? `/${path}` : addressOf(url);
    const isMapped = path !== undefined && url.origin !== ROOT.origin;
    const moved = isMapped ? [] : layout.pathsOf(address, page, isInside(url));
    const paths = path === undefined ? moved : isInside(url) ? [path, ...moved] : [...moved, path];
    const inferred = infer(paths, url) ?? inferPage(paths, url);
    if (target.kind !== 'file') return inferred ?? inferSaved(url, page) ?? target;
    return inferred?.kind === 'file' && inferred.file.path !== target.file.path ? inferred : target;
  };
}

/** How many folders above the archive's root a relative reference climbs. */
export function levelsAboveRoot(written: string, base: URL): number {
  const url = parseUrl(written, base);
  const depth = url?.origin === ROOT.origin ? /^(\/~(?=\/))*/.exec(url.pathname)![0].length / 2 : 0;
  return depth > 0 ? Math.max(ROOT_DEPTH - depth, 0) : 0;
}
