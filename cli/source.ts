import { basename } from 'node:path';
import type { ArchiveFile } from './archive/archive.js';
import { containerKindOf } from './archive/containers/kinds.js';
import { DiskFile } from './archive/disk-file.js';
import { statArgument } from './disk.js';
import { openSingleFile } from './source/single-file.js';
import type { Source, SourceOptions } from './source/source.js';
import { openContainer, openWholeFolder } from './source/whole-archive.js';
import { UsageError } from './usage.js';
import { isOurPath, isOurScript, SCRIPT_PATH } from './web-files.js';

export type { Source, SourceOptions };

/** Opens any kind of source as one listing of files. Close its `archive` afterwards. */
export async function openSource(location: string, options: SourceOptions): Promise<Source> {
  const stats = statArgument(location);
  if (stats.isDirectory()) return openWholeFolder(location, options);
  if (!stats.isFile()) throw new UsageError(`${location} is neither a folder nor an ordinary file.`);
  const file = new DiskFile(basename(location), location);
  const kind = await containerKindOf(file);
  return kind ? openContainer(location, file, kind, options) : openSingleFile(location, options);
}

/** The files to publish: not private ones, nor what an earlier `migrate` or `copy` put there. */
export async function contentOf(source: Source): Promise<ArchiveFile[]> {
  const { archive, ownAssets, isMigrated, privatePaths } = source;
  const script = archive.find(SCRIPT_PATH);
  const hasOurs = isMigrated || (script && isOurScript(await script.read(64)));
  return archive
    .list()
    .filter(({ path }) => !privatePaths.has(path) && !(hasOurs && isOurPath(path) && !ownAssets.has(path)));
}
