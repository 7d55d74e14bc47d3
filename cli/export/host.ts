import { createServer } from 'node:http';
import { decodePath, encodePath } from '../../runtime/archive/paths.js';
import { PAGE_COMMANDS, TRANSFER_PATH } from '../../runtime/export/protocol.js';
import type { ArchiveFile } from '../archive/archive.js';
import { urlOf } from '../archive/resolve.js';
import { buildIndex, INDEX_FOLDER } from '../archive/stored-index.js';
import { isPage, TEXT_LIMIT } from '../archive/file-kinds.js';
import { planPage } from '../pages/plan-page.js';
import type { Site } from '../pages/site.js';
import { applyEdits, isEmbedScript } from '../pages/upgrade.js';
import { listen, LOOPBACK } from '../serve/listen.js';
import { type Exchange, refuse, send, typeOf } from '../serve/send.js';
import { complain } from '../terminal.js';
import { reasonOf } from '../usage.js';
import { ASSETS_FOLDER, isOurPath, openWebFiles, SCRIPT_PATH } from '../web-files.js';

/** Under a sub-path, a reference from the host's root can be told from a relative one. */
const SITE_PATH = '/afterflash-site/';

/** For our scripts that need the host's origin and nothing of the site. */
export const EMPTY_PAGE = '/afterflash-empty';

/** A page cannot see that an `import()` is under way, so each one in our own files reports to the recorder. */
const TRACKED_IMPORT = `globalThis[Symbol.for("${PAGE_COMMANDS}")].trackImport(url=>import(url))(`;

/** What one export adds to the site, and what it has asked for. */
export class Visit {
  /** Pages of ours, and files under other names, by path. */
  readonly added = new Map<string, string | ArchiveFile>();
  readonly siteFiles = new Map<string, ArchiveFile>();
  readonly webFiles = new Map<string, ArchiveFile>();
}

/** Serves a source as `serve` would, to one export at a time. It is also the browser's proxy, and forwards nothing. */
export class ExportHost {
  origin = '';
  visit = new Visit();
  /** Every file of the site that was sent, in any visit. */
  readonly served = new Set<ArchiveFile>();
  /** What a script of ours last posted to `TRANSFER_PATH`, or is about to get from there. */
  transfer: Buffer = Buffer.alloc(0);
  readonly #webFiles = openWebFiles();
  #index?: Map<string, string>;
  #lastRead?: { file: ArchiveFile; bytes: Promise<Buffer> };
  readonly #server = createServer((request, response) => {
    this.#answer({ request, response }).catch((error: unknown) => {
      complain(`${request.url}: ${reasonOf(error)}`);
      response.destroy();
    });
  });

  constructor(readonly site: Site) {}

  async listen(): Promise<void> {
    this.origin = `http://${LOOPBACK}:${await listen(this.#server, [0])}`;
  }

  close(): void {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  urlOf(path: string): string {
    return this.origin + SITE_PATH + encodePath(path);
  }

  /** A URL of the browser's as a reference from the site's root. One on another host stays as it is. */
  referenceOf(url: string): string {
    if (url.startsWith(this.urlOf(''))) return `./${url.slice(this.urlOf('').length)}`;
    return url.startsWith(`${this.origin}/`) ? url.slice(this.origin.length) : url;
  }

  fileAt(url: string): ArchiveFile | undefined {
    const target = this.site.resolve(this.referenceOf(url), urlOf(''));
    return target.kind === 'file' ? target.file : undefined;
  }

  async #answer(exchange: Exchange): Promise<void> {
    const url = new URL(exchange.request.url!, this.origin);
    if (url.origin !== this.origin) return refuse(exchange, 502, 'Other hosts are blocked.');
    if (url.pathname === TRANSFER_PATH) return this.#exchangeTransfer(exchange);
    if (url.pathname === EMPTY_PAGE)
      return send(exchange, Buffer.from('<!doctype html>'), { 'content-type': 'text/html' });
    const path = decodePath(url.pathname.slice(url.pathname.startsWith(SITE_PATH) ? SITE_PATH.length : 1));
    const added = this.visit.added.get(path);
    if (typeof added === 'string')
      return send(exchange, Buffer.from(added), { 'content-type': 'text/html; charset=utf-8' });
    if (path.startsWith(INDEX_FOLDER)) return this.#sendIndex(exchange, path);
    if (isOurPath(path) && (await this.#sendWebFile(exchange, path))) return;
    const file = added ?? this.fileAt(url.href);
    if (file) {
      this.visit.siteFiles.set(added ? path : file.path, file);
      this.served.add(file);
      return this.#sendSiteFile(exchange, file);
    }
    // Our script takes the place of a missing embed script, and then looks for its files beside that one.
    const assets = path.lastIndexOf(`/${ASSETS_FOLDER}`);
    const isScript = isEmbedScript(path) || path.endsWith(`/${SCRIPT_PATH}`);
    const ours = isScript ? SCRIPT_PATH : assets >= 0 && path.slice(assets + 1);
    if (!ours || !(await this.#sendWebFile(exchange, ours))) refuse(exchange, 404, 'Not found.');
  }

  async #exchangeTransfer({ request, response }: Exchange): Promise<void> {
    if (request.method !== 'POST') return void response.end(this.transfer);
    const chunks: Buffer[] = [];
    for await (const chunk of request) chunks.push(chunk as Buffer);
    this.transfer = Buffer.concat(chunks);
    response.writeHead(204).end();
  }

  async #sendIndex(exchange: Exchange, path: string): Promise<void> {
    this.#index ??= buildIndex(
      this.site.archive.list().map((file) => file.path),
      this.site,
    );
    const text = this.#index.get(path);
    if (text === undefined) refuse(exchange, 404, 'Not found.');
    else await send(exchange, Buffer.from(text), { 'content-type': 'application/json' });
  }

  async #sendWebFile(exchange: Exchange, path: string): Promise<boolean> {
    const file = this.#webFiles.find(path);
    if (!file) return false;
    this.visit.webFiles.set(file.path, file);
    const body = path.endsWith('.js')
      ? Buffer.from(
          (await file.read()).toString().replace(/(?<![\w$]|[^.]\.)import\(/g, () => TRACKED_IMPORT),
        )
      : { diskPath: file.diskPath! };
    await send(exchange, body, { 'content-type': typeOf(path) });
    return true;
  }

  async #sendSiteFile(exchange: Exchange, file: ArchiveFile): Promise<void> {
    if (file.size <= TEXT_LIMIT && (await isPage(file))) {
      const bytes = await file.read();
      const { page, edits } = await planPage(this.site, file.path, bytes);
      // Without a byte-order mark, only a header can tell a browser that a page is UTF-16.
      const charset = page.encoding.startsWith('utf-16') ? `; charset=${page.encoding}` : '';
      return send(exchange, applyEdits(bytes, edits), { 'content-type': `text/html${charset}` });
    }
    const headers = { 'content-type': typeOf(file.path) };
    if (file.diskPath) return send(exchange, { diskPath: file.diskPath }, headers);
    // A video is asked for again at many of its seeks.
    if (this.#lastRead?.file !== file) this.#lastRead = { file, bytes: file.read() };
    return send(exchange, await this.#lastRead.bytes, headers);
  }
}
