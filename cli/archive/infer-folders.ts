import type { FolderMap } from '../../runtime/archive/index-format.js';
import { addressBeforeWayback } from '../../runtime/archive/layout.js';
import { addressOf, foldersAbove, foldPath } from '../../runtime/archive/paths.js';
import { hasPageName, isMovie } from '../pages/kinds.js';
import { type Archive, type ArchiveFile, folderOf, foldersOf, groupBy, nameOf } from './archive.js';
import type { Findings } from './findings.js';
import { mapHostFolders, twinOf } from './host-folders.js';
import { namesIn, textOf } from './names-in.js';
import { createResolver, parseUrl, urlOf } from './resolve.js';
import type { Redirects } from './stored-index.js';

const WEB_ROOT = /(^|\/)(public_html|htdocs|httpdocs|wwwroot|www|web_?root)\/$/i;
const FLASH_FILE = /\.(swf|spl|xml|flv|f4v)$/i;
const BASE_HREF = /<base\s[^<>]*href\s*=\s*["']?(https?:\/\/[^"'\s>]+)/i;
/** With more files of one name than this, only those in the folders above a page are tried. */
const MAX_NAMESAKES = 50;

/** A root path or whole URL that some file names. */
interface Mention {
  holder: string;
  written: string;
  /** With no host for a root path. */
  address: string;
  /** It names a movie or its data, or one of those names it. */
  touchesFlash: boolean;
  /** It is known to be on the site's own host: a root path, a Wayback address, or under the page's `<base>`. */
  isOwn: boolean;
}

/** One way to make a mention find a file. */
interface Fit {
  map: FolderMap;
  file: string;
  /** How many parts at the end of the path are the same, and how many at its start are dropped. */
  matched: number;
  dropped: number;
}

async function mentionsIn(file: ArchiveFile): Promise<Mention[]> {
  const text = await textOf(file);
  const base = hasPageName(file.path) ? parseUrl(BASE_HREF.exec(text)?.[1] ?? '') : undefined;
  const isFlashData = /\.xml$/i.test(file.path) || (await isMovie(file));
  return [...namesIn(text)].flatMap((written) => {
    const isRootPath = /^\/[^/]/.test(written);
    const isWhole = /^(https?:)?\/\//i.test(written);
    if (!isRootPath && !isWhole && !base) return [];
    const url = isRootPath && !base ? undefined : parseUrl(written, base ?? new URL('http://host/'));
    const full = url ? addressOf(url) : written.replace(/\/+/g, '/');
    const original = addressBeforeWayback(full);
    const touchesFlash = !hasPageName(written) && (isFlashData || FLASH_FILE.test(written));
    const isOwn = !isWhole || original !== undefined;
    return {
      holder: file.path,
      written: url?.href ?? written,
      address: original ?? full,
      touchesFlash,
      isOwn,
    };
  });
}

const keyOf = ({ map }: Fit): string => map.join('\n');

/** Finds maps from the addresses that content names to the folders that hold files with the same ends. */
class Matcher {
  private readonly namesakes: Map<string, ArchiveFile[]>;
  private readonly folders: Set<string>;

  constructor(
    private readonly archive: Archive,
    folders: Iterable<string>,
  ) {
    this.namesakes = groupBy(archive.list(), ({ path }) => foldPath(nameOf(path)));
    this.folders = new Set([...folders].map(foldPath));
  }

  /** The fits that keep the most of the path. A site lies in a folder above its page, or else below it. */
  fitsOf({ holder, address }: Mention): Fit[] {
    const [host, ...parts] = address.split('/');
    const above = foldersAbove(holder);
    const namesakes = this.namesakes.get(foldPath(parts.at(-1) ?? '')) ?? [];
    for (let dropped = 0; dropped < parts.length; dropped++) {
      const tail = parts.slice(dropped).join('/');
      const from = [host, ...parts.slice(0, dropped)].join('/');
      const fit = (scope: string, folder: string): Fit[] => {
        const file = this.archive.find(folder + tail)?.path;
        // If the dropped folder is there too, then the file is simply missing from it.
        if (!file || (dropped > 0 && this.folders.has(foldPath(`${folder}${parts[0]}/`)))) return [];
        return [{ map: [scope, from, folder.slice(0, -1)], file, matched: parts.length - dropped, dropped }];
      };
      const fits = above.flatMap((folder) => fit(folder, folder));
      if (fits.length > 0) return fits;
      const below = (namesakes.length > MAX_NAMESAKES ? [] : namesakes)
        .filter(({ path }) => path.startsWith(above[0]!) && foldPath(path).endsWith(foldPath(`/${tail}`)))
        .flatMap(({ path }) =>
          fit(
            above[0]!,
            `${path
              .split('/')
              .slice(0, dropped - parts.length)
              .join('/')}/`,
          ),
        );
      if (below.length > 0) return below;
    }
    return [];
  }
}

/** Whether the evidence for a fit is enough. A wrong file is worse than a missing one. */
function isConvincing(mention: Mention, fit: Fit, files: number, hasKnownRoot: boolean): boolean {
  const { matched, dropped, map } = fit;
  const isAbove = map[0] === (map[2] && `${map[2]}/`);
  const isLong = matched > 1 || dropped === 0;
  if (!mention.isOwn)
    return (
      mention.touchesFlash &&
      isAbove &&
      isLong &&
      (matched > 1 || files > 1) &&
      !/^([\d.]+|localhost)[:/]/.test(mention.address)
    );
  if (dropped === 0) return isAbove || mention.touchesFlash;
  if (hasKnownRoot || !isAbove) return isLong && mention.touchesFlash;
  return isLong || mention.touchesFlash || files > 1 || map[1].includes('/~');
}

function chooseMaps(
  lost: Mention[],
  matcher: Matcher,
  rooted: Set<string>,
  findings: Findings,
): { maps: FolderMap[]; ties: [Mention, Fit[]][] } {
  const fitted = lost.map((mention) => [mention, matcher.fitsOf(mention)] as const);
  const filesByMap = new Map<string, Set<string>>();
  for (const fit of fitted.flatMap(([, fits]) => fits)) {
    filesByMap.set(keyOf(fit), (filesByMap.get(keyOf(fit)) ?? new Set<string>()).add(fit.file));
    if (fit.map[1] === '') rooted.add(fit.map[0]);
  }
  const filesOf = (fit: Fit): number => filesByMap.get(keyOf(fit))!.size;
  const scoreOf = (fit: Fit): number => filesOf(fit) + (WEB_ROOT.test(`${fit.map[2]}/`) ? 0.5 : 0);
  const chosen = new Map<string, FolderMap>();
  const ties: [Mention, Fit[]][] = [];
  for (const [mention, fits] of fitted) {
    const top = Math.max(...fits.map(scoreOf));
    const best = fits.filter((fit) => scoreOf(fit) === top);
    const [fit] = best;
    if (best.length > 1 && mention.isOwn) ties.push([mention, best]);
    if (!fit || best.length > 1 || chosen.has(keyOf(fit))) continue;
    if (!isConvincing(mention, fit, filesOf(fit), rooted.has(fit.map[0]))) continue;
    const [, from, folder] = fit.map;
    chosen.set(keyOf(fit), fit.map);
    const message = `Addresses that begin with ${from}/ are looked for in ${folder ? `${folder}/` : 'the archive’s root'}, which holds ${fit.file}.`;
    findings.add('info', 'inferred', folder, message);
  }
  // A page with a <base> reaches its own host from anywhere, so a host's only map holds everywhere.
  const maps = [...groupBy(chosen.values(), ([, from]) => from)].flatMap(([from, same]): FolderMap[] =>
    /^[^/]/.test(from) && same.length === 1 ? [['', from, same[0]![2]]] : same,
  );
  return { maps, ties };
}

/** Movies also put root paths together as they run, so likely roots are mapped even if nothing is seen to need it. */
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
  const mentions = new Map<string, Mention>();
  // A WARC says where each of its files was, which leaves nothing to infer.
  for (const file of holders.filter(({ servedType }) => servedType === undefined)) {
    for (const mention of await mentionsIn(file))
      mentions.set(`${folderOf(file.path)}\n${mention.address}`, mention);
  }
  const hosts = new Set([...mentions.values()].map(({ address }) => address.split('/')[0]!));
  const folders = foldersOf(archive.list());
  const crawled = foldersOf(holders.filter(({ servedType }) => servedType !== undefined));
  const isKnownHost = (host: string, folder: string): boolean =>
    hosts.has(host) ||
    hosts.has(twinOf(host)) ||
    (crawled.has(folder) &&
      !foldersAbove(folder)
        .slice(1, -1)
        .some((it) => it.includes('.')));
  const hostMaps = mapHostFolders(folders, isKnownHost, findings);

  const rooted = new Set<string>();
  const resolverOf = (maps: FolderMap[]): ((mention: Mention) => boolean) => {
    const resolve = createResolver(archive, { ...redirects, savedPages: [], folders: maps });
    return ({ written, holder }) => resolve(written, urlOf(holder)).kind === 'file';
  };
  const isFound = resolverOf(hostMaps);
  const lost = [...mentions.values()].filter((mention) => {
    if (!isFound(mention))
      return !/(^|\/)(index|default)\.\w+$/i.test(mention.address) || FLASH_FILE.test(mention.address);
    if (mention.address.startsWith('/'))
      for (const folder of foldersAbove(mention.holder)) rooted.add(folder);
    return false;
  });
  const { maps, ties } =
    lost.length > 0
      ? chooseMaps(lost, new Matcher(archive, folders), rooted, findings)
      : { maps: [], ties: [] };
  const tied = new Set(ties.flatMap(([, fits]) => fits.map(keyOf)));
  const likely = likelyRoots(archive, folders).filter((map) => !tied.has(map.join('\n')));
  const all = [...new Map([...hostMaps, ...maps, ...likely].map((map) => [map.join('\n'), map])).values()];
  all.sort((a, b) => b[1].split('/').length - a[1].split('/').length);
  const isFoundNow = resolverOf(all);
  for (const [mention, fits] of ties.filter(([it]) => !isFoundNow(it)))
    findings.addAmbiguity(
      mention.holder,
      mention.written,
      fits.map(({ file }) => file),
    );
  return all;
}
