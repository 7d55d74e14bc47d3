import type { FolderMap } from '../../../runtime/archive/index-format.js';
import { foldersAbove } from '../../../runtime/archive/paths.js';
import { folderOf, groupBy, nameOf } from '../archive.js';
import type { Findings } from '../findings.js';

/** wget writes a port after `:`, or `+` on Windows, and HTTrack after `_`. */
const HOST_NAME = /^((?:[a-z\d][\w-]*\.)+[a-z][a-z\d-]+|\d+(?:\.\d+){3}|localhost)(?:[:+_](\d{2,5}))?$/;
/** Folders such as `jquery.ui` look like hosts too, so other names need more evidence. */
const SURE_HOST =
  /^www\d*\.|\.(com|net|org|edu|gov|biz|example|test)(\.[a-z]{2})?(:|$)|\.(co|ac|or|ne)\.[a-z]{2}(:|$)|^[\d.]+:|^localhost:/;

function hostNamed(folder: string): string | undefined {
  const [, name, port] = HOST_NAME.exec(nameOf(folder.slice(0, -1))) ?? [];
  return name && (port && port !== '80' ? `${name}:${port}` : name);
}

/** The host after which a folder is clearly named. */
export function hostOfFolder(folder: string): string | undefined {
  const host = hostNamed(folder);
  return host && SURE_HOST.test(host) ? host : undefined;
}

/** Sites answered with and without `www.` alike. */
export function twinOf(host: string): string {
  return host.startsWith('www.') ? host.slice(4) : `www.${host}`;
}

/** Maps each folder that is named after a host to that host, and the root paths of its pages to it. */
export function mapHostFolders(
  folders: Iterable<string>,
  isKnownHost: (host: string, folder: string) => boolean,
  findings: Findings,
): FolderMap[] {
  const named = new Set<string>();
  // Parents come first. Within a host's folder, a name with a dot is seldom another host.
  for (const folder of [...folders].filter(hostNamed).sort()) {
    const isWithinHost = foldersAbove(folder).some((it) => named.has(it));
    if (hostOfFolder(folder) || (!isWithinHost && isKnownHost(hostNamed(folder)!, folder))) named.add(folder);
  }
  const own: FolderMap[] = [];
  const twins: FolderMap[] = [];
  for (const [host, places] of groupBy(named, (folder) => hostNamed(folder)!)) {
    for (const folder of places) {
      const path = folder.slice(0, -1);
      // Where several folders mirror one host, each map applies only within its own mirror.
      const scope = places.length > 1 ? folderOf(path) : '';
      own.push([folder, '', path], [scope, host, path]);
      if (!/^[\d.:]+$|^localhost/.test(host)) twins.push([scope, twinOf(host), path]);
      findings.add('info', 'inferred', path, `This folder stands for the host ${host}.`);
    }
  }
  return [...own, ...twins];
}
