import { isUtf8 } from 'node:buffer';
import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { foldPath } from '../../runtime/archive/paths.js';
import type { Diagnostic } from '../../bridge/events.js';
import { isInside } from '../disk.js';
import { reasonOf } from '../usage.js';
import { type Archive, type ArchiveFile, byPath } from './archive.js';
import { DiskFile } from './disk-file.js';
import { decodeName } from './name-encoding.js';

export function isVersionControl(name: string): boolean {
  return /^\.(git|svn|hg)$/i.test(name);
}

/** Version control data, and what macOS keeps beside each file on foreign disks. These are no part of a site. */
export function isIgnoredName(name: string): boolean {
  return isVersionControl(name) || /^(__MACOSX|\._.*)$/s.test(name);
}

/** One line of the report stands for all the files of a folder such as `.git`. */
export const VERSION_CONTROL_NOTE = 'Left out: it is version control data.';

export interface FolderOptions {
  /** Of file names that are not UTF-8. Default: windows-1252. */
  nameEncoding?: string;
}

interface Folder {
  path: string;
  /** The real path, free of links. */
  diskPath: Buffer;
  parent?: Folder;
  /** It is a link, or lies in one. */
  isLinked?: boolean;
  /** By folded name. */
  children?: Map<string, (Folder | DiskFile)[]>;
}

/** A folder whose subfolders are read when they are first needed. No link leads out of it. */
export function openFolder(location: string, { nameEncoding = 'windows-1252' }: FolderOptions = {}): Archive {
  const root: Folder = { path: '', diskPath: realpathSync.native(location, 'buffer') };
  const rootLength = root.diskPath.length + sep.length;
  const skipped: Diagnostic[] = [];
  let files: ArchiveFile[] | undefined;

  function leadsBack(folder: Folder | undefined, target: Buffer): boolean {
    return folder !== undefined && (isInside(folder.diskPath, target) || leadsBack(folder.parent, target));
  }

  function open(parent: Folder, path: string, entry: Dirent): Folder | DiskFile {
    const name = entry.name as unknown as Buffer;
    let diskPath: Buffer = Buffer.concat([parent.diskPath, Buffer.from(sep), name]);
    let kind: Pick<Dirent, 'isFile' | 'isDirectory'> = entry;
    if (entry.isSymbolicLink()) {
      diskPath = realpathSync.native(diskPath, 'buffer');
      if (!isInside(diskPath, root.diskPath)) throw new Error('It is a link that leads out of the folder.');
      if (leadsBack(parent, diskPath)) throw new Error('It is a link to a folder that contains it.');
      kind = statSync(diskPath);
    }
    const isLinked = parent.isLinked || entry.isSymbolicLink();
    if (kind.isDirectory()) return { path: `${path}/`, diskPath, parent, isLinked };
    if (!kind.isFile()) throw new Error('It is not an ordinary file.');
    const linkedPath = isLinked ? diskPath.subarray(rootLength).toString().replaceAll(sep, '/') : undefined;
    return new DiskFile(path, isUtf8(diskPath) ? diskPath.toString() : diskPath, linkedPath);
  }

  function attempt(path: string, step: () => void): void {
    try {
      step();
    } catch (error) {
      const message = `Left out. ${reasonOf(error)}`;
      skipped.push({ severity: 'warning', code: 'skipped-file', message, file: path || '.' });
    }
  }

  function childrenOf(folder: Folder): Map<string, (Folder | DiskFile)[]> {
    if (folder.children) return folder.children;
    const children = (folder.children = new Map<string, (Folder | DiskFile)[]>());
    attempt(folder.path, () => {
      const options = { withFileTypes: true, encoding: 'buffer' as BufferEncoding } as const;
      for (const entry of readdirSync(folder.diskPath, options)) {
        const bytes = entry.name as unknown as Buffer;
        const name = isUtf8(bytes) ? bytes.toString() : decodeName(bytes, nameEncoding);
        if (isVersionControl(name))
          skipped.push({
            severity: 'info',
            code: 'held-back',
            message: VERSION_CONTROL_NOTE,
            file: folder.path + name,
          });
        if (isIgnoredName(name)) continue;
        attempt(folder.path + name, () => {
          const child = open(folder, folder.path + name, entry);
          children.set(foldPath(name), [...(children.get(foldPath(name)) ?? []), child]);
        });
      }
    });
    return children;
  }

  function collect(folder: Folder, found: ArchiveFile[]): ArchiveFile[] {
    for (const child of [...childrenOf(folder).values()].flat()) {
      if (child instanceof DiskFile) found.push(child);
      else collect(child, found);
    }
    return found;
  }

  return {
    list: () => (files ??= collect(root, []).sort(byPath)),
    find(path) {
      let level: (Folder | DiskFile)[] = [root];
      for (const name of foldPath(path).split('/'))
        level = level.flatMap((node) => (node instanceof DiskFile ? [] : (childrenOf(node).get(name) ?? [])));
      const found = level.filter((node) => node instanceof DiskFile).sort(byPath);
      return found.find((file) => file.path === path) ?? found[0];
    },
    skipped,
    close() {},
  };
}
