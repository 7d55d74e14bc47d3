import type { Diagnostic } from '../../bridge/events.js';
import type { Archive, ArchiveFile } from '../archive/archive.js';
import type { Findings } from '../archive/findings.js';
import type { FolderOptions } from '../archive/folder.js';
import { applyMaps, type MapOption, mergeMaps } from '../archive/maps.js';
import type { PrivacyOptions } from '../archive/privacy/held-back.js';
import { readRedirects, type Redirects } from '../archive/stored-index.js';
import { type Site, siteOf } from '../pages/site.js';
import { isOurPath } from '../web-files.js';

/** The options that `serve`, `check` and `migrate` share. */
export interface SourceOptions extends FolderOptions, PrivacyOptions {
  map?: readonly MapOption[];
}

export interface Source extends Site {
  /** The folder on disk from which its paths start. Empty for a container. */
  root: string;
  /** The one page, movie or XML file that the user gave. The listing is then that file and what it loads. */
  named?: ArchiveFile;
  /** It has an index already, so its wrong references work. */
  isMigrated: boolean;
  outsideFolders: string[];
  /** Content that an earlier migration found under one of our names, and kept. */
  ownAssets: ReadonlySet<string>;
  /** Files that are listed, so that nothing calls them missing, but never published. */
  privatePaths: ReadonlySet<string>;
  /** Whether a file must not be served. Unlike `privatePaths`, it allows for what changed in a folder. */
  isHeldBack(file: ArchiveFile): Promise<boolean>;
  /** What was left out, unpacked and inferred. Following references adds to it, so ask after the survey. */
  findings(): Diagnostic[];
  /** A folder as it is now, with what was unpacked and inferred at first. Other sources do not change. */
  reread?(): Promise<Source>;
}

/** What is worked out from a source's files, unless its index says so already. */
export type Inferences = Pick<Redirects, 'folders' | 'savedPages' | 'aliases'>;

export interface SourceParts extends Inferences {
  root: string;
  findings: Findings;
  privatePaths?: ReadonlySet<string>;
}

/** Adds the maps of this call to those of an earlier migration. `location` is where `opened` is on disk. */
export async function sourceOf(
  opened: Archive,
  location: string,
  options: SourceOptions,
  { root, findings, privatePaths = new Set(), ...inferences }: SourceParts,
): Promise<Source> {
  const stored = await readRedirects(opened);
  const { archive, maps, outsideFolders } = applyMaps(opened, location, options.map ?? [], options);
  const { folders, savedPages, aliases } = stored ?? inferences;
  const videos = stored?.videos ?? new Map<string, string>();
  const redirects = { maps: mergeMaps(stored?.maps ?? [], maps), videos, folders, savedPages, aliases };
  return {
    ...siteOf(archive, redirects, findings),
    root,
    isMigrated: stored !== undefined,
    outsideFolders,
    ownAssets: new Set(stored?.files.filter(isOurPath)),
    privatePaths,
    isHeldBack: ({ path }) => Promise.resolve(privatePaths.has(path)),
    findings: () => [...archive.skipped, ...findings.list()],
  };
}
