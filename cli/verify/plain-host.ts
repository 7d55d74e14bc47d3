import { createServer } from 'node:http';
import { decodePath } from '../../runtime/archive/paths.js';
import { openFolder } from '../archive/folder.js';
import { mayBePage } from '../archive/file-kinds.js';
import { listen, LOOPBACK } from '../serve/listen.js';
import { type Exchange, refuse, send, typeOf } from '../serve/send.js';
import { cachingOf } from '../serve/web-route.js';

export interface PlainHost {
  origin: string;
  /** The URL of the archive's root. */
  root: string;
  close(): void;
}

const SUB_PATH = '/archive/';

/**
 * Serves a folder like the strictest static host: case-sensitive, and under a sub-path. It is also the
 * browser's proxy, and forwards nothing.
 */
export async function startPlainHost(folder: string): Promise<PlainHost> {
  const archive = openFolder(folder);
  const answer = async (exchange: Exchange): Promise<void> => {
    const url = new URL(exchange.request.url!, origin);
    if (url.origin !== origin) return refuse(exchange, 502, 'Other hosts are blocked.');
    const path = decodePath(url.pathname.slice(SUB_PATH.length)).replace(/(^|\/)$/, '$1index.html');
    const file = url.pathname.startsWith(SUB_PATH) ? archive.find(path) : undefined;
    if (file?.path !== path) return refuse(exchange, 404, 'Not found.');
    const type = mayBePage(path) && !typeOf(path).includes('html') ? 'text/html' : typeOf(path);
    return send(
      exchange,
      { diskPath: file.diskPath! },
      { 'content-type': type, 'cache-control': cachingOf(path) },
    );
  };
  // The browser sees the broken connection, and the file is recorded as missing.
  const server = createServer(
    (request, response) => void answer({ request, response }).catch(() => response.destroy()),
  );
  const origin = `http://${LOOPBACK}:${await listen(server, [0])}`;
  return {
    origin,
    root: origin + SUB_PATH,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
