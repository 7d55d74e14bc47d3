import { decodePath } from '../../runtime/archive/paths.js';
import { abcStrings } from '../../runtime/swf/abc-strings.js';
import { actionStrings } from '../../runtime/swf/action-strings.js';
import { readText } from './text-encoding.js';
import { isMovie, mayBePage } from './file-kinds.js';
import { readMovie } from './read-movie.js';
import type { ArchiveFile } from './archive.js';

const MAX_TEXT_BYTES = 4 * 1024 * 1024;
const MAX_NAME_LENGTH = 400;
const ENDING = /\.(swf|spl|xml|txt|flv|f4v|mp[34]|m4[av]|mov|jpe?g|png|gif|ico|css|js|s?html?)(?![\w.])/gi;
const UP_TO_NAME = /^[^]*(["'<>=&?#|\n\r\t]|url\(|CDATA\[)/i;

export function isTextName(path: string): boolean {
  return mayBePage(path) || /\.(xml|txt|js|css|rss|xspf|smil)$/i.test(path);
}

export function readTextBytes(file: ArchiveFile): Promise<Buffer> {
  return file.size > MAX_TEXT_BYTES ? file.read(MAX_TEXT_BYTES) : file.read();
}

/** The text of a page, script, style sheet or data file, or a movie's strings. Empty for other files. */
export async function textOf(file: ArchiveFile): Promise<string> {
  try {
    if (await isMovie(file)) {
      const swf = await readMovie(file);
      return [...(swf.avm === 2 ? abcStrings(swf) : actionStrings(swf))].join('\n');
    }
    return isTextName(file.path) ? readText(await readTextBytes(file), file.charset).text : '';
  } catch {
    // A file that cannot be read is reported when it is surveyed or copied.
    return '';
  }
}

/** Everything in a text that looks like a file's path or URL. It parses nothing, so it is quick and only evidence. */
export function namesIn(text: string): Set<string> {
  const names = new Set<string>();
  let previousEnd = 0;
  for (const { index, 0: ending } of text.matchAll(ENDING)) {
    const before = text.slice(Math.max(index - MAX_NAME_LENGTH, previousEnd), index);
    const stem = before.replace(UP_TO_NAME, '').replace(/^[\s,;]+/, '');
    if (stem) names.add(decodePath(stem + ending).replace(/\\+\/?/g, '/'));
    previousEnd = index + ending.length;
  }
  return names;
}
