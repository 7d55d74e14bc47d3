import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { type Archive, type ArchiveFile, archiveOf } from '../archive/archive.js';
import { openFolder } from '../archive/folder.js';
import { isInside, realFolder } from '../disk.js';
import { chooseWebFiles, removeOutdated, type WebFileOptions } from '../output/web-file-choice.js';
import { Writer } from '../output/writer.js';
import { isFrontPageNote, isInstalledPackage } from '../pages/ignored-names.js';
import { siteOf } from '../pages/site.js';
import { isEmbedScript } from '../pages/upgrade.js';
import { type Survey, survey } from '../survey/survey.js';
import { count, noProgress, say } from '../terminal.js';
import { UsageError } from '../usage.js';
import { isOurPath, openWebFiles, SCRIPT_PATH } from '../web-files.js';
import { upgradeScript } from './embed-scripts.js';
import { reachLines } from './reach.js';

const ROOT_SCRIPTS = [SCRIPT_PATH, 'swfobject.js'];

/** Whether a path leads to an ordinary file through no link, so that writing it changes nothing else. */
function isPlainFile(root: string, { path, diskPath }: ArchiveFile): boolean {
  return diskPath === join(root, path) && lstatSync(diskPath).isFile();
}

function encodingOfPageWith(script: string, { entries, pageParts }: Survey): string | undefined {
  return entries.find(({ path }) => pageParts.get(path)?.includes(script))?.encoding;
}

/** The site as it will be: with our scripts at its root, where it has none of those names. */
function openSite(root: string): Archive {
  const own = openFolder(root);
  const added = ROOT_SCRIPTS.flatMap((path) =>
    existsSync(join(root, path)) ? [] : openWebFiles().find(path)!,
  );
  return archiveOf([...own.list(), ...added]);
}

/** A script that is there already may hold the site's own code, so `upgradeScript` sees to it and its packed copies. */
async function copyWebFiles(writer: Writer, files: readonly ArchiveFile[]): Promise<void> {
  const present = ROOT_SCRIPTS.filter((path) => existsSync(join(writer.root, path)));
  // The scripts go last, so that a live site never has them without what they load.
  for (const file of files.toSorted((a, b) => Number(b.path.includes('/')) - Number(a.path.includes('/'))))
    if (!present.some((path) => file.path.startsWith(path))) await writer.copy(file);
  // The site may have pasted an earlier script of ours into a file that we do not know.
  removeOutdated(writer.root, files, { keepsModules: true });
}

async function copyInto(writer: Writer, folder: string, options: WebFileOptions): Promise<void> {
  const archive = openSite(writer.root);
  const files = archive
    .list()
    .filter(({ path }) => !isOurPath(path) && !isInstalledPackage(path) && !isFrontPageNote(path));
  const site = siteOf(archive, { maps: [], videos: new Map() });
  const found = await survey(site, files, { progress: noProgress, isRepaired: false });
  const webFiles = await chooseWebFiles(archive, found.entries, options);
  await copyWebFiles(writer, webFiles);
  say(`Copied ${count(webFiles.length, 'file')} to ${folder}`);

  const ours = (await openWebFiles().find(SCRIPT_PATH)!.read()).toString();
  // Every one, because the templates of a PHP site may load those that no page does.
  const others = files.filter((file) => isEmbedScript(file.path) && isPlainFile(writer.root, file));
  // On a disk that ignores case, the site's SWFObject.js is our swfobject.js, and must keep its spelling.
  const atRoot = ROOT_SCRIPTS.filter((path) => archive.find(path)?.path === path);
  const upgraded = new Set([...atRoot, ...others.map(({ path }) => path)]);
  for (const path of upgraded) {
    const { hasOwnCode, backup } = await upgradeScript(writer, path, ours, encodingOfPageWith(path, found));
    const kept = backup ? `, and kept the old one as ${join(folder, backup)}` : '';
    if (hasOwnCode) say(`Upgraded ${join(folder, path)}${kept}`);
  }
  for (const line of reachLines(found, upgraded, folder)) say(line);
}

export async function copy(folder: string, options: WebFileOptions): Promise<void> {
  const root = realFolder(folder);
  const escaping = openWebFiles()
    .list()
    .find(({ path }) => !isInside(realFolder(join(root, path, '..')), root));
  if (escaping)
    throw new UsageError(`A link would lead ${escaping.path} out of ${folder}. Remove the link first.`);

  const writer = new Writer(root);
  try {
    await copyInto(writer, folder, options);
  } finally {
    writer.close();
  }
}
