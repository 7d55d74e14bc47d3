import type { UrlMap } from './index-format.js';

/** The same for every spelling of a path that Windows or macOS would have opened. */
export function foldPath(path: string): string {
  return path
    .replace(/[\\/]+/g, '/')
    .toLowerCase()
    .normalize();
}

/** Old pages wrote `caf%E9` with `escape()`, and left a lone `%` as it was. */
export function decodePath(path: string): string {
  return path.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return unescape(escapes);
    }
  });
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** A URL's host and path: old sites answered on http and https alike. */
export function addressOf(url: URL): string {
  // Outside Windows, a browser takes the drive of C:\work for a scheme.
  const start = url.protocol.length === 2 ? `/${url.protocol}` : url.host;
  return start + decodePath(url.pathname).replace(/[\\/]+/g, '/');
}

/** The path in the archive to which one map sends an address. */
export function applyMap([from, path]: UrlMap, address: string): string | undefined {
  const segments = address.split('/');
  const length = from.split('/').length;
  if (foldPath(segments.slice(0, length).join('/')) !== foldPath(from)) return undefined;
  return [path, ...segments.slice(length)].join('/').replace(/^\//, '');
}

/** The path in the archive to which a map sends `url`. */
export function mappedPath(maps: readonly UrlMap[], url: URL): string | undefined {
  const address = addressOf(url);
  return maps.map((map) => applyMap(map, address)).find((path) => path !== undefined);
}

/** Each folder that holds `path`, from the nearest to the root: ending in a slash, or empty. */
export function foldersAbove(path: string): string[] {
  const folders = [''];
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1))
    folders.unshift(path.slice(0, end + 1));
  return folders;
}

/** The files that a page's address may stand for: Cloudflare Pages and others redirect /Home.html to /Home. */
export function pageNamesOf(path: string): string[] {
  return ['', '.html', '.htm', 'index.html', 'index.htm'].map((ending) => foldPath(path) + ending);
}
