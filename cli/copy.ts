import { existsSync, lstatSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { isInside, realFolder } from './disk.js';
import { Writer } from './migrate/writer.js';
import { count, say } from './terminal.js';
import { UsageError } from './usage.js';
import { isOurScript, openWebFiles, SCRIPT_PATH } from './web-files.js';

/** Moves a script that is not ours out of the way, since it may be the site's only copy. */
function keepOriginal(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile() || isOurScript(readFileSync(path))) return;
  let backup = `${path}.original`;
  for (let number = 2; existsSync(backup); number++) backup = `${path}.original-${number}`;
  renameSync(path, backup);
  say(`Kept the old script as ${backup}`);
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
    for (const file of files) {
      if (/^[^/]+\.js$/.test(file.path)) keepOriginal(join(folder, file.path));
      await writer.copy(file);
    }
  } finally {
    writer.close();
  }
  say(`Copied ${count(files.length, 'file')} to ${folder}`);
  say(
    `Pages that load swfobject.js from there now play. Others need <script src="${SCRIPT_PATH}"></script>.`,
  );
}
