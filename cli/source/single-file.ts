import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { type ArchiveFile, archiveOf, folderOf, overlay } from '../archive/archive.js';
import { movieInProjector } from '../archive/containers/projector.js';
import { Spool } from '../archive/containers/spool.js';
import { renameCrawledFiles } from '../archive/crawler-names.js';
import { DiskFile } from '../archive/disk-file.js';
import { FileSlice } from '../archive/file-slice.js';
import { Findings } from '../archive/findings.js';
import { openFolder } from '../archive/folder.js';
import { formatOf } from '../archive/formats.js';
import { inferFolders } from '../archive/inference/infer-folders.js';
import { LoadedFiles } from './loaded-files.js';
import { MovedFile } from '../archive/moved-file.js';
import { findHeldBack, requirePublishable } from '../archive/privacy/held-back.js';
import { createResolver, levelsAboveRoot, urlOf } from '../archive/resolve.js';
import { findSavedPages, SAVED_FOLDER_ENDINGS } from '../archive/inference/saved-pages.js';
import { INDEX_PATH } from '../archive/stored-index.js';
import { describeUnopened } from '../archive/unplayable.js';
import { isInside } from '../disk.js';
import { isMovie, mayBePage } from '../archive/file-kinds.js';
import { UsageError } from '../usage.js';
import { type Inferences, type Source, sourceOf, type SourceOptions } from './source.js';

/** How far above a file the root of its site is looked for. */
const MAX_CLIMB = 6;
/** Inferred maps find more files, whose references may allow further inferences. */
const MAX_ROUNDS = 4;

/** The page, movie or XML that a file is or holds, under the name that it will have. */
async function playableOf(location: string, file: ArchiveFile): Promise<ArchiveFile> {
  const refuse = (reason: string): never => {
    throw new UsageError(`Cannot check or play ${location}. ${reason}`);
  };
  const unopened = await describeUnopened(file);
  if (unopened)
    refuse(
      `It is ${unopened}, which is not opened. Unpack it with a program such as 7-Zip, and give the folder.`,
    );
  if (/\.(fla|xfl)$/i.test(file.path))
    refuse('An FLA is a movie’s source. Publish it as a SWF with Adobe Animate, and give that.');
  if ((await formatOf(file)) === 'program')
    return (
      (await movieInProjector(file, new Spool())) ??
      refuse(
        'It is a program, but not a Flash projector. If it unpacks or installs files, give their folder.',
      )
    );
  const named = (await renameCrawledFiles([file], [], new Findings())).files[0]!;
  if (mayBePage(named.path) || /\.xml$/i.test(named.path) || (await isMovie(named))) return named;
  return refuse('Give a folder, a zip, tar, WARC or WACZ, a projector, a page, a .swf or an .xml file.');
}

function migratedRoot(folder: string): string | undefined {
  if (existsSync(join(folder, INDEX_PATH))) return folder;
  return dirname(folder) === folder ? undefined : migratedRoot(dirname(folder));
}

/** The nearest folder above `root` from which some of the `lost` references find a file. */
function higherRoot(root: string, lost: LoadedFiles['lost'], options: SourceOptions): string | undefined {
  const climbing = lost.filter(
    ([written, base]) => /^\s*[\\/]/.test(written) || levelsAboveRoot(written, base) > 0,
  );
  for (let levels = 1; levels <= MAX_CLIMB && climbing.length > 0; levels++) {
    const higher = resolve(root, '../'.repeat(levels));
    // Stop at the home folder and the disk's root, so that a page cannot pull in unrelated files.
    if (dirname(higher) === higher || isInside(homedir(), higher)) break;
    const find = createResolver(openFolder(higher, options), { maps: [] });
    // The resolver reads excess `..` from the root, which is only right if it climbs exactly `levels`.
    const isFound = ([written, base]: [string, URL]): boolean =>
      [0, levels].includes(levelsAboveRoot(written, base)) && find(written, base).kind === 'file';
    if (climbing.some(isFound)) return higher;
  }
  return undefined;
}

async function openAt(
  root: string,
  path: string,
  playable: ArchiveFile,
  options: SourceOptions,
): Promise<Source> {
  const folder = folderOf(relative(root, path).replaceAll(sep, '/'));
  const named = new MovedFile(folder + playable.path, playable);
  const around = overlay(openFolder(root, options), archiveOf([named]), (it) => it === named.path);
  let inferences: Inferences = { folders: [], savedPages: [] };
  let findings = new Findings();
  for (let round = 1; ; round++) {
    const wide = await sourceOf(around, root, options, {
      root: relative('.', root),
      findings,
      ...inferences,
    });
    const loaded = new LoadedFiles(wide, root);
    await loaded.add(named);
    const stem = named.path.replace(/\.\w+$/, '');
    for (const file of SAVED_FOLDER_ENDINGS.flatMap((ending) => loaded.filesIn(`${stem}${ending}/`)))
      await loaded.add(file, [urlOf(named.path)]);
    const higher = wide.isMigrated ? undefined : higherRoot(root, loaded.lost, options);
    if (higher) return openAt(higher, path, playable, options);

    const archive = archiveOf([...loaded.files.values()]);
    const files = archive.list();
    const next = new Findings();
    const folders = await inferFolders(
      { ...archive, find: (it) => wide.archive.find(it) },
      files,
      { maps: wide.maps },
      next,
    );
    const inferred = { folders, savedPages: findSavedPages(archive) };
    if (!wide.isMigrated && round < MAX_ROUNDS && JSON.stringify(inferred) !== JSON.stringify(inferences)) {
      [inferences, findings] = [inferred, next];
      continue;
    }
    requirePublishable(files, options);
    // These files were taken because the named one loads them.
    const known = { used: new Set(loaded.files.keys()) };
    const privatePaths = await findHeldBack(files, known, { findings, ...options });
    const isHeldBack = (file: ArchiveFile): Promise<boolean> => Promise.resolve(privatePaths.has(file.path));
    if (playable instanceof FileSlice)
      findings.add(
        'info',
        'unpacked',
        folder + basename(path),
        `It is a projector. Its movie is ${named.path}.`,
      );
    return { ...wide, archive, named, privatePaths, isHeldBack, findings: () => findings.list() };
  }
}

/**
 * One page, movie, projector or XML file, with the files that it loads from the folders around it. It has no known
 * root, so the root is moved up as far as its references lead.
 */
export async function openSingleFile(location: string, options: SourceOptions): Promise<Source> {
  const path = realpathSync.native(location);
  const playable = await playableOf(location, new DiskFile(basename(path), path));
  return openAt(migratedRoot(dirname(path)) ?? dirname(path), path, playable, options);
}
