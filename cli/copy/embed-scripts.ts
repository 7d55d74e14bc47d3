import { existsSync, lstatSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { relativeUrl } from '../archive/resolve.js';
import type { Writer } from '../output/writer.js';
import { readText } from '../archive/text-encoding.js';
import { ASSETS_FOLDER, isOurScript } from '../web-files.js';

/** The code with which our script finds its assets folder. See scripts/build/web.js. */
const ASSETS_BESIDE = `new webkitURL("${ASSETS_FOLDER}"`;
const OLD_SCRIPT_MARK = '\n/*! The script that was here before Afterflash follows. */\n';

function freeBackupPath(path: string): string {
  let backup = `${path}.original`;
  for (let number = 2; existsSync(backup); number++) backup = `${path}.original-${number}`;
  return backup;
}

/** Moves a script that is not ours out of the way, since it may be the site's only copy. Returns where it went. */
export function keepOriginal(path: string): string | undefined {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile() || isOurScript(readFileSync(path)))
    return undefined;
  const backup = freeBackupPath(path);
  renameSync(path, backup);
  return backup;
}

/** The site's own part of a script, whether or not an earlier run put ours before it. */
function oldScriptIn(bytes: Buffer, pageEncoding: string | undefined): string {
  return isOurScript(bytes)
    ? bytes.toString().split(OLD_SCRIPT_MARK).slice(1).join(OLD_SCRIPT_MARK)
    : readText(bytes, pageEncoding).text;
}

/**
 * Puts our script at the top of one of the site's embed scripts. The old code stays, because sites added their own
 * to these files. Our byte-order mark makes the whole file UTF-8, so the old code is converted.
 */
export async function upgradeScript(
  writer: Writer,
  path: string,
  ours: string,
  pageEncoding?: string,
): Promise<void> {
  if (ours.split(ASSETS_BESIDE).length !== 2) throw new Error('The web files do not belong to this release.');
  const assets = JSON.stringify(`${relativeUrl(path, ASSETS_FOLDER)}/`);
  const diskPath = join(writer.root, path);
  const bytes = readFileSync(diskPath);
  const text =
    ours.replace(ASSETS_BESIDE, () => `new webkitURL(${assets}`) +
    OLD_SCRIPT_MARK +
    oldScriptIn(bytes, pageEncoding);
  if (!isOurScript(bytes)) await writer.write(path + freeBackupPath(diskPath).slice(diskPath.length), bytes);
  await writer.write(path, text);
}
