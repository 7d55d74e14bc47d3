import { type Entry, isExpressInstall } from './entries.js';
import type { SurveyState } from './state.js';
import { best, type Outlook, worsen } from './status.js';

/** A smaller movie is a helper for sound, storage or uploads. */
const MIN_VISIBLE_SIDE = 12;

function isVisible({ width = 0, height = 0 }: Entry): boolean {
  return Math.min(width, height) >= MIN_VISIBLE_SIDE;
}

function noteEmbedders({ entries, movies, banners, showings }: SurveyState): void {
  const pairs = [
    ...[...movies, ...banners].flatMap(([{ path }, uses]) => uses.map(({ page }) => [path, page])),
    ...showings.map(({ entry, movie }) => [movie?.path, entry.kind === 'page' ? entry.path : undefined]),
  ];
  for (const [path = '', page] of pairs) {
    const entry = entries.get(path);
    if (entry && page) (entry.embeddedBy ??= []).push(page);
  }
  for (const entry of entries.values()) entry.embeddedBy &&= [...new Set(entry.embeddedBy)].sort();
}

/** A movie is as good as the best place in which it is shown. */
function settleMovies({ entries, damage, showings, loadedMovies }: SurveyState): void {
  const outlooks = new Map<string, Outlook>();
  for (const { movie, outlook = {} } of showings)
    if (movie) outlooks.set(movie.path, best(outlooks.get(movie.path), outlook));
  for (const entry of entries.values()) {
    if (entry.kind === 'page') continue;
    const { path } = entry;
    for (const outlook of [{ status: 'works' } as const, damage.get(path), outlooks.get(path)])
      worsen(entry, outlook ?? {});
    if (isExpressInstall(entry)) continue;
    if (entry.embeddedBy) delete entry.role;
    else if (loadedMovies.has(path)) entry.role = 'part';
  }
}

/** A page is `broken` only if none of its movies and banners plays. */
function settlePages({ entries, damage, showings, banners, presentors }: SurveyState): void {
  const playing = new Set<string | undefined>();
  for (const { entry, movie, outlook = {}, isGuess } of showings) {
    if (entry.kind !== 'page') continue;
    const here = { ...damage.get(movie?.path ?? '') };
    worsen(here, outlook);
    worsen(entry, here);
    const shown = movie && !presentors.has(movie.path) ? entries.get(movie.path) : undefined;
    if (shown && isVisible(shown) && !isGuess && here.status !== 'broken') playing.add(entry.path);
  }
  for (const [{ path }, uses] of banners)
    if (entries.get(path)?.slides) for (const { page } of uses) playing.add(page);
  for (const entry of entries.values())
    if (entry.status === 'broken' && playing.has(entry.path)) entry.status = 'doubtful';
}

/** Gives every movie and banner its status, and each page that of its movies. */
export function settleStatuses(state: SurveyState): void {
  noteEmbedders(state);
  settleMovies(state);
  settlePages(state);
}
