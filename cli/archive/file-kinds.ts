import type { ArchiveFile } from './archive.js';
import { formatOf } from './formats.js';

/** Larger pages, scripts and style sheets are copied and served as they are. */
export const TEXT_LIMIT = 16 * 1024 * 1024;

const PAGE_NAME = /\.(s?html?|xht(ml)?)$/i;
/** A crawler saves what a server's script answered under that script's name. */
const SAVED_ANSWER_NAME = /\.(php\d?|aspx?|jsp|cfm)$/i;

export function hasPageName(path: string): boolean {
  return PAGE_NAME.test(path);
}

export function hasMovieName(path: string): boolean {
  return /\.swf$/i.test(path);
}

/** By its name, or by its bytes under any other name. */
export async function isMovie(file: ArchiveFile): Promise<boolean> {
  return hasMovieName(file.path) || (await formatOf(file)) === 'movie';
}

export function mayBePage(path: string): boolean {
  return hasPageName(path) || SAVED_ANSWER_NAME.test(path);
}

export async function isPage(file: ArchiveFile): Promise<boolean> {
  if (mayBePage(file.path) && (await isMovie(file))) return false;
  if (hasPageName(file.path)) return true;
  if (!SAVED_ANSWER_NAME.test(file.path) || file.size > TEXT_LIMIT) return false;
  const text = (await file.read()).toString('latin1');
  return /<(html|body)[\s>]/i.test(text) && !/<\?(php|=|\s)|<%|<cf/i.test(text);
}

/** The page that is made for a movie or banner that has none. */
export function wrapperPath(path: string): string {
  return `${path}.html`;
}
