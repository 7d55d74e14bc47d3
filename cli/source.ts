import { type Archive, type ArchiveFile, archiveOf } from './archive/archive.js';
import { type FolderOptions, openFolder } from './archive/folder.js';
import { applyMaps, type MapOption, mergeMaps } from './archive/maps.js';
import { readRedirects } from './archive/stored-index.js';
import { type Site, siteOf } from './pages/site.js';
import { openZip } from './archive/zip.js';
import { statArgument } from './disk.js';
import { isOurPath, isOurScript, SCRIPT_PATH } from './web-files.js';

/** The options that `serve`, `check` and `migrate` share. */
export interface SourceOptions extends FolderOptions {
  map?: readonly MapOption[];
}

export interface Source extends Site {
  /** It has an index already, so its wrong references work. */
  isMigrated: boolean;
  outsideFolders: string[];
  /** Content that an earlier migration found under one of our names, and kept. */
  ownAssets: ReadonlySet<string>;
}

/** Adds the maps of this call to those of an earlier migration. */
export async function sourceOf(opened: Archive, location: string, options: SourceOptions): Promise<Source> {
  const stored = await readRedirects(opened);
  const { archive, maps, outsideFolders } = applyMaps(opened, location, options.map ?? [], options);
  const redirects = { maps: mergeMaps(stored?.maps ?? [], maps), videos: stored?.videos ?? new Map() };
  const ownAssets = new Set(stored?.files.filter(isOurPath));
  return { ...siteOf(archive, redirects), isMigrated: stored !== undefined, outsideFolders, ownAssets };
}

/** Opens a folder or a zip, and lists all of it. */
export async function openSource(location: string, options: SourceOptions): Promise<Source> {
  if (!statArgument(location).isDirectory())
    return sourceOf(await openZip(location, options), location, options);
  const folder = openFolder(location, options);
  return sourceOf(
    archiveOf([...folder.list()], folder.skipped, () => {}),
    location,
    options,
  );
}

/** The archive's own files, without what an earlier `migrate` or `copy` put there. */
export async function contentOf({ archive, ownAssets, isMigrated }: Source): Promise<ArchiveFile[]> {
  const script = archive.find(SCRIPT_PATH);
  if (!isMigrated && !(script && isOurScript(await script.read(64)))) return [...archive.list()];
  return archive.list().filter(({ path }) => !isOurPath(path) || ownAssets.has(path));
}
