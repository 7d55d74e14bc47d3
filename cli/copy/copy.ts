import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { type ArchiveFile, archiveOf } from '../archive/archive.js';
import { openFolder } from '../archive/folder.js';
import { isInside, realFolder } from '../disk.js';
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

/** A script that is there already may hold the site's own code, so `upgradeSite` sees to it and its packed copies. */
async function copyWebFiles(writer: Writer, files: readonly ArchiveFile[], folder: string): Promise<void> {
  const present = ROOT_SCRIPTS.filter((path) => existsSync(join(writer.root, path)));
  for (const file of files) if (!present.some((path) => file.path.startsWith(path))) await writer.copy(file);
  say(`Copied ${count(files.length, 'file')} to ${folder}`);
}

/** Whether a path leads to an ordinary file through no link, so that writing it changes nothing else. */
function isPlainFile(root: string, { path, diskPath }: ArchiveFile): boolean {
  return diskPath === join(root, path) && lstatSync(diskPath).isFile();
}

function encodingOfPageWith(script: string, { entries, pageParts }: Survey): string | undefined {
  return entries.find(({ path }) => pageParts.get(path)?.includes(script))?.encoding;
}

async function upgradeSite(writer: Writer, folder: string): Promise<void> {
  const all = [...openFolder(writer.root).list()];
  const files = all.filter(
    ({ path }) => !isOurPath(path) && !isInstalledPackage(path) && !isFrontPageNote(path),
  );
  const site = siteOf(
    archiveOf(all, [], () => {}),
    { maps: [], videos: new Map() },
  );
  const found = await survey(site, files, { progress: noProgress, isRepaired: false });
  const ours = (await openWebFiles().find(SCRIPT_PATH)!.read()).toString();
  // Every one, because the templates of a PHP site may load those that no page does.
  const others = files.filter((file) => isEmbedScript(file.path) && isPlainFile(writer.root, file));
  // On a disk that ignores case, the site's SWFObject.js is our swfobject.js, and must keep its spelling.
  const atRoot = ROOT_SCRIPTS.filter((path) => all.some((file) => file.path === path));
  const upgraded = new Set([...atRoot, ...others.map(({ path }) => path)]);
  for (const path of upgraded) {
    const { hasOwnCode, backup } = await upgradeScript(writer, path, ours, encodingOfPageWith(path, found));
    const kept = backup ? `, and kept the old one as ${join(folder, backup)}` : '';
    if (hasOwnCode) say(`Upgraded ${join(folder, path)}${kept}`);
  }
  for (const line of reachLines(found, upgraded, folder)) say(line);
}

export async function copy(folder: string): Promise<void> {
  const root = realFolder(folder);
  // The scripts go last, so that a live site never has them without what they load.
  const files = openWebFiles()
    .list()
    .toSorted((a, b) => Number(b.path.includes('/')) - Number(a.path.includes('/')));
  const escaping = files.find(({ path }) => !isInside(realFolder(join(root, path, '..')), root));
  if (escaping)
    throw new UsageError(`A link would lead ${escaping.path} out of ${folder}. Remove the link first.`);

  const writer = new Writer(root);
  try {
    await copyWebFiles(writer, files, folder);
    await upgradeSite(writer, folder);
  } finally {
    writer.close();
  }
}
