import { foldPath } from '../../runtime/archive/paths.js';
import type { Diagnostic } from '../../bridge/events.js';

export type ReadAt = (position: number, length: number) => Buffer;

export interface ArchiveFile {
  /** From the archive's root, with forward slashes. */
  readonly path: string;
  readonly size: number;
  readonly modified: Date;
  /** Undefined in a container. A name on disk need not be valid UTF-8. */
  readonly diskPath?: string | Buffer;
  /** Of a link: the path of the file that it leads to. */
  readonly linkedPath?: string;
  /** The encoding of its text, where something other than the file tells it. */
  readonly charset?: string;
  /** The type that its server gave it, which may be empty. Only files from a WARC have one. */
  readonly servedType?: string;
  /** A crawler saved only its start. */
  readonly isPartial?: boolean;
  /** The whole file, or only its first bytes. */
  read(firstBytes?: number): Promise<Buffer>;
  /** The bytes from `start` up to `end`, a piece at a time. */
  chunks(start?: number, end?: number): AsyncIterable<Buffer>;
  /** Only where the file is not compressed. It gives fewer bytes at the file's end. */
  readonly readAt?: ReadAt;
  saveAs(diskPath: string): Promise<void>;
}

/** The files of any kind of source, which is only ever read. */
export interface Archive {
  /** Every file, sorted by path. */
  list(): readonly ArchiveFile[];
  /** The file at `path`, else one whose path differs only in letter case or slashes. */
  find(path: string): ArchiveFile | undefined;
  /** What was left out so far, and why. */
  readonly skipped: readonly Diagnostic[];
  close(): void;
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function archiveOf(
  files: ArchiveFile[],
  skipped: readonly Diagnostic[] = [],
  close = (): void => {},
): Archive {
  const spellings = groupBy(files.sort(byPath), (file) => foldPath(file.path));
  return {
    list: () => files,
    find(path) {
      const found = spellings.get(foldPath(path));
      return found?.find((file) => file.path === path) ?? found?.[0];
    },
    skipped,
    close,
  };
}

/** `archive` with files added, and without those that `isHidden` picks. */
export function overlay(archive: Archive, added: Archive, isHidden: (path: string) => boolean): Archive {
  let files: ArchiveFile[] | undefined;
  return {
    list: () =>
      (files ??= [...archive.list().filter(({ path }) => !isHidden(path)), ...added.list()].sort(byPath)),
    find(path) {
      const own = archive.find(path);
      const found = [added.find(path), own && !isHidden(own.path) ? own : undefined].filter(Boolean);
      return found.find((file) => file!.path === path) ?? found[0];
    },
    get skipped() {
      return [...archive.skipped, ...added.skipped];
    },
    close: () => archive.close(),
  };
}

const INDEX_PAGES = ['index.html', 'index.htm', 'default.html', 'default.htm'];

/** The page that a server of the time showed for a folder. */
export function findIndexPage(archive: Archive, folder: string): ArchiveFile | undefined {
  const prefix = folder === '' || folder.endsWith('/') ? folder : `${folder}/`;
  return INDEX_PAGES.map((name) => archive.find(prefix + name)).find(Boolean);
}

/** The folder of `path`: empty, or ending in a slash. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The last part of `path`. */
export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Every folder that holds a file, ending in a slash, and the empty root. */
export function foldersOf(files: Iterable<{ path: string }>): Set<string> {
  const folders = new Set(['']);
  for (const { path } of files) {
    for (let folder = folderOf(path); !folders.has(folder); folder = folderOf(folder.slice(0, -1)))
      folders.add(folder);
  }
  return folders;
}
