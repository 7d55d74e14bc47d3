// Galleries and players came with a script that embeds their movie from wherever their folder was put.
import { posix } from 'node:path';
import { type ArchiveFile, folderOf, nameOf } from '../archive/archive.js';
import { hasMovieName } from '../archive/file-kinds.js';
import { urlOf } from '../archive/resolve.js';
import type { Page } from './read-page.js';
import type { Reference } from './references.js';
import type { Site } from './site.js';

/** Such a folder has its movie beside its script, or in one of these, which may lie beside the script's folder. */
const MOVIE_FOLDERS = ['', 'swf/', 'flash/', '../', '../swf/', '../flash/'];
/** A longer script is a library, which sites load on pages that never start its movie. */
const MAX_SITE_SCRIPT_BYTES = 6000;

/** "simpleviewer" for `svcore/js/simpleviewer-2.3.min.js`. */
function productOf(path: string): string {
  return /^(?:jquery[.-])?([a-z\d_]*)/i.exec(nameOf(path))![1]!;
}

function isCalledBy(page: Page, name: string): boolean {
  return name.length > 2 && new RegExp(`(?<![\\w/-])${name}(\\.\\w+)?\\s*\\(`, 'i').test(page.text);
}

/** Whether a page that loads `script` will embed the movie that one of its strings names. */
export function isStarted(page: Page, script: ArchiveFile, { written, onlyThrough }: Reference): boolean {
  if (onlyThrough !== undefined || script.size <= MAX_SITE_SCRIPT_BYTES) return true;
  return [script.path, written].some((name) => isCalledBy(page, productOf(name)));
}

function besideScript(site: Site, script: ArchiveFile, written: string): ArchiveFile | undefined {
  const name = written.replace(/[?#].*/, '').replace(/^[\\/]+/, '');
  return MOVIE_FOLDERS.map((folder) =>
    site.archive.find(posix.join(folderOf(script.path), folder, name)),
  ).find((file) => file && hasMovieName(file.path));
}

function movieReference(movie: ArchiveFile, line: number): Reference {
  return { kind: 'movie', written: urlOf(movie.path).href, line, isGuess: true };
}

/**
 * The movies of a script that works out their folder as it runs. `references` are those of its strings. A packed
 * script has none, so its movie is known by having the script's name.
 */
export function helperMovies(
  site: Site,
  script: ArchiveFile,
  { page, pageBase }: { page: Page; pageBase: URL },
  references: readonly Reference[],
): Reference[] {
  const product = productOf(script.path);
  const named = references.filter(({ kind }) => kind === 'movie');
  if (named.some(({ written }) => site.resolve(written, pageBase).kind === 'file')) return [];
  const found = named.flatMap((reference) => {
    const movie = reference.isGuess ? besideScript(site, script, reference.written) : undefined;
    return movie && isStarted(page, script, reference) ? movieReference(movie, reference.line) : [];
  });
  if (found.length > 0 || !product) return found;
  const namesake = besideScript(site, script, `${product}.swf`);
  return namesake && isCalledBy(page, product) ? [movieReference(namesake, 1)] : [];
}
