import { type ArchiveFile, folderOf } from '../archive.js';
import { hasMovieName } from '../file-kinds.js';
import { readTextBytes } from '../names-in.js';

const FOR_SOME_REQUESTS = /<(Files|Limit)\w*\s[^]*?<\/\1/gi;
const CLOSES = /^[ \t]*(deny from all|require (valid-user|user |group |all denied))/im;
const OPENS = /^[ \t]*(allow from (all|env)|require all granted|satisfy any)/im;

/**
 * The folders that Apache showed to nobody, or only after a login. One that holds all the movies is the site
 * itself, which its owner has now chosen to publish. https://httpd.apache.org/docs/2.4/howto/access.html
 */
export async function findProtectedFolders(files: readonly ArchiveFile[]): Promise<Set<string>> {
  const folders = new Set<string>();
  const movies = files.filter(({ path }) => hasMovieName(path));
  for (const file of files.filter(({ path }) => path.endsWith('/.htaccess'))) {
    // One that cannot be read is listed as a private file, and tells nothing.
    const text = (await readTextBytes(file).catch(() => '')).toString();
    const folder = folderOf(file.path);
    const isSite = movies.length > 0 && movies.every(({ path }) => path.startsWith(folder));
    if (!isSite && CLOSES.test(text.replace(FOR_SOME_REQUESTS, '')) && !OPENS.test(text)) folders.add(folder);
  }
  return folders;
}
