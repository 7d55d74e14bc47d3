import { posix } from 'node:path';
import { videoSitePlayer } from '../../runtime/markup/video-sites.js';
import { customaryDocumentNames, documentNamesInVariables } from '../../runtime/swf/presentor-movie.js';
import type { ArchiveFile } from '../archive/archive.js';
import { type Followed, resolveFirst } from '../pages/follow.js';
import { urlOf } from '../archive/resolve.js';
import { isStarted } from '../pages/helper-scripts.js';
import { isIgnoredName } from '../pages/ignored-names.js';
import { hasMovieName, hasPageName, TEXT_LIMIT } from '../archive/file-kinds.js';
import { isDeadScript, type PagePlan, planPage } from '../pages/plan-page.js';
import { isEmbedScript } from '../pages/upgrade.js';
import { isOurPath, SCRIPT_PATH } from '../web-files.js';
import type { Entry } from './entries.js';
import { isHanded, showingsOf, shownMovie } from './showings.js';
import { addUse, type SurveyState, type Use } from './state.js';
import { worsen } from './status.js';
import { checkScriptedLink, checkTarget, type Mention, quote, reasonFor } from './targets.js';

function missingRule({ kind, written, isGuess }: Followed): Pick<Mention, 'ifMissing' | 'missingCode'> {
  if (isGuess) return {};
  if (kind === 'script' && isEmbedScript(written))
    return { ifMissing: 'info', missingCode: 'missing-embed-script' };
  if (kind === 'link') return { ifMissing: 'warning', missingCode: 'broken-link' };
  // Only a warning for a style's URL, because its rule may never apply.
  return { ifMissing: kind === 'style-url' ? 'warning' : 'error' };
}

/** The XML of a missing Presentor movie. If that exists, the banner plays without the movie. */
function documentOfLostMovie(
  state: SurveyState,
  { target }: Followed,
  plan: PagePlan,
  use: Use,
): ArchiveFile | undefined {
  const customary = target.kind === 'missing' ? customaryDocumentNames(posix.basename(target.path)) : [];
  if (customary.length === 0) return undefined;
  const found = [...(use.documents ?? []), ...customary].map((name) =>
    resolveFirst(state.site, name, plan.bases),
  );
  return found.find((it) => it.kind === 'file')?.file;
}

/** A page while its references are gone through. */
interface Surveyed {
  state: SurveyState;
  plan: PagePlan;
  entry: Entry;
  use: Use;
  /** The movies in its markup, its scripts and its frames. */
  movies: Set<ArchiveFile>;
}

function embed({ entry }: Surveyed, uses: SurveyState['movies'], file: ArchiveFile, use: Use): void {
  worsen(entry, { status: 'works' });
  if (!entry.embeds.includes(file.path)) entry.embeds.push(file.path);
  addUse(uses, file, use);
}

function useOf({ use }: Surveyed, { handed }: Followed): Use {
  return handed ? { ...use, documents: documentNamesInVariables(handed) } : use;
}

/** For a script's string that names a missing .swf. The page is `broken` only if it has no other movie. */
function surveyGuessedMovie({ state, plan, entry, movies }: Surveyed, reference: Followed): void {
  const { holder, written, target, isPartial } = reference;
  if (isPartial || holder !== entry.path || state.finder.below(written, plan.bases)) return;
  const consequence = 'The page’s script names it.';
  if (!checkTarget(state.problems, { ...reference, ifMissing: 'warning', consequence })) return;
  worsen(entry, { status: movies.size > 0 ? 'doubtful' : 'broken', reason: reasonFor(written, target) });
}

function surveyAbsentMovie(page: Surveyed, reference: Followed): void {
  const { state, plan, entry, movies } = page;
  const use = useOf(page, reference);
  const { written, target, replacement, isGuess } = reference;
  // The site's present player shows the video. Vimeo's clip may be named in the flashvars.
  if (videoSitePlayer(written, 'clip_id=0')) return worsen(entry, { status: 'works' });
  const document = documentOfLostMovie(state, reference, plan, use);
  if (document) embed(page, state.banners, document, use);
  if (document || replacement) {
    const consequence = document
      ? `The banner plays from ${document.path} without it.`
      : `${replacement} plays in its place.`;
    checkTarget(state.problems, { ...reference, ifMissing: 'warning', consequence });
  } else if (isGuess) {
    surveyGuessedMovie(page, reference);
  } else if (checkTarget(state.problems, { ...reference, ifMissing: 'error' })) {
    const status = target.kind === 'remote' && movies.size > 0 ? 'doubtful' : 'broken';
    worsen(entry, { status, reason: reasonFor(written, target) });
  }
}

