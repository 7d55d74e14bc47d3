import { type Stats, statSync } from 'node:fs';
import { messageOf } from '../runtime/diagnostics.js';
import type { Archive } from './archive/archive.js';
import type { FolderOptions } from './archive/folder.js';
import { applyMaps, type MapOption, mergeMaps } from './archive/maps.js';
import { readRedirects } from './archive/stored-index.js';
import { type Site, siteOf } from './pages/site.js';
import { codeOf, UsageError } from './usage.js';

/** The options that `serve`, `check` and `migrate` share. */
export interface SourceOptions extends FolderOptions {
  map?: readonly MapOption[];
}

export interface Source extends Site {
  /** It has an index already, so its wrong references work. */
  isMigrated: boolean;
  outsideFolders: string[];
}

export function statArgument(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    const isAbsent = codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
    throw new UsageError(isAbsent ? `${path} does not exist.` : `Cannot open ${path}: ${messageOf(error)}`);
  }
}

/** Adds the maps of this call to those of an earlier migration. */
export async function sourceOf(opened: Archive, location: string, options: SourceOptions): Promise<Source> {
  const stored = await readRedirects(opened);
  const { archive, maps, outsideFolders } = applyMaps(opened, location, options.map ?? [], options);
  const redirects = { maps: mergeMaps(stored?.maps ?? [], maps), videos: stored?.videos ?? new Map() };
  return { ...siteOf(archive, redirects), isMigrated: stored !== undefined, outsideFolders };
}
