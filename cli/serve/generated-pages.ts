import { basename, resolve } from 'node:path';
import { foldPath } from '../../runtime/archive/paths.js';
import { type ArchiveFile, folderOf } from '../archive/archive.js';
import { isInstalledPackage } from '../pages/ignored-names.js';
import { hasMovieName, wrapperPath } from '../archive/file-kinds.js';
import { canWrap, wrapperPage } from '../survey/wrapper-page.js';
import { galleryHtml } from '../report/gallery.js';
import { createReport } from '../report/report.js';
import { contentOf } from '../source.js';
import { survey } from '../survey/survey.js';
import { assignWrappers } from '../survey/wrappers.js';
import { noProgress } from '../terminal.js';
import type { LiveSource } from './live-source.js';
import { type Exchange, send } from './send.js';

const SURVEY_OPTIONS = { progress: noProgress, isRepaired: true };

function sendHtml(exchange: Exchange, text: string): Promise<void> {
  return send(exchange, Buffer.from(text), { 'content-type': 'text/html; charset=utf-8' });
}

export function filesUnder(files: readonly ArchiveFile[], folder: string): ArchiveFile[] {
  const prefix = foldPath(folder);
  return files.filter(({ path }) => foldPath(path).startsWith(prefix));
}

/** The pages, movies and banners in and below a folder that has no index page. False if there is no such folder. */
export async function sendListing(exchange: Exchange, live: LiveSource, folder: string): Promise<boolean> {
  const source = await live.fresh();
  const files = filesUnder(await contentOf(source), folder).filter(
    ({ path }) => !isInstalledPackage(path.slice(folder.length)),
  );
  if (folder && files.length === 0) return false;
  const found = await survey(source, files, SURVEY_OPTIONS);
  assignWrappers(found, source.archive, live.options.clickUrl);
  const name = basename(resolve(live.folder));
  const report = createReport(name, found.entries, found.problems.list());
  const heading = folder ? `${name}/${folder}` : name;
  await sendHtml(exchange, [...galleryHtml(report, { heading, toRoot: '/' })].join(''));
  return true;
}

/** The page that `migrate` would write for a movie or banner. False if `path` names no such page. */
export async function sendWrapper(exchange: Exchange, live: LiveSource, path: string): Promise<boolean> {
  const source = await live.fresh();
  const file = source.archive.find(path.replace(/\.html$/, ''));
  if (!file || wrapperPath(file.path) !== path) return false;
  // A banner's page names the Presentor movie that loads it, which is usually beside it.
  const engines = hasMovieName(file.path)
    ? []
    : (await live.recent()).archive.list().filter((it) => isPresentorBeside(it.path, file.path));
  const { entries } = await survey(
    source,
    [file, ...engines.map((it) => source.archive.find(it.path) ?? it)],
    SURVEY_OPTIONS,
  );
  const entry = entries.find((it) => it.path === file.path && canWrap(it));
  if (entry) await sendHtml(exchange, wrapperPage(entry, live.options.clickUrl));
  return entry !== undefined;
}

function isPresentorBeside(path: string, documentPath: string): boolean {
  return folderOf(path) === folderOf(documentPath) && /(^|\/)presentor[^/]*\.swf$/i.test(path);
}
