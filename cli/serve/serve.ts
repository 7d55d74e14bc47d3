import { createServer } from 'node:http';
import { isIP } from 'node:net';
import { messageOf } from '../../runtime/diagnostics.js';
import { openSource, type SourceOptions } from '../source.js';
import { complain, say } from '../terminal.js';
import { codeOf, UsageError } from '../usage.js';
import { listen, LOOPBACK } from './listen.js';
import { LiveSource } from './live-source.js';
import { openingNotes } from './opening-notes.js';
import { route } from './routes.js';
import { type Exchange, refuse } from './send.js';

export const DEFAULT_PORT = 8080;

export interface ServeOptions extends SourceOptions {
  port?: number;
  clickUrl?: string;
}

/** Against DNS rebinding: a web site could point its own name at loopback, and then read the folder. */
function isLocalName(host = ''): boolean {
  const name = host.replace(/:\d*$/, '').toLowerCase();
  return !name.includes('.') || isIP(name) !== 0 || /\.(localhost|test)$/.test(name);
}

async function answer(exchange: Exchange, live: LiveSource): Promise<void> {
  const { request, response } = exchange;
  if (!isLocalName(request.headers.host)) return refuse(exchange, 403, `Open this server as ${LOOPBACK}.`);
  // Movies post to scripts, and a crawler saved each script's answer under its name. The posted data is dropped.
  if (request.method === 'POST') request.resume();
  else if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('allow', 'GET, HEAD, POST');
    return refuse(exchange, 405, 'This server only reads files.');
  }
  if (!request.url?.startsWith('/')) return refuse(exchange, 400, 'A path must begin with a slash.');
  try {
    await route(exchange, live, new URL(`http://${LOOPBACK}${request.url}`));
  } catch (error) {
    complain(`${request.url}: ${messageOf(error)}`);
    if (response.headersSent) response.destroy();
    else refuse(exchange, 500, 'The file cannot be read. The terminal says why.');
  }
}

export async function serve(folder: string, options: ServeOptions): Promise<void> {
  const source = await openSource(folder, options);
  const live = new LiveSource(folder, options, source);
  for (const line of await openingNotes(source)) complain(line);
  const server = createServer((request, response) => void answer({ request, response }, live));
  const port = await listen(server, options.port === undefined ? [DEFAULT_PORT, 0] : [options.port]).catch(
    (error: unknown) => {
      const reason = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
      throw new UsageError(
        `Cannot listen on port ${options.port}: ${reason}. Leave out --port to get a free one.`,
      );
    },
  );
  say(`Serving ${folder} at http://${LOOPBACK}:${port}/`);
  say('Press Ctrl+C to stop.');
}
