// A wrong guess takes bandwidth from the emulator, so a file is chosen only if its movie can hardly start without it.
import { readSwf } from '../../runtime/swf/swf.js';
import { type Archive, type ArchiveFile, folderOf, groupBy, nameOf } from '../archive/archive.js';
import { hasMovieName } from '../archive/file-kinds.js';
import { isDocumentName, isPictureName } from '../pages/references.js';
import type { Survey } from '../survey/survey.js';

const MAX_FILES = 8;
const MAX_BYTES = 600_000;
/** A movie that names more than this has sections, which wait for a click. */
const MAX_PARTS = 2;

const FLEX_LIBRARY = /\.swz$|(^|\/)[a-z]+_\d+\.\d+\.\d+\.\d+\.swf$/i;

/** A file that a page's movies may load, and the page, movie or list that names it. */
interface Load {
  path: string;
  holder: string;
}

/** What `page` and its `movies` need first, of all that they may load, most needed first. */
export function likelyFirst(page: string, movies: readonly string[], loads: readonly Load[]): string[] {
  const named = groupBy(
    loads.filter(({ path }) => !movies.includes(path) && !FLEX_LIBRARY.test(path)),
    ({ holder }) => holder,
  );
  const holders = new Set([page, ...movies]);
  const chosen = new Set<string>();
  for (const holder of holders) {
    const paths = named.get(holder)?.map(({ path }) => path) ?? [];
    const lists = paths.filter(isDocumentName);
    const shown = paths.filter((path) => isPictureName(path) || hasMovieName(path));
    const limited = (list: string[]): string[] => (holder === page || list.length <= MAX_PARTS ? list : []);
    const slide = shown.find((path) => !/thumb|(^|\/)tn\b/i.test(path));
    const first = isDocumentName(holder)
      ? [...limited(lists), ...(slide ? [slide] : [])]
      : [...lists, ...limited(shown)];
    for (const path of first) [chosen, holders].forEach((set) => set.add(path));
  }
  return [...chosen];
}

/** The libraries that a Flex application names. Flex Builder put them beside it, the signed ones with a spare. */
async function librariesOf(movie: ArchiveFile, beside: readonly ArchiveFile[]): Promise<string[]> {
  // A movie that cannot be read is in the report already.
  const swf = await movie
    .read()
    .then(readSwf)
    .catch(() => undefined);
  const body = Buffer.from(swf?.body ?? []);
  const paths = beside.map(({ path }) => path).filter((path) => body.includes(nameOf(path)));
  return paths.filter((path) => !hasMovieName(path) || !paths.includes(path.replace(/f$/, 'z')));
}

/** By page: the `written` files that are worth fetching while the emulator is. */
export async function chooseFirstFiles(
  { entries, loads }: Survey,
  archive: Archive,
  written: ReadonlySet<string>,
): Promise<Map<string, string[]>> {
  const inFolder = groupBy(
    archive.list().filter(({ path }) => FLEX_LIBRARY.test(path)),
    ({ path }) => folderOf(path),
  );
  const libraries = new Map<string, string[]>();
  for (const { path, avm } of entries) {
    const beside = avm === 2 && !FLEX_LIBRARY.test(path) && inFolder.get(folderOf(path));
    if (beside) libraries.set(path, await librariesOf(archive.find(path)!, beside));
  }

  const byPage = new Map<string, string[]>();
  for (const { kind, path, page, embeds, playback, pageIsGenerated } of entries) {
    if (!page || (kind !== 'page' && !pageIsGenerated) || playback === 'native') continue;
    const movies = kind === 'page' ? embeds : [path];
    let room = MAX_BYTES;
    const fitting = likelyFirst(path, movies, loads.get(path) ?? []).filter((file) => {
      const size = written.has(file) ? archive.find(file)!.size : Infinity;
      return size <= room && (room -= size) >= 0;
    });
    const needed = movies.flatMap((movie) => libraries.get(movie) ?? []).filter((file) => written.has(file));
    const paths = [...new Set([...needed, ...fitting.slice(0, MAX_FILES)])];
    if (paths.length > 0) byPage.set(page, paths);
  }
  return byPage;
}
