import { addressBeforeWayback } from '../../../runtime/archive/layout.js';
import { addressOf } from '../../../runtime/archive/paths.js';
import { hasPageName, isMovie } from '../file-kinds.js';
import type { ArchiveFile } from '../archive.js';
import { namesIn, textOf } from '../names-in.js';
import { parseUrl } from '../resolve.js';

const FLASH_FILE = /\.(swf|spl|xml|flv|f4v)$/i;
/** Every site has an index page, so a match on one is no evidence. */
const INDEX_PAGE = /(^|\/)(index|default)\.s?html?$/i;
const BASE_HREF = /<base\s[^<>]*href\s*=\s*["']?(https?:\/\/[^"'\s>]+)/i;
/** A string that a script appends to another, as in `base + "/a.swf"`, is not a root path. */
const APPENDED_STRING = /\+\s*(["'])\/[^"'\n]*\1/g;
/** Such as `sites/all/themes/x/a.jpg`, which a page at the root of its host could write without the first slash. */
const LONG_RELATIVE_PATH = /^[\w~][^/:]*(\/[^/]+){2,}$/;

/** A path or URL that some file names, and that may show where the site was. */
export interface Mention {
  holder: string;
  written: string;
  /** As `addressOf` spells it. A root path has no host, and a relative path has `*` for one. */
  address: string;
  /** It names a movie or its data, or one of those names it. */
  touchesFlash: boolean;
  /** Known to be on the site's own host: true for paths and Wayback Machine URLs, not for other URLs. */
  isOwn: boolean;
  /** It is in a movie or script, which may add a prefix to it. */
  isInCode: boolean;
}

export async function mentionsIn(file: ArchiveFile): Promise<Mention[]> {
  const holder = file.path;
  const text = (await textOf(file)).replace(APPENDED_STRING, '');
  const base = hasPageName(holder) ? parseUrl(BASE_HREF.exec(text)?.[1] ?? '') : undefined;
  const [inMovie, inScript] = [await isMovie(file), /\.js$/i.test(holder)];
  const isInCode = inMovie || inScript;
  return [...namesIn(text)].flatMap((written): Mention | [] => {
    const touchesFlash =
      !hasPageName(written) && (inMovie || /\.xml$/i.test(holder) || FLASH_FILE.test(written));
    if (INDEX_PAGE.test(written) || (isInCode && (!touchesFlash || /^\/[^/]*$/.test(written)))) return [];
    const isWhole = /^(https?:)?\/\//i.test(written);
    const url = isWhole || base ? parseUrl(written, base ?? new URL('http://host/')) : undefined;
    const address = url ? addressOf(url) : written.replace(/\/+/g, '/');
    const original = addressBeforeWayback(address);
    const mention = { holder, written: url?.href ?? written, touchesFlash, isInCode, isOwn: true };
    if (original !== undefined) return { ...mention, address: original };
    if (url || written.startsWith('/')) return { ...mention, address, isOwn: !isWhole };
    return touchesFlash && LONG_RELATIVE_PATH.test(written) ? { ...mention, address: `*/${address}` } : [];
  });
}
