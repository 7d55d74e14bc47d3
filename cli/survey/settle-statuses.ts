import type { Entry } from './entries.js';
import type { SurveyState } from './state.js';
import { type Outlook, worsen } from './status.js';

/** Downgrades pages with damaged movies, and gives a status to each movie and banner that nothing loads. */
export function settleStatuses({
  entries,
  problems,
  movies,
  banners,
  loadedMovies,
  showings,
}: SurveyState): void {
  const truncated = new Set(
    problems.list().flatMap(({ code, file }) => (code === 'truncated-movie' ? file : [])),
  );
  const damageOf = ({ kind, path, swfVersion }: Entry): Outlook => {
    if (kind === 'movie' && swfVersion === undefined)
      return { status: 'broken', reason: `${path} cannot be read as a movie` };
    return truncated.has(path) ? { status: 'doubtful', reason: `${path} is cut off` } : { status: 'works' };
  };
  const shown = new Set(showings.flatMap((showing) => showing.movies.map(({ path }) => path)));
  for (const showing of showings) {
    for (const movie of showing.movies.flatMap(({ path }) => entries.get(path) ?? []))
      worsen(showing.entry, damageOf(movie));
  }
  for (const [{ path }, uses] of [...movies, ...banners]) {
    const entry = entries.get(path);
    if (!entry) continue;
    if (uses.length === 0 && !shown.has(path) && !loadedMovies.has(path)) worsen(entry, damageOf(entry));
    else Object.assign(entry, { status: undefined, reason: undefined });
  }
}
