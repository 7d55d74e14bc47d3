import {
  existsSync,
  linkSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} root The site's folder.
 * @property {string} page
 * @property {string} [damage] How this copy was broken. A page as it was published has none.
 */

/** @typedef {(bytes: Buffer) => Buffer | undefined} Change Undefined removes the file. */

const MOVIE = /\.swf$/i;
const PICTURE = /\.(jpe?g|png|gif)$/i;
const SWF_HEADER = 8;

/** @type {Change} */
const remove = () => undefined;

/**
 * Each page gets one of these in turn.
 * @type {[string, Change][]}
 */
const MOVIE_DAMAGE = [
  ['movie-missing', remove],
  ['movie-zeroed', (bytes) => Buffer.from(bytes).fill(0, SWF_HEADER)],
  ['movie-cut-to-a-tenth', (bytes) => bytes.subarray(0, bytes.length / 10)],
  ['movie-cut-to-two-thirds', (bytes) => bytes.subarray(0, (2 * bytes.length) / 3)],
];

/** @param {string} name */
export function readTable(name) {
  const [, ...lines] = readFileSync(new URL(name, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/);
  return lines.map((line) => line.split('\t'));
}

/**
 * @param {string} clones
 * @returns {Case[]}
 */
export function publicCases(clones) {
  return readTable('pages.tsv').map(([name = '', repository = '', commit, folder = '', page = '']) => {
    const root = join(clones, posix.basename(repository), folder);
    if (!existsSync(join(root, page)))
      throw new TypeError(`Clone github.com/${repository} at ${commit} into ${clones}.`);
    return { name, root, page };
  });
}

/** @param {string} root */
function filesIn(root) {
  return readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((it) => it.isFile())
    .map(({ parentPath, name }) => relative(root, join(parentPath, name)).replaceAll(sep, '/'))
    .filter((path) => !path.startsWith('.git/'));
}

/**
 * @param {string} from
 * @param {string} to
 * @param {(path: string) => boolean} isDamaged
 * @param {Change} change
 */
function copyWithDamage(from, to, isDamaged, change) {
  const unfinished = `${to}.new`;
  rmSync(unfinished, { recursive: true, force: true });
  for (const path of filesIn(from)) {
    const [source, target] = [join(from, path), join(unfinished, path)];
    mkdirSync(dirname(target), { recursive: true });
    if (isDamaged(path)) {
      const bytes = change(readFileSync(source));
      if (bytes) writeFileSync(target, bytes);
      continue;
    }
    try {
      linkSync(source, target);
    } catch {
      // The work folder is on another disk.
      copyFileSync(source, target);
    }
  }
  renameSync(unfinished, to);
}

/**
 * Copies of a site that are broken in ordinary ways. The files are chosen by what the browser fetched for the whole
 * page, and not by what `check` knows of it.
 * @param {Case} whole
 * @param {number} index
 * @param {import('./drawings.js').Drawing | undefined} drawing
 * @param {string} work
 * @returns {Case[]}
 */
export function brokenCases(whole, index, drawing, work) {
  const fetched = (drawing?.fetched ?? []).map((path) => path.toLowerCase());
  const pictureFolders = fetched.filter((path) => PICTURE.test(path)).map((path) => posix.dirname(path));
  const [movieDamage = '', changeMovie = remove] = MOVIE_DAMAGE[index % MOVIE_DAMAGE.length] ?? [];
  /** @type {[string, (path: string) => boolean, Change][]} */
  const kinds = [
    [movieDamage, (path) => MOVIE.test(path) && fetched.includes(path), changeMovie],
    ['xml-missing', (path) => path.endsWith('.xml') && fetched.includes(path), remove],
    [
      'pictures-missing',
      (path) => PICTURE.test(path) && pictureFolders.includes(posix.dirname(path)),
      remove,
    ],
  ];
  return kinds
    .filter(([, isDamaged]) => fetched.some(isDamaged))
    .map(([damage, isDamaged, change]) => {
      const name = `${whole.name}.${damage}`;
      const root = join(work, 'copies', name);
      if (!existsSync(root))
        copyWithDamage(whole.root, root, (path) => isDamaged(path.toLowerCase()), change);
      return { name, root, page: whole.page, damage };
    });
}
