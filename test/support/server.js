import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @import { IncomingMessage, ServerResponse } from 'node:http' */
/** @typedef {(request: IncomingMessage, response: ServerResponse) => unknown} Handler */
/** @typedef {Record<string, string | Uint8Array | Handler>} Files */
/** @typedef {Awaited<ReturnType<typeof startSite>>} Site */

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css',
  '.htm': 'text/html',
  '.html': 'text/html',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.swf': 'application/x-shockwave-flash',
  '.wasm': 'application/wasm',
  '.webm': 'video/webm',
  '.xml': 'text/xml',
};

/** @param {string} path */
async function readIfPresent(path) {
  try {
    return await readFile(path);
  } catch (error) {
    const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
    if (['ENOENT', 'EISDIR', 'ENOTDIR'].includes(code)) return undefined;
    throw error;
  }
}

/**
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 * @param {string} path
 * @param {string | Uint8Array} body
 * @param {Record<string, string>} headers
 */
function send(request, response, path, body, headers) {
  const bytes = Buffer.from(body);
  const type = TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream';
  const charset = typeof body === 'string' && type === 'text/html' ? '; charset=utf-8' : '';
  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
  const start = range ? Number(range[1]) : 0;
  const end = Math.min(range?.[2] ? Number(range[2]) : Infinity, bytes.length - 1);
  response.writeHead(range ? 206 : 200, {
    'content-type': type + charset,
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
    ...(range && { 'content-range': `bytes ${start}-${end}/${bytes.length}` }),
    ...headers,
  });
  response.end(bytes.subarray(start, end + 1));
}

/**
 * A plain static host on loopback, with dist/web at its root, test/movies under /movies/, test/fixtures under
 * /fixtures/ and node_modules under /npm/.
 */
export async function startSite() {
  /** @type {Map<string, Files[string]>} */
  const files = new Map();
  /** @type {[prefix: string, folder: string][]} */
  const mounts = [
    ['/movies/', join(root, 'test/movies')],
    ['/fixtures/', join(root, 'test/fixtures')],
    ['/npm/', join(root, 'node_modules')],
    ['/', join(root, 'dist/web')],
  ];
  const site = {
    origin: '',
    /** Every path requested, with its query string. */
    requests: /** @type {string[]} */ ([]),
    /** Sent with every file. */
    headers: /** @type {Record<string, string>} */ ({}),
    /** @param {string} path */
    url: (path) => new URL(path, site.origin).href,
    /**
     * By path: text, bytes, or a `(request, response)` handler.
     * @param {Files} entries
     */
    add(entries) {
      for (const [path, body] of Object.entries(entries)) files.set(`/${path.replace(/^\//, '')}`, body);
    },
    /**
     * Serves a folder under a prefix that ends in a slash. Later mounts win.
     * @param {string} prefix
     * @param {string} folder
     */
    mount: (prefix, folder) => mounts.unshift([prefix, folder]),
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
  const server = createServer(async (request, response) => {
    const url = /** @type {string} */ (request.url);
    site.requests.push(url);
    const path = decodeURIComponent(new URL(url, site.origin).pathname);
    let body = files.get(path);
    if (typeof body === 'function') return body(request, response);
    for (const [prefix, folder] of mounts) {
      if (path.startsWith(prefix)) body ??= await readIfPresent(join(folder, path.slice(prefix.length)));
    }
    if (body === undefined) return response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    send(request, response, path, body, site.headers);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)));
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  site.origin = `http://127.0.0.1:${port}`;
  return site;
}
