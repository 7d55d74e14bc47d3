import type { ArchiveFile } from '../archive/archive.js';
import { hasMovieName } from '../archive/file-kinds.js';
import type { Followed } from '../pages/follow.js';
import type { Showing } from './state.js';

/** Charts and tag clouds take their XML in a variable, and scripts put a name together before ".xml". */
const HANDS_MORE =
  /["']\.xml|=(%3C|&lt;)[a-z]|["'=]<(chart|graph|tags|settings|\?xml)\b|dataXML|chart_data|tagcloud=/i;

export function isHanded({ kind }: Followed): boolean {
  return kind === 'data' || kind === 'folder';
}

/** The movie that a reference embeds or puts in a frame, if it is there. */
export function shownMovie({ kind, target }: Followed): ArchiveFile | undefined {
  if (target.kind !== 'file') return undefined;
  return kind === 'movie' || (kind === 'frame' && hasMovieName(target.file.path)) ? target.file : undefined;
}

/** Each movie of a page, with the names that are meant for it. `text` is the page's. */
export function showingsOf(
  page: Pick<Showing, 'entry' | 'bases'>,
  references: readonly Followed[],
  text: string,
): Showing[] {
  const embeds = references.filter(shownMovie);
  const movies = [...new Set(embeds.map(shownMovie))];
  const inMarkup = new Set(references.flatMap(({ handed }) => handed ?? []));
  const scripted = new Set(embeds.filter(({ handed }) => !handed).map(shownMovie));
  // A script may also pass names to a movie of the markup.
  const takers = scripted.size > 0 ? scripted : new Set(movies);
  const allHanded = references.filter(isHanded);
  const mayHandMore = HANDS_MORE.test(text);
  const hasCertain = references.some(({ kind, isGuess }) => kind === 'movie' && !isGuess);

  const showings = movies.map((movie): Showing => {
    const own = embeds.filter((it) => shownMovie(it) === movie);
    const names = new Set(own.flatMap(({ handed }) => handed ?? []));
    const handed = allHanded.filter(
      ({ written }) => names.has(written) || (takers.has(movie) && !inMarkup.has(written)),
    );
    const isShared = takers.size > 1 && handed.some(({ written }) => !names.has(written));
    const isGuess = hasCertain && own.every((it) => it.isGuess);
    return { ...page, movie, handed, isShared, mayHandMore, isGuess };
  });
  const taken = new Set(showings.flatMap(({ handed }) => handed));
  const left = allHanded.filter((it) => !taken.has(it));
  return left.length > 0 ? [...showings, { ...page, handed: left }] : showings;
}