function surveyReference(page: Surveyed, reference: Followed): void {
  const { state, entry } = page;
  const { kind, holder, written, line, target } = reference;
  if (isDeadScript(reference))
    return state.problems.add(
      'warning',
      'dead-embed-script',
      holder,
      `${quote(written)} is a copy of an embed script on another host.`,
      line,
    );
  if (kind === 'link' && target.kind === 'remote') return;
  if (reference.isScripted) return checkScriptedLink(state.problems, reference);
  if (target.kind === 'missing' && isOurPath(posix.basename(target.path))) return;
  if (kind === 'movie' && target.kind !== 'file') return surveyAbsentMovie(page, reference);

  const opensMovie = (kind === 'frame' || kind === 'link') && hasMovieName(written.replace(/[?#].*/, ''));
  const isShown = kind === 'movie' || kind === 'banner' || (kind === 'frame' && opensMovie);
  const isFlash = isShown || opensMovie || (kind === 'script' && isEmbedScript(written));
  const severity = checkTarget(state.problems, {
    ...reference,
    ...missingRule(reference),
    topic: isFlash ? 'flash' : 'other',
  });
  if (target.kind !== 'file') {
    if (isShown && severity) worsen(entry, { status: 'broken', reason: reasonFor(written, target) });
    return;
  }
  if (kind === 'movie') embed(page, state.movies, target.file, useOf(page, reference));
  if (kind === 'banner') embed(page, state.banners, target.file, { page: entry.path, bases: [] });
  if (opensMovie) state.framed.add(target.file.path);
  if (isShown) worsen(entry, { status: 'works' });
}

/** Where only a function of the site's own embeds the movies, a missing script may be the one that holds it. */
function checkOwnEmbedScript({ plan: { references }, entry }: Surveyed): void {
  const movies = references.filter(({ kind }) => kind === 'movie');
  if (!entry.status || movies.length === 0 || !movies.every(({ isGuess }) => isGuess)) return;
  for (const { kind, written, target } of references) {
    if (
      kind === 'script' &&
      target.kind === 'missing' &&
      /flash|swf|embed|sifr/i.test(written) &&
      !isEmbedScript(written)
    )
      worsen(entry, { status: 'doubtful', reason: reasonFor(written, target) });
  }
}

/**
 * The embed scripts that a page loads and the pages in its frames. `copy` uses them to find the pages that
 * get our script.
 */
function partsOf({ references }: PagePlan): string[] {
  return references.flatMap(({ kind, written, target }) => {
    if (target.kind !== 'file' || target.isInferred || (target.flaw && target.flaw !== 'root-path'))
      return [];
    const isOurs = isEmbedScript(written) || posix.basename(target.file.path) === SCRIPT_PATH;
    return kind === 'frame' || (kind === 'script' && isOurs) ? target.file.path : [];
  });
}

/** A script may put a folder before a movie's name. Unless the page has another movie, any folder below it will do. */
function withJoinedMovies(
  { site, finder }: SurveyState,
  { references, page, bases }: PagePlan,
  path: string,
): Followed[] {
  if (references.some(shownMovie)) return references;
  return references.map((reference) => {
    const { kind, written, holder, isPartial, target } = reference;
    if (kind !== 'movie' || !isPartial || target.kind !== 'missing') return reference;
    const script = holder === path ? undefined : site.archive.find(holder);
    const file = !script || isStarted(page, script, reference) ? finder.below(written, bases) : undefined;
    return file ? { ...reference, target: { kind: 'file', file, url: urlOf(file.path) } } : reference;
  });
}

function surveyReferences(state: SurveyState, plan: PagePlan, entry: Entry): void {
  const references = withJoinedMovies(state, plan, entry.path).filter(
    ({ written }) => !isIgnoredName(written),
  );
  const handed = references.filter(isHanded);
  const bases = plan.bases.map(({ href }) => href);
  const use = {
    page: entry.path,
    bases,
    documents: documentNamesInVariables(handed.map(({ written }) => written)),
  };
  const movies = new Set(references.flatMap((reference) => shownMovie(reference) ?? []));
  const page = { state, plan, entry, use, movies };
  for (const reference of references) if (!isHanded(reference)) surveyReference(page, reference);
  checkOwnEmbedScript(page);
  if (entry.status) state.showings.push(...showingsOf({ entry, bases }, references, plan.page.text));
  const parts = partsOf(plan);
  if (parts.length > 0) state.pageParts.set(entry.path, parts);
}

export async function surveyPage(state: SurveyState, file: ArchiveFile): Promise<void> {
  const { path, size } = file;
  const { problems } = state;
  if (size > TEXT_LIMIT)
    return problems.add(
      'error',
      'too-large',
      path,
      'The page is above the limit of 16 MiB, so it is left as it is.',
    );
  const plan = await planPage(state.site, path, await file.read());
  const { title, encoding, basis, hasMarkup, baseHref } = plan.page;
  if (size === 0) problems.add('warning', 'empty-page', path, 'The page is empty.');
  if (!hasMarkup) return;
  const entry: Entry = {
    kind: 'page',
    path,
    bytes: size,
    playback: 'none',
    page: path,
    embeds: [],
    encoding,
  };
  if (title) entry.title = title;
  state.entries.set(path, entry);
  if (plan.edits.length > 0) state.edits.set(path, plan.edits);

  if (basis === 'guess' && encoding === 'utf-8')
    problems.add(
      'info',
      'guessed-encoding',
      path,
      'The page is UTF-8 and does not say so. `migrate` and `serve` declare it.',
    );
  else if (basis === 'guess')
    problems.add(
      'warning',
      'guessed-encoding',
      path,
      `The page does not declare its encoding. It was read as ${encoding}.`,
    );
  if (!hasPageName(path))
    problems.add('warning', 'page-type', path, 'A static host will not take this name for a page’s.');
  const base = baseHref ? state.site.resolve(baseHref, plan.bases.at(-1)!) : undefined;
  if (base?.kind === 'remote')
    checkTarget(problems, { holder: path, written: baseHref!, target: base, topic: 'other' });
  surveyReferences(state, plan, entry);
}
