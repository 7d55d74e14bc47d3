import { posix } from 'node:path';
import { customaryDocumentNames, documentNamesInVariables } from '../../runtime/swf/presentor-movie.js';
import type { ArchiveFile } from '../archive/archive.js';
import { type Followed, resolveFirst } from '../pages/follow.js';
import { hasPageName, TEXT_LIMIT } from '../pages/kinds.js';
import { isDeadScript, isFramedMovie, type PagePlan, planPage } from '../pages/plan-page.js';
import { isEmbedScript } from '../pages/upgrade.js';
import { isOurPath } from '../web-files.js';
import type { Entry } from './entries.js';
import { addUse, type SurveyState, type Use } from './state.js';
import { checkTarget, type Mention, quote } from './targets.js';

function missingRule({ kind, written, isGuess }: Followed): Pick<Mention, 'ifMissing' | 'missingCode'> {
  if (isGuess) return {};
  if (kind === 'script' && isEmbedScript(written))
    return { ifMissing: 'info', missingCode: 'missing-embed-script' };
  if (kind === 'link') return { ifMissing: 'warning', missingCode: 'broken-link' };
  // A style may never be used, and a movie may never ask for what it is handed.
  return { ifMissing: kind === 'style-url' || kind === 'data' ? 'warning' : 'error' };
}

/** A lost Presentor movie does no harm while its XML is there. */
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

function surveyReference(
  state: SurveyState,
  reference: Followed,
  plan: PagePlan,
  entry: Entry,
  use: Use,
): void {
  const { kind, holder, written, line, target } = reference;
  const embed = (uses: SurveyState['movies'], file: ArchiveFile, how: Use): void => {
    if (entry.embeds.includes(file.path)) return;
    entry.embeds.push(file.path);
    addUse(uses, file, how);
  };
  if (isDeadScript(reference))
    return state.problems.add(
      'warning',
      'dead-embed-script',
      holder,
      `${quote(written)} is a copy of an embed script on another host.`,
      line,
    );
  if (kind === 'link' && target.kind === 'remote') return;
  if (target.kind === 'missing' && isOurPath(posix.basename(target.path))) return;
  if (target.kind === 'file') {
    if (kind === 'movie') embed(state.movies, target.file, use);
    if (kind === 'banner') embed(state.banners, target.file, { page: entry.path, bases: [] });
    if (isFramedMovie(reference)) state.framed.add(target.file.path);
  }
  const document = kind === 'movie' ? documentOfLostMovie(state, reference, plan, use) : undefined;
  if (document) embed(state.banners, document, use);
  const rule = document
    ? ({ ifMissing: 'warning', consequence: `The banner plays from ${document.path} without it.` } as const)
    : missingRule(reference);
  checkTarget(state.problems, { ...reference, ...rule });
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

  if (basis === 'guess')
    problems.add(
      'warning',
      'guessed-encoding',
      path,
      `The page does not declare its encoding. It was read as ${encoding}.`,
    );
  if (!hasPageName(path))
    problems.add('warning', 'page-type', path, 'A static host will not take this name for a page’s.');
  const base = baseHref ? state.site.resolve(baseHref, plan.bases.at(-1)!) : undefined;
  if (base?.kind === 'remote') checkTarget(problems, { holder: path, written: baseHref!, target: base });

  const handed = plan.references.filter(({ kind }) => kind === 'data').map(({ written }) => written);
  const use = {
    page: path,
    bases: plan.bases.map(({ href }) => href),
    documents: documentNamesInVariables(handed),
  };
  for (const reference of plan.references) surveyReference(state, reference, plan, entry, use);
}
