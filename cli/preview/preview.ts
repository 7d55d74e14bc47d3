import { createServer, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodePath, encodePath } from '../../runtime/archive/paths.js';
import { messageOf } from '../../runtime/diagnostics.js';
import { type BannerVersion, VERSIONS_PATH } from '../../runtime/preview/version.js';
import { nameOf } from '../archive/archive.js';
import { statArgument } from '../disk.js';
import { html } from '../html.js';
import { listen, LOOPBACK } from '../serve/listen.js';
import { type Exchange, refuse, send, typeOf } from '../serve/send.js';
import { sendWebFile } from '../serve/web-route.js';
import type { SourceOptions } from '../source.js';
import { complain, say } from '../terminal.js';
import { codeOf, reasonOf, UsageError } from '../usage.js';
import { isOurPath, SCRIPT_PATH } from '../web-files.js';
import { type Snapshot, takeSnapshot } from './snapshot.js';
import { watchFiles } from './watch.js';

export const PREVIEW_PORT = 8090;

export interface PreviewOptions extends SourceOptions {
  port?: number;
}

const SCRIPT_URL = '/afterflash-preview/page.js';
/** Each version's files are in a folder of their own, so that no cache has them. */
const VERSION_FOLDER = /^\/afterflash-preview\/\d+\//;

const pageOf = (name: string): string =>
  html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>${name} · Afterflash preview</title>
      <link rel="icon" href="data:," />
      <script src="/${SCRIPT_PATH}" data-pause-out-of-view="false"></script>
      <script src="${SCRIPT_URL}" defer></script>
      <body style="margin: 0; background: #120f24"></body>
    </html>`.source;

function versionOf({ path, engine, isPlayable, problems }: Snapshot): BannerVersion {
  const folder = `/afterflash-preview/${Date.now()}/`;
  const src = isPlayable ? folder + encodePath(path) : undefined;
  return { path, src, engine: engine && folder + encodePath(engine), problems };
}

/** Serves one banner to the preview's page, and tells that page of each new version. */
class PreviewHost {
  /** The last one that could be played, since that stays in view. */
  #served: Snapshot;
  #version: BannerVersion;
  readonly #listeners = new Set<ServerResponse>();

  constructor(first: Snapshot) {
    this.#served = first;
    this.#version = versionOf(first);
  }

  publish(snapshot: Snapshot): void {
    if (snapshot.isPlayable) this.#served = snapshot;
    this.#version = versionOf(snapshot);
    for (const listener of this.#listeners) this.#tell(listener);
  }

  /** The XML is gone for now, as it is while some editors save. */
  publishFailure(error: unknown): void {
    const problem = { severity: 'error', code: 'missing-file', message: reasonOf(error) } as const;
    this.publish({ ...this.#served, isPlayable: false, problems: [problem] });
  }

  async answer(exchange: Exchange): Promise<void> {
    const { request, response } = exchange;
    // Against DNS rebinding: a web site could point its own name at loopback, and then read the files.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? ''))
      return refuse(exchange, 403, `Open the preview as ${LOOPBACK}.`);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.setHeader('allow', 'GET, HEAD');
      return refuse(exchange, 405, 'The preview only reads files.');
    }
    const url = request.url!.replace(/[?#].*/s, '');
    if (url === '/')
      return send(exchange, Buffer.from(pageOf(nameOf(this.#version.path))), { 'content-type': 'text/html' });
    if (url === SCRIPT_URL) {
      const diskPath = fileURLToPath(new URL('preview-page.js', import.meta.url));
      return send(exchange, { diskPath }, { 'content-type': typeOf(url) });
    }
    if (url === VERSIONS_PATH) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      this.#listeners.add(response.on('close', () => this.#listeners.delete(response)));
      return this.#tell(response);
    }
    const path = decodePath(url.replace(VERSION_FOLDER, '/')).slice(1);
    if (isOurPath(path) && (await sendWebFile(exchange, path))) return;
    const file = this.#served.find(path);
    if (!file) return refuse(exchange, 404, 'The banner loads no such file.');
    const body = file.diskPath ? { diskPath: file.diskPath } : { packed: file };
    return send(exchange, body, { 'content-type': typeOf(file.path) });
  }

  #tell(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify(this.#version)}\n\n`);
  }
}

/** Runs until it is stopped. */
export async function preview(given: string, options: PreviewOptions): Promise<void> {
  const location = statArgument(given).isDirectory() ? join(given, 'contents.xml') : given;
  const first = await takeSnapshot(location, options);
  const host = new PreviewHost(first);
  const server = createServer((request, response) => {
    host.answer({ request, response }).catch((error: unknown) => {
      const isGone = codeOf(error) === 'ENOENT';
      if (!isGone) complain(`${request.url}: ${reasonOf(error)}`);
      if (response.headersSent) response.destroy();
      else refuse({ request, response }, isGone ? 404 : 500, 'The file cannot be read.');
    });
  });
  const port = await listen(server, options.port === undefined ? [PREVIEW_PORT, 0] : [options.port]).catch(
    (error: unknown) => {
      const reason = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
      throw new UsageError(
        `Cannot listen on port ${options.port}: ${reason}. Leave out --port to get a free one.`,
      );
    },
  );
  const watching = watchFiles([location, ...first.watched], async () => {
    try {
      const snapshot = await takeSnapshot(location, options);
      host.publish(snapshot);
      return snapshot.watched;
    } catch (error) {
      host.publishFailure(error);
      return [];
    }
  });
  say(`Open http://${LOOPBACK}:${port}/ to see ${nameOf(first.path)}. It follows each change that you save.`);
  say('Press Ctrl+C to stop.');
  await watching;
}
