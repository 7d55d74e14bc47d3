import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { createGzip } from 'node:zlib';

const COMPRESSED_TYPES = /^text\/|json|svg|wasm/;

/**
 * Stands in front of a site, gzips text and WebAssembly as most hosts do, and counts the bytes that it sends.
 * @param {import('../test/support/server.js').Site} site
 */
export async function startGzipHost(site) {
  const server = createServer((request, response) => {
    get(site.url(request.url ?? '/'), { headers: request.headers }, (answer) => {
      const { statusCode = 500, headers } = answer;
      const compresses = statusCode === 200 && COMPRESSED_TYPES.test(headers['content-type'] ?? '');
      if (compresses) {
        delete headers['content-length'];
        headers['content-encoding'] = 'gzip';
      }
      const body = compresses ? answer.pipe(createGzip()) : answer;
      body.on('data', (/** @type {Buffer} */ chunk) => (host.bytes += chunk.length));
      body.pipe(response.writeHead(statusCode, headers));
    }).on('error', (error) => response.destroy(error));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const host = {
    origin: `http://127.0.0.1:${port}`,
    bytes: 0,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return host;
}
