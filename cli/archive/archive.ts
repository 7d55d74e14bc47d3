import { foldPath } from '../../runtime/archive/paths.js';
import type { Diagnostic } from '../../runtime/diagnostics.js';

export interface ArchiveFile {
  /** From the archive's root, with forward slashes. */
  readonly path: string;
  readonly size: number;
  readonly modified: Date;
  /** Undefined in a zip. A name on disk need not be valid UTF-8. */
  readonly diskPath?: string | Buffer;
  /** The whole file, or only its first bytes. */
  read(firstBytes?: number): Promise<Buffer>;
  saveAs(diskPath: string): Promise<void>;
}

/** A folder or a zip, which is only ever read. */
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

export function archiveOf(files: ArchiveFile[], skipped: readonly Diagnostic[], close: () => void): Archive {
  const spellings = new Map<string, ArchiveFile[]>();
  for (const file of files.sort(byPath)) {
    const folded = foldPath(file.path);
    spellings.set(folded, [...(spellings.get(folded) ?? []), file]);
  }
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
