// The first two releases stored no digests. Their files are told from the user's edits by content, size and date.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { foldPath } from '../../runtime/archive/paths.js';
import type { ArchiveFile } from '../archive/archive.js';
import { DiskFile } from '../archive/disk-file.js';
import { mayBePage, TEXT_LIMIT } from '../archive/file-kinds.js';
import { haveSameBytes } from '../archive/moved-file.js';
import { type Manifest, MANIFEST_PATH } from '../output/manifest.js';
import { statIfThere, type Writer } from '../output/writer.js';
import type { Edit } from '../pages/upgrade.js';
import type { Report } from '../report/report.js';
import type { Survey } from '../survey/survey.js';
import { complain, showProgress } from '../terminal.js';
import { reasonOf } from '../usage.js';
import { REPORT_HTML, REPORT_JSON, SCRIPT_PATH } from '../web-files.js';
import type { Transcodes } from './transcode.js';
import type { Content } from './write-content.js';

/** Holds what was replaced without proof that the user had not changed it. */
export const BACKUP_FOLDER = '.afterflash-replaced';

const OUR_TAG =
  /(<meta charset="[\w-]+"\/>)*<script src="[./]*afterflash\.js" data-archive-url="[^"]*"( data-(archive-fixes|posters)='[^']*')*><\/script>/;
const OUR_DECLARATIONS = /<meta charset="[\w-]+"\/>/g;

/** Without its zero bytes, UTF-16 markup reads as any other. */
function plainText(bytes: Buffer): string {
  return bytes.toString('latin1').replaceAll('\0', '');
}

/** Whether `page` is `source` with our tag, and without any of the spans that one release or another removes. */
export function isMigrationOf(page: Buffer, source: Buffer, edits: readonly Edit[]): boolean {
  const bare = (bytes: Buffer): string => plainText(bytes).replace(OUR_TAG, '').replace(OUR_DECLARATIONS, '');
  let rest = bare(page);
  const take = (start: number, end?: number): boolean => {
    const text = bare(source.subarray(start, end));
    const isThere = rest.startsWith(text);
    if (isThere) rest = rest.slice(text.length);
    return isThere;
  };
  let position = 0;
  for (const { start, end } of edits) {
    if (!take(position, start)) return false;
    take(start, end);
    position = end;
  }
  return take(position) && rest === '';
}

/** The size that each page had in the source, from the earlier run's report. */
function earlierSizes(root: string): Map<string, number> {
  if (!statIfThere(join(root, REPORT_JSON))) return new Map();
  try {
    const { entries } = JSON.parse(readFileSync(join(root, REPORT_JSON), 'utf8')) as Report;
    return new Map(entries.filter(({ kind }) => kind === 'page').map(({ path, bytes }) => [path, bytes]));
  } catch (error) {
    complain(`The earlier ${REPORT_JSON} is ignored: ${reasonOf(error)}`);
    return new Map();
  }
}

async function isMadeFrom(present: ArchiveFile, file: Content[number], { edits }: Survey): Promise<boolean> {
  if ('text' in file) return isMigrationOf(await present.read(), Buffer.from(file.text), []);
  if (!mayBePage(file.path) || Math.max(file.size, present.size) > TEXT_LIMIT)
    return haveSameBytes(file, present);
  // A file that cannot be read is reported when it is copied.
  const source = await file.read().catch(() => undefined);
  return source !== undefined && isMigrationOf(await present.read(), source, edits.get(file.path) ?? []);
}

/**
 * Adopts the files of a version 1 folder that the user has not changed. Where only dates and sizes say so, a copy goes
 * to `BACKUP_FOLDER` first. Returns the paths of those.
 */
export async function adoptVersion1(
  manifest: Manifest,
  writer: Writer,
  { content, transcodes, found }: { content: Content; transcodes: Transcodes; found: Survey },
): Promise<string[]> {
  if (manifest.earlier?.version !== 1) return [];
  const { root } = writer;
  const { files, finished } = manifest.earlier;
  const listed = new Set(files.map(foldPath));
  const sizes = earlierSizes(root);
  // A finished run wrote the manifest last.
  const ended = finished ? statIfThere(join(root, MANIFEST_PATH))!.mtime : new Date(0);
  const backedUp: string[] = [];

  /** Copying a folder renews its dates in any order, and then a page's size is the only sign left. */
  const seemsUnchanged = async (present: ArchiveFile): Promise<boolean> =>
    present.modified <= ended ||
    (sizes.has(present.path) &&
      sizes.get(present.path) === plainText(await present.read()).replace(OUR_TAG, '').length);

  async function judge(
    path: string,
    isOurs: (present: ArchiveFile) => Promise<boolean>,
    source?: ArchiveFile,
  ): Promise<void> {
    const diskPath = join(root, path);
    if (!listed.has(foldPath(path)) || !statIfThere(diskPath)?.isFile()) return;
    const present = new DiskFile(path, diskPath);
    if (!(await isOurs(present))) {
      const isOutdated =
        !source || source.modified > present.modified || (sizes.get(path) ?? source.size) !== source.size;
      if (!isOutdated || !(await seemsUnchanged(present))) return;
      await writer.produce(`${BACKUP_FOLDER}/${path}`, (staged) => copyFileSync(diskPath, staged));
      backedUp.push(path);
    }
    manifest.adopt(path);
  }

  for (const path of [SCRIPT_PATH, `${SCRIPT_PATH}.br`, `${SCRIPT_PATH}.gz`, REPORT_HTML, REPORT_JSON])
    manifest.adopt(path);
  await showProgress('Comparing', content, (file) =>
    judge(file.path, (present) => isMadeFrom(present, file, found), 'text' in file ? undefined : file),
  );
  for (const [flv, mp4] of transcodes)
    await judge(mp4, () => Promise.resolve(writer.madeFrom(mp4, flv.modified) !== undefined), flv);
  return backedUp;
}
