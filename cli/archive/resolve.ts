import { posix } from 'node:path';
import type { UrlMap } from '../../runtime/archive/index-format.js';
import { decodePath, encodePath, mappedPath } from '../../runtime/archive/paths.js';
import { type Archive, type ArchiveFile, findIndexPage, folderOf } from './archive.js';

const ROOT_DEPTH = 16;
/** Stands for wherever the archive will be hosted. It is deep, to show references that climb out. */
const ROOT = new URL(`http://archive.invalid${'/~'.repeat(ROOT_DEPTH)}/`);

/** Why a reference that has a file would fail on a plain host. */
export type Flaw = 'wrong-case' | 'misspelled-path' | 'root-path' | 'mapped-url';

export type Target =
  | { kind: 'file'; file: ArchiveFile; url: URL; flaw?: Flaw }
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

/** Finds files as the runtime's `locate` will. */
export function createResolver(archive: Archive, maps: readonly UrlMap[]): Resolve {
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

  return (written, base) => {
    const url = /^\s*(#|$)/.test(written) ? undefined : parseUrl(written, base);
    if (!url) return { kind: 'none' };
    if (url.origin === ROOT.origin) {
      const { pathname } = url;
      if (pathname.startsWith(ROOT.pathname))
        return find(decodePath(pathname.slice(ROOT.pathname.length)), url);
      return find(decodePath(pathname.replace(/^(\/~)*\//, '')), url, 'root-path');
    }
    const mapped = mappedPath(maps, url);
    if (mapped !== undefined) return find(mapped, url, 'mapped-url');
    return /^(https?|ftp|file|rtmp\w*|rtmfp):$/.test(url.protocol)
      ? { kind: 'remote', url }
      : { kind: 'none' };
  };
}

/** How many folders above the archive's root a relative reference climbs. */
export function levelsAboveRoot(written: string, base: URL): number {
  const url = parseUrl(written, base);
  const depth = url?.origin === ROOT.origin ? /^(\/~(?=\/))*/.exec(url.pathname)![0].length / 2 : 0;
  return depth > 0 ? Math.max(ROOT_DEPTH - depth, 0) : 0;
}
