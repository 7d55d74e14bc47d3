import type { FolderMap, SavedPage, UrlMap } from './index-format.js';
import { applyMap, foldersAbove, foldPath, pageNamesOf } from './paths.js';

/**
 * The Wayback Machine puts a date, and a mode such as `oe_`, before the original URL. Downloaders respell its colon.
 * https://en.wikipedia.org/wiki/Help:Using_the_Wayback_Machine
 */
export const WAYBACK_PREFIX =
  /(?:^|\/)(?:web\.archive\.org\/)?(?:web\/)?(\d{4,14})(?:[a-z]{2}_)?\/https?(?::|_|%3A)\/+/i;

/** The address that the Wayback Machine captured, or undefined if this is not one of its addresses. */
export function addressBeforeWayback(address: string): string | undefined {
  const prefix = WAYBACK_PREFIX.exec(address);
  return prefix
    ? address.slice(prefix.index + prefix[0].length).replace(/^([^/]*):80(?=\/|$)/, '$1')
    : undefined;
}

/** A relative path arrives with the folders of some page before it, so its map may match at any depth. */
function applyAnywhere([from, path]: UrlMap, address: string): string | undefined {
  const segments = address.split('/');
  return segments
    .map((_, start) => applyMap([from.slice(2), path], segments.slice(start).join('/')))
    .find((mapped) => mapped !== undefined);
}

const PAGE_OR_FOLDER = /^[^.]*$|\.(s?html?|php|aspx?)$/i;

export interface LayoutData {
  maps: readonly UrlMap[];
  folders?: readonly FolderMap[];
  savedPages?: readonly SavedPage[];
}

/** Where an archive keeps what its pages ask for elsewhere. The command and the browser both ask this class. */
export class Layout {
  readonly #maps: readonly UrlMap[];
  readonly #byScope = new Map<string, UrlMap[]>();
  /** By the folded path of the page, and of its folder. */
  readonly #savedPages = new Map<string, SavedPage>();

  constructor({ maps, folders = [], savedPages = [] }: LayoutData) {
    this.#maps = maps;
    for (const [scope, address, path] of folders) {
      const key = foldPath(scope);
      if (!this.#byScope.has(key)) this.#byScope.set(key, []);
      this.#byScope.get(key)!.push([address, path]);
    }
    for (const saved of savedPages)
      this.#savedPages.set(foldPath(saved[0]), saved).set(foldPath(saved[1]), saved);
  }

  /**
   * The paths that an address may mean to the page at `page`, best first. A path on the archive's own host is an
   * address with no host; `isRelative` says that it was not written as a root path.
   */
  pathsOf(address: string, page: string, isRelative = false): string[] {
    const original = addressBeforeWayback(address);
    const scoped = foldersAbove(foldPath(page)).flatMap((scope) => this.#byScope.get(scope) ?? []);
    const maps =
      original === undefined
        ? scoped.filter(([from]) => !isRelative || from.startsWith('*'))
        : [...this.#maps, ...scoped];
    return maps.flatMap(
      (map) => (map[0].startsWith('*') ? applyAnywhere : applyMap)(map, original ?? address) ?? [],
    );
  }

  /** The saved page that `page` is, or is a part of. */
  savedPageOf(page: string): SavedPage | undefined {
    const names = [...pageNamesOf(page), foldersAbove(foldPath(page))[0]!];
    return names.map((name) => this.#savedPages.get(name)).find(Boolean);
  }

  /** "Save page as" puts every file in one folder under its last name. Chrome adds `.download` to scripts. */
  savedCopiesOf(address: string, page: string): string[] {
    const [, folder, ambiguous] = this.savedPageOf(page) ?? [];
    const name = address.slice(address.lastIndexOf('/') + 1);
    if (!folder || PAGE_OR_FOLDER.test(name) || ambiguous?.includes(foldPath(name))) return [];
    return [folder + name, `${folder}${name}.download`];
  }
}
