import { posix } from 'node:path';
import type { Candidate } from '../../runtime/export/protocol.js';
import { wrapperPath } from '../archive/file-kinds.js';
import { canWrap, wrapperPage } from '../survey/wrapper-page.js';
import { type Entry, isExpressInstall } from '../survey/entries.js';
import type { Survey } from '../survey/survey.js';
import type { ExportBrowser } from './browser.js';
import type { ExportHost } from './host.js';
import { isVisible, SteppedPage } from './stepped-page.js';

/** A page, movie or banner to export. */
export interface Subject {
  entry: Entry;
  /** The page whose flashVars and size a movie or banner takes, if that turns out to embed it. */
  page?: string;
  /** Why the survey found it unusable. */
  problem?: string;
}

export function subjectOf(path: string, { entries, problems }: Survey): Subject {
  const entry = entries.find((it) => it.path === path) ?? {
    kind: 'movie',
    path,
    bytes: 0,
    playback: 'none',
    embeds: [],
  };
  if (entry.kind === 'page' || canWrap(entry)) return { entry };
  const cause = problems.list().findLast(({ file, severity }) => file === path && severity === 'error');
  return { entry, problem: cause?.message ?? 'It is not a movie, a Presentor banner or a page.' };
}

/** Every banner and movie of an archive, apart from Presentor itself and the movies that its banners load. */
export function subjectsOf(found: Survey): Subject[] {
  const parts = new Set(
    found.entries.flatMap(({ kind, embeds, engine }) => (kind === 'banner' ? [...embeds, engine] : [])),
  );
  return found.entries
    .filter((entry) => entry.kind !== 'page' && !parts.has(entry.path) && !isExpressInstall(entry))
    .map((entry) => (canWrap(entry) ? { entry, page: entry.page } : subjectOf(entry.path, found)));
}

/** A Presentor's XML plays even if its movie is missing. */
export const isPlayable = ({ problem, url }: Candidate): boolean =>
  !problem || /presentor[^/]*\.swf/i.test(url);

/** A page's first movie that a visitor would see. If that is broken, starting it will say why. */
function firstOf(candidates: Candidate[]): Candidate | undefined {
  const usable = candidates.filter(isPlayable);
  return usable.find(isVisible) ?? candidates.find(isVisible) ?? usable[0] ?? candidates[0];
}

/** The place at which a page embeds a movie or banner. */
function embedOf(
  { kind, path, engine }: Entry,
  candidates: Candidate[],
  host: ExportHost,
): Candidate | undefined {
  const playing = (wanted?: string): Candidate[] =>
    candidates.filter(({ url }) => host.fileAt(url)?.path === wanted);
  const direct = playing(path);
  if (direct.length > 0 || kind !== 'banner') return firstOf(direct);
  const engines = engine ? playing(engine) : candidates.filter((it) => it.problem && isPlayable(it));
  const name = posix.basename(path).toLowerCase();
  const namesIt = ({ url, description }: Candidate): boolean =>
    unescape(url + description?.flashVars)
      .toLowerCase()
      .includes(name);
  return engines.length === 1 ? engines[0] : engines.find(namesIt);
}

/** Opens the page that shows a subject, and runs `work` before its movie or banner has started. */
export async function openSubject<T>(
  browser: ExportBrowser,
  { entry, page, problem }: Subject,
  work: (page: SteppedPage, candidate: Candidate) => Promise<T>,
): Promise<T> {
  if (problem) throw new Error(problem);
  const { host } = browser;
  const tryPage = (path: string, choose: typeof firstOf): Promise<[T] | undefined> =>
    SteppedPage.use(
      browser,
      path,
      async (opened) => {
        const candidate = choose(opened.candidates);
        if (!candidate) return undefined;
        await opened.useOwnSizeIfFluid(candidate);
        return [await work(opened, candidate)];
      },
      Math.ceil(entry.width ?? 0),
    );
  let done = page ? await tryPage(page, (candidates) => embedOf(entry, candidates, host)) : undefined;
  const own = entry.kind === 'page' ? entry.path : wrapperPath(entry.path);
  if (entry.kind !== 'page') host.visit.added.set(own, wrapperPage(entry));
  done ??= await tryPage(own, firstOf);
  if (!done)
    throw new Error('It shows no movie or banner. If one of its frames does, export that frame’s page.');
  return done[0];
}
