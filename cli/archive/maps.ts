import { realpathSync, statSync } from 'node:fs';
import { posix, relative, sep } from 'node:path';
import type { UrlMap } from '../../runtime/archive/index-format.js';
import { addressOf, foldPath } from '../../runtime/archive/paths.js';
import { isInside } from '../disk.js';
import { UsageError } from '../usage.js';
import { type Archive, type ArchiveFile, overlay } from './archive.js';
import { DiskFile } from './disk-file.js';
import { type FolderOptions, openFolder } from './folder.js';
import { parseUrl } from './resolve.js';

/** Where the folders that `--map` names outside the source appear in the archive. */
const MOUNT_FOLDER = 'afterflash-mapped/';

export interface MapOption {
  address: string;
  folder: string;
}

export interface Mapped {
  archive: Archive;
  maps: UrlMap[];
  /** The real paths of the folders that were added from outside the source. */
  outsideFolders: string[];
}

export function parseMap(option: string): MapOption {
  const [, written = '', folder = ''] = /^(.+)=(.+)$/.exec(option) ?? [];
  const hasScheme = /^([a-z]+:)[\\/]/i.test(written);
  const url = parseUrl(hasScheme ? written : `http://${written.replace(/^\/\//, '')}`);
  if (!url)
    throw new UsageError(`--map takes old-url=folder, such as http://ads.example.com/=ads, not "${option}".`);
  return { address: addressOf(url).replace(/\/$/, ''), folder };
}

function mount(archive: Archive, prefix: string, folder: Archive): Archive {
  const moved = new Map<ArchiveFile, ArchiveFile>();
  const move = (file: ArchiveFile): ArchiveFile => {
    if (!moved.has(file)) moved.set(file, new DiskFile(prefix + file.path, file.diskPath!, file.linkedPath));
    return moved.get(file)!;
  };
  const isMounted = (path: string): boolean => foldPath(path).startsWith(foldPath(prefix));
  const mounted: Archive = {
    ...folder,
    list: () => folder.list().map(move),
    find(path) {
      const file = isMounted(path) ? folder.find(path.slice(prefix.length)) : undefined;
      return file && move(file);
    },
    get skipped() {
      return folder.skipped.map((it) => ({ ...it, file: prefix + it.file }));
    },
  };
  return overlay(archive, mounted, isMounted);
}

/** The real spelling of a folder or file of the archive. */
function findWithin(archive: Archive, written: string): string | undefined {
  const path = posix.normalize(written.replaceAll('\\', '/')).replace(/(.)\/$/, '$1');
  if (path === '.') return '';
  const inside =
    archive.find(path) ?? archive.list().find((it) => foldPath(it.path).startsWith(`${foldPath(path)}/`));
  return inside?.path.split('/').slice(0, path.split('/').length).join('/');
}

/** Each folder is looked for in the source first, then on disk. One from outside joins the archive. */
export function applyMaps(
  source: Archive,
  location: string,
  options: readonly MapOption[],
  folderOptions: FolderOptions,
): Mapped {
  const mapped: Mapped = { archive: source, maps: [], outsideFolders: [] };
  const root = realpathSync.native(location);
  for (const { address, folder } of options) {
    let path = findWithin(source, folder);
    if (path === undefined) {
      if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
        throw new UsageError(
          `--map names the folder "${folder}", which is neither in ${location} nor on disk.`,
        );
      const real = realpathSync.native(folder);
      if (isInside(real, root)) {
        path = relative(root, real).replaceAll(sep, '/');
      } else {
        path = MOUNT_FOLDER + address.replace(/[^\w.-]+|^\.+/g, '_');
        mapped.archive = mount(mapped.archive, `${path}/`, openFolder(real, folderOptions));
        mapped.outsideFolders.push(real);
      }
    }
    mapped.maps.push([address, path]);
  }
  return mapped;
}

/** Later maps replace earlier ones of the same address, and the longest address comes first. */
export function mergeMaps(...lists: (readonly UrlMap[])[]): UrlMap[] {
  return [...new Map(lists.flat())].sort(([a], [b]) => b.length - a.length);
}
