// The archive's index is a stored format: every later release must read what is written here.

export const INDEX_FORMAT = 'afterflash-archive';
export const INDEX_VERSION = 2;

/** A path and decoded query that old content asks for, and the file that answers under another name. */
export type Alias = [path: string, query: string, file: string];

/** Files that a page's movies ask for as they start, and the places in `files` of the pages for which that holds. */
export type FirstFiles = [paths: string[], pages: number[]];

/** Some of the archive's files, by their real paths from its root. */
export interface IndexPart {
  files: string[];
  /** Each transcoded FLV with its MP4. */
  videos: [flv: string, mp4: string][];
  /** Since version 2. Each is in the part that its `path` falls in. */
  aliases?: Alias[];
  /** Only `migrate` knows them. */
  firstFiles?: FirstFiles[];
}

/** The `firstFiles` of a part with these files. A header movie may be on every page, so equal lists are stored once. */
export function packFirstFiles(
  files: readonly string[],
  byPage?: ReadonlyMap<string, string[]>,
): FirstFiles[] | undefined {
  const lists = new Map<string, FirstFiles>();
  files.forEach((page, place) => {
    const paths = byPage?.get(page);
    const key = JSON.stringify(paths);
    if (paths) lists.set(key, [paths, [...(lists.get(key)?.[1] ?? []), place]]);
  });
  return lists.size > 0 ? [...lists.values()] : undefined;
}

/** An old host and path, as `addressOf` spells them, and the folder or file of the archive that replaces it. */
export type UrlMap = [address: string, path: string];

/**
 * A map that was inferred, which holds for the pages under `scope`. An address with no host is a root path, and one
 * with `*` for a host is the start of a relative path.
 */
export type FolderMap = [scope: string, address: string, path: string];

/** A page that a browser saved, the folder of its files, and the folded names that several of those had. */
export type SavedPage = [page: string, folder: string, ambiguous: string[]];

/** A small archive lists its files here. A large one lists them in parts, so that a page loads only its own. */
export interface ArchiveIndex extends IndexPart {
  format: typeof INDEX_FORMAT;
  version: number;
  /** The archive's root, relative to the index. */
  root: string;
  /** Longest address first. */
  maps: UrlMap[];
  /** Since version 2. Longest address first. */
  folders?: FolderMap[];
  /** Since version 2. */
  savedPages?: SavedPage[];
  /** In order: the folded path at which each part begins, and its URL relative to the index. */
  parts: [first: string, url: string][];
}

/** The index in `json`, or an error that says why this release cannot use it. */
export function readIndex(json: unknown): ArchiveIndex {
  const index = json as ArchiveIndex | null;
  if (index?.format !== INDEX_FORMAT) throw new Error('It is not an Afterflash archive index.');
  if (index.version > INDEX_VERSION)
    throw new Error(`It has version ${index.version}, which needs a newer Afterflash.`);
  return index;
}
