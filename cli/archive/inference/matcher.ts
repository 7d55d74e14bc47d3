import type { FolderMap } from '../../../runtime/archive/index-format.js';
import { foldersAbove, foldPath } from '../../../runtime/archive/paths.js';
import { type Archive, type ArchiveFile, groupBy, nameOf } from '../archive.js';
import type { Mention } from './mentions.js';

/** With more files of one name than this, only those in the folders above a page are tried. */
const MAX_NAMESAKES = 50;

/** A map under which a mention resolves to a file. */
export interface Fit {
  map: FolderMap;
  file: string;
  /** How many parts at the end of the path are the same, and how many at its start are dropped. */
  matched: number;
  dropped: number;
  /** The map's folder contains the mention's `holder`. */
  isAbove: boolean;
}

/** Finds maps from the addresses that content names to the folders whose files have the same path endings. */
export class Matcher {
  readonly #archive: Archive;
  readonly #foldedFolders: ReadonlySet<string>;
  #namesakes?: Map<string, ArchiveFile[]>;

  constructor(archive: Archive, foldedFolders: ReadonlySet<string>) {
    this.#archive = archive;
    this.#foldedFolders = foldedFolders;
  }

  /** The fits that keep the most of the path. A site lies in a folder above its page, or else below it. */
  fitsOf({ holder, address }: Mention): Fit[] {
    const [host, ...parts] = address.split('/');
    const above = foldersAbove(holder);
    // Where the path's first folder exists, the file is simply missing from it.
    const startsIn = (folder: string): boolean => this.#foldedFolders.has(foldPath(`${folder}${parts[0]}/`));
    if (host === '*' && above.some(startsIn)) return [];
    for (let dropped = 0; dropped < parts.length; dropped++) {
      const tail = parts.slice(dropped);
      const from = [host, ...parts.slice(0, dropped)].join('/');
      const fit = (scope: string, folder: string): Fit | [] => {
        const file = this.#archive.find(folder + tail.join('/'))?.path;
        if (!file || (dropped > 0 && startsIn(folder))) return [];
        return {
          map: [scope, from, folder.slice(0, -1)],
          file,
          matched: tail.length,
          dropped,
          isAbove: scope === folder,
        };
      };
      const fits = above.flatMap((folder) => fit(folder, folder));
      if (fits.length === 0)
        fits.push(...this.#foldersBelow(above[0]!, tail).flatMap((it) => fit(above[0]!, it)));
      if (fits.length > 0) return fits;
    }
    return [];
  }

  /** The folders below `top` that hold the path `tail`. */
  #foldersBelow(top: string, tail: readonly string[]): string[] {
    this.#namesakes ??= groupBy(this.#archive.list(), ({ path }) => foldPath(nameOf(path)));
    const files = this.#namesakes.get(foldPath(tail.at(-1)!)) ?? [];
    return (files.length > MAX_NAMESAKES ? [] : files)
      .filter(({ path }) => foldPath(path).endsWith(foldPath(`/${tail.join('/')}`)))
      .map(({ path }) => foldersAbove(path)[tail.length - 1]!)
      .filter((folder) => folder.startsWith(top));
  }
}
