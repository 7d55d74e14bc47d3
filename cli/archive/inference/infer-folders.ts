import type { FolderMap } from '../../../runtime/archive/index-format.js';
import { foldersAbove, foldPath } from '../../../runtime/archive/paths.js';
import { type Archive, type ArchiveFile, folderOf, foldersOf } from '../archive.js';
import type { Findings } from '../findings.js';
import { createResolver, urlOf } from '../resolve.js';
import type { Redirects } from '../stored-index.js';
import { chooseMaps, keyOf, WEB_ROOT } from './choose-maps.js';
import { mapHostFolders, twinOf } from './host-folders.js';
import { Matcher } from './matcher.js';
import { type Mention, mentionsIn } from './mentions.js';

/** Each address once for each folder. A WARC says where its files were, which leaves nothing to infer. */
async function mentionsOf(holders: readonly ArchiveFile[]): Promise<Mention[]> {
  const mentions = new Map<string, Mention>();
  for (const file of holders.filter(({ servedType }) => servedType === undefined)) {
    for (const mention of await mentionsIn(file)) {
      const key = `${folderOf(file.path)}\n${mention.address}`;
      if (!mentions.has(key) || (mention.touchesFlash && !mention.isInCode)) mentions.set(key, mention);
    }
  }
  return [...mentions.values()];
}

/** Movies also build root paths at run time, so likely roots are mapped even if no mention needs them. */
function likelyRoots(archive: Archive, folders: Set<string>): FolderMap[] {
  const files = archive.list();
  const wrapping = foldersAbove(files[0]?.path ?? '').find((folder) => files.at(-1)?.path.startsWith(folder));
  const roots = [...folders].filter((folder) => folder && (folder === wrapping || WEB_ROOT.test(folder)));
  return roots.map((folder) => [folder, '', folder.slice(0, -1)]);
}

/** Works out which folders stand for the hosts and root paths that `holders` name, and reports each once. */
export async function inferFolders(
  archive: Archive,
  holders: readonly ArchiveFile[],
  redirects: Omit<Redirects, 'videos'>,
  findings: Findings,
): Promise<FolderMap[]> {
  const finderWith = (folders: FolderMap[]): ((mention: Mention) => boolean) => {
    const resolve = createResolver(archive, { ...redirects, savedPages: [], folders });
    return ({ written, holder }) => resolve(written, urlOf(holder)).kind === 'file';
  };
  const mentions = await mentionsOf(holders);
  const folders = foldersOf(archive.list());
  const hosts = new Set(mentions.map(({ address }) => address.split('/')[0]!));
  const crawled = foldersOf(holders.filter(({ servedType }) => servedType !== undefined));
  const isKnownHost = (host: string, folder: string): boolean =>
    hosts.has(host) || hosts.has(twinOf(host)) || crawled.has(folder);
  const hostMaps = mapHostFolders(folders, isKnownHost, findings);

  const found = new Set(mentions.filter(finderWith(hostMaps)));
  const roots = new Set(
    [...found].flatMap(({ address, holder }) => (address[0] === '/' ? foldersAbove(holder) : [])),
  );
  const matcher = new Matcher(archive, new Set([...folders].map(foldPath)));
  const { maps, ties } = chooseMaps(
    mentions.filter((it) => !found.has(it)),
    matcher,
    roots,
    findings,
  );
  const tied = new Set(ties.flatMap(([, fits]) => fits.map(({ map }) => keyOf(map))));
  const likely = likelyRoots(archive, folders).filter((map) => !tied.has(keyOf(map)));
  const all = [...new Map([...hostMaps, ...maps, ...likely].map((map) => [keyOf(map), map])).values()];
  all.sort((a, b) => b[1].split('/').length - a[1].split('/').length);

  const isFound = finderWith(all);
  for (const [mention, fits] of ties.filter(([it]) => !isFound(it)))
    findings.addAmbiguity(
      mention.holder,
      mention.written,
      fits.map(({ file }) => file),
    );
  return all;
}
