import { posix } from 'node:path';
import { decodePath, foldPath } from '../../runtime/archive/paths.js';
import { type ArchiveFile, folderOf } from '../archive/archive.js';
import { type Target, urlOf } from '../archive/resolve.js';
import { resolveFirst } from '../pages/follow.js';
import type { Site } from '../pages/site.js';

/** Where a movie may look for a file. */
export interface Places {
  bases: readonly URL[];
  /** Folders that it may put before a name. */
  folders: readonly string[];
}

const MAX_FOLDERS = 20;

export function inFolder(folder: string, name: string): string {
  return folder.replace(/[\\/]?$/, '/') + name;
}

/** Finds the files that movies load. Their code joins folders to names in ways that only running it would show. */
export class FileFinder {
  readonly #site: Site;
  readonly #files: readonly ArchiveFile[];
  #byName: Map<string, ArchiveFile[]> | undefined;

  constructor(site: Site, files: readonly ArchiveFile[]) {
    this.#site = site;
    this.#files = files;
  }

  /** As written, then in each of the folders, then anywhere below a base. */
  find(written: string, { bases, folders }: Places): Target {
    const direct = resolveFirst(this.#site, written, bases);
    if (direct.kind !== 'missing') return direct;
    for (const folder of folders.slice(0, MAX_FOLDERS)) {
      const target = resolveFirst(this.#site, inFolder(folder, written), bases);
      if (target.kind === 'file') return { ...target, flaw: undefined };
    }
    const file = this.below(written, bases);
    return file ? { kind: 'file', file, url: urlOf(file.path) } : direct;
  }

  /** A file below one of the bases whose path ends in `written`. */
  below(written: string, bases: readonly URL[]): ArchiveFile | undefined {
    const ending = foldPath(`/${decodePath(written.replace(/[?#].*/, ''))}`).replace(/^(\/\.\.?)+\//, '/');
    // Above the page's own folder lie the other galleries that share its player, with the same names.
    const root = urlOf('').href;
    const [own = '', ...others] = bases
      .filter(({ href }) => href.startsWith(root))
      .map(({ href }) => folderOf(decodePath(href.slice(root.length).replace(/[?#].*/, ''))));
    const folders = [own, ...others.filter((folder) => !own.startsWith(folder))];
    return this.#named(posix.basename(ending)).find(
      ({ path }) =>
        folders.some((folder) => path.startsWith(folder)) && foldPath(`/${path}`).endsWith(ending),
    );
  }

  #named(name: string): ArchiveFile[] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const file of this.#files) {
        const key = foldPath(posix.basename(file.path));
        if (!this.#byName.get(key)?.push(file)) this.#byName.set(key, [file]);
      }
    }
    return this.#byName.get(name) ?? [];
  }
}
