import { realpathSync } from 'node:fs';
import { decodePath, encodePath } from '../../runtime/archive/paths.js';
import { messageOf } from '../../runtime/diagnostics.js';
import { type ArchiveFile, findIndexPage } from '../archive/archive.js';
import { urlOf } from '../archive/resolve.js';
import { INDEX_FOLDER } from '../archive/stored-index.js';
import { isPage, TEXT_LIMIT } from '../archive/file-kinds.js';
import { type PagePlan, planPage } from '../pages/plan-page.js';
import { applyEdits, isEmbedScript } from '../pages/upgrade.js';
import { GALLERY_FILES } from '../report/gallery.js';
import type { Source } from '../source.js';
import { complain } from '../terminal.js';
import { codeOf } from '../usage.js';
import { ASSETS_FOLDER, isOurPath, SCRIPT_PATH } from '../web-files.js';
import { filesUnder, sendListing, sendWrapper } from './generated-pages.js';
import type { LiveSource } from './live-source.js';
import { type Exchange, refuse, send, typeOf } from './send.js';
import { cachingOf, sendWebFile } from './web-route.js';

/** Whether a file is still where it was listed, and has not been swapped for a link since. */
function isUnmoved({ diskPath }: ArchiveFile): boolean {
  try {
    return !diskPath || realpathSync.native(diskPath, 'buffer').equals(Buffer.from(diskPath));
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return false;
    throw error;
  }
}

async function sendFile(exchange: Exchange, source: Source, file: ArchiveFile): Promise<void> {
  const { diskPath } = file;
  if (!(await isPage(file)) || file.size > TEXT_LIMIT)
    return send(exchange, diskPath ? { diskPath } : { packed: file }, { 'content-type': typeOf(file.path) });
  const bytes = await file.read();
  const { page, edits = [] } = await planPage(source, file.path, bytes).catch(
    (error: unknown): Partial<PagePlan> => {
      complain(`${file.path}: ${messageOf(error)}`);
      return {};
    },
  );
  const type = /\.xht(ml)?$/i.test(file.path) ? typeOf(file.path) : 'text/html';
  // Without a byte-order mark, only a header can tell a browser that a page is UTF-16.
  const charset = page?.encoding.startsWith('utf-16') ? `; charset=${page.encoding}` : '';
  return send(exchange, applyEdits(bytes, edits), { 'content-type': type + charset });
}

async function sendOurs(exchange: Exchange, live: LiveSource, path: string): Promise<boolean> {
  if (!isOurPath(path)) return false;
  const text = path.startsWith(INDEX_FOLDER) ? await live.indexFile(path) : GALLERY_FILES.get(path);
  if (text === undefined) return sendWebFile(exchange, path);
  await send(exchange, Buffer.from(text), { 'content-type': typeOf(path), 'cache-control': cachingOf(path) });
  return true;
}

/** Our script replaces a missing embed script, and then looks for its files beside that one. */
async function sendOurScript(exchange: Exchange, path: string): Promise<boolean> {
  if (isEmbedScript(path) || path.endsWith(`/${SCRIPT_PATH}`)) return sendWebFile(exchange, SCRIPT_PATH);
  const start = path.lastIndexOf(`/${ASSETS_FOLDER}`);
  return start >= 0 && sendWebFile(exchange, path.slice(start + 1));
}

export async function route(exchange: Exchange, live: LiveSource, url: URL): Promise<void> {
  const path = decodePath(url.pathname)
    .replace(/[\\/]+/g, '/')
    .slice(1);
  if (path.split('/').includes('..')) return refuse(exchange, 404, 'No path leads out of this folder.');
  if (await sendOurs(exchange, live, path)) return;

  const isFolder = path === '' || path.endsWith('/');
  const find = ({ archive }: Source): ArchiveFile | undefined =>
    isFolder ? findIndexPage(archive, path) : archive.find(path);
  let source = await live.recent();
  let file = find(source);
  if (!file || !isUnmoved(file)) file = find((source = await live.fresh()));
  if (file && (await source.isHeldBack(file)))
    return refuse(
      exchange,
      404,
      'This file is held back. `afterflash check --all` says why, and --publish releases it.',
    );
  if (file) return sendFile(exchange, source, file);

  if (
    !isFolder &&
    (findIndexPage(source.archive, path) ||
      filesUnder((await live.recent()).archive.list(), `${path}/`).length > 0)
  ) {
    exchange.response.writeHead(302, { location: `/${encodePath(path)}/${url.search}` }).end();
    return;
  }
  if (isFolder ? await sendListing(exchange, live, path) : await sendWrapper(exchange, live, path)) return;
  if (await sendOurScript(exchange, path)) return;
  const target = source.resolve(encodePath(path) + url.search, urlOf(''));
  if (target.kind === 'file' && target.isInferred) {
    exchange.response
      .writeHead(302, { location: `/${encodePath(target.file.path)}${target.url.search}` })
      .end();
    return;
  }
  refuse(exchange, 404, `There is no ${url.pathname} in this folder.`);
}
