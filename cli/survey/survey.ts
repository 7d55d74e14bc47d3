import { foldPath } from '../../runtime/archive/paths.js';
import type { Failure } from '../../runtime/diagnostics.js';
import { type ArchiveFile, byPath } from '../archive/archive.js';
import { isFrontPageNote } from '../pages/ignored-names.js';
import { isMovie, isPage, mayBePage } from '../archive/file-kinds.js';
import type { Site } from '../pages/site.js';
import { noProgress, type Progress } from '../terminal.js';
import { reasonOf } from '../usage.js';
import { combinedPlayback, type Entry, isExpressInstall } from './entries.js';
import { addChecksums } from './facts/facts.js';
import { FileFinder } from './file-finder.js';
import { followLoads } from './movie-loads.js';
import { Problems } from './problems.js';
import { addUse, type Showing, type SurveyState } from './state.js';
import { settleStatuses } from './settle-statuses.js';
import { surveyBanner } from './survey-banner.js';
import { surveyMovie } from './survey-movie.js';
import { surveyPage } from './survey-page.js';

export interface Survey extends Pick<SurveyState, 'problems' | 'edits' | 'framed' | 'pageParts' | 'loads'> {
  /** By path. */
  entries: Entry[];
}

export interface SurveyOptions {
  progress: Progress;
  /** The pages have our tag, or are about to get it. */
  isRepaired: boolean;
  /** The user named these files, so XML among them is meant as a banner. */
  isNamed?: boolean;
}

function checkNames(problems: Problems, files: readonly ArchiveFile[]): void {
  const seen = new Map<string, string>();
  for (const { path } of files) {
    const twin = seen.get(foldPath(path));
    if (twin)
      problems.add(
        'warning',
        'name-clash',
        path,
        `Its name differs from ${twin} only in letter case or slashes.`,
      );
    else seen.set(foldPath(path), path);
  }
}

function checkHasFlash({ entries, problems }: SurveyState, files: readonly ArchiveFile[]): void {
  const content = [...entries.values()].filter((entry) => !isExpressInstall(entry));
  const isVideoOnly = content.length === 0 && files.some(({ path }) => /\.flv$/i.test(path));
  if (isVideoOnly || content.some(({ status }) => status)) return;
  problems.add(
    'warning',
    'no-flash',
    '.',
    'No Flash found: there is no movie or banner, and no page embeds one.',
  );
}

/** A Presentor movie plays as its banners do, and a page as its movies do. */
function inheritPlayback(entries: Map<string, Entry>): void {
  for (const kind of ['movie', 'page']) {
    for (const entry of entries.values()) {
      if (entry.kind !== kind || (kind === 'movie' && entry.playback !== 'native')) continue;
      entry.playback = combinedPlayback(entry.embeds.map((path) => entries.get(path)?.playback ?? 'none'));
    }
  }
}

/** Reads `files`, and the movies and banners that they lead to. It writes nothing, and no file can stop it. */
export async function survey(
  site: Site,
  given: readonly ArchiveFile[],
  options: SurveyOptions,
): Promise<Survey> {
  const files = options.isNamed ? given : given.filter(({ path }) => !isFrontPageNote(path));
  const problems = new Problems(options.isRepaired);
  const state: SurveyState = {
    site,
    problems,
    entries: new Map(),
    edits: new Map(),
    movies: new Map(),
    banners: new Map(),
    framed: new Set(),
    pageParts: new Map(),
    showings: [],
    movieNames: new Map(),
    presentors: new Set(),
    loadedMovies: new Set(),
    damage: new Map(),
    followed: new Map(),
    loads: new Map(),
    finder: new FileFinder(site, files),
  };
  const reportFailure = (path: string) => (error: unknown) =>
    problems.addDiagnostic(
      {
        severity: 'error',
        code: 'unreadable-file',
        ...(error as Partial<Failure>).diagnostic,
        message: reasonOf(error),
      },
      path,
    );
  const each = (
    label: string,
    list: ArchiveFile[],
    work: (file: ArchiveFile) => Promise<void>,
  ): Promise<void> => options.progress(label, list, (file) => work(file).catch(reportFailure(file.path)));

  checkNames(problems, files);
  for (const file of files) {
    if (await isMovie(file)) addUse(state.movies, file);
    else if (/\.xml$/i.test(file.path)) addUse(state.banners, file);
  }
  await each(
    'Pages',
    files.filter(({ path }) => mayBePage(path)),
    async (file) => {
      if (await isPage(file)) await surveyPage(state, file);
    },
  );
  await each('Movies', [...state.movies.keys()], (file) =>
    surveyMovie(state, file, state.movies.get(file)!, options.isNamed),
  );
  const followFrom = (showing: Showing): Promise<void> =>
    followLoads(state, showing).catch(reportFailure(showing.entry.path));
  await noProgress('', state.showings, followFrom);
  const shown = new Set(state.showings.map(({ movie }) => movie));
  for (const movie of state.movies.keys()) {
    if (shown.has(movie) || state.loadedMovies.has(movie.path)) continue;
    const showing = { entry: state.entries.get(movie.path)!, movie, bases: [], handed: [] };
    state.showings.push(showing);
    await followFrom(showing);
  }
  await each('XML files', [...state.banners.keys()], (file) => {
    const uses = state.banners.get(file)!;
    return surveyBanner(
      state,
      file,
      uses,
      uses.length > 0 || (options.isNamed === true && files.includes(file)),
    );
  });
  await addChecksums(state);
  inheritPlayback(state.entries);
  settleStatuses(state);
  checkHasFlash(state, files);
  return {
    problems,
    edits: state.edits,
    framed: state.framed,
    pageParts: state.pageParts,
    loads: state.loads,
    entries: [...state.entries.values()].sort(byPath),
  };
}
