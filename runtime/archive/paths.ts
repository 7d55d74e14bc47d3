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

/** The path in the archive to which a map sends `url`. */
export function mappedPath(maps: readonly UrlMap[], url: URL): string | undefined {
  const segments = addressOf(url).split('/');
  for (const [address, path] of maps) {
    const length = address.split('/').length;
    if (foldPath(segments.slice(0, length).join('/')) === foldPath(address))
      return [path, ...segments.slice(length)].join('/').replace(/^\//, '');
  }
  return undefined;
}
