import { referencedFiles } from '../../runtime/presentor/document/files.js';
import { LIMITS } from '../../runtime/presentor/document/limits.js';
import type { FileReference } from '../../runtime/presentor/document/model.js';
import { readDocument } from '../../runtime/presentor/document/read-document.js';
import { isPresentorDocument } from '../../runtime/presentor/document/recognise.js';
import type { ArchiveFile } from '../archive/archive.js';
import { urlOf } from '../archive/resolve.js';
import { engineBeside } from '../pages/banner-files.js';
import { resolveFirst } from '../pages/follow.js';
import type { Entry } from './entries.js';
import { bannerFacts } from './facts/facts.js';
import { basesOf, type SurveyState, type Use } from './state.js';
import { type Outlook, worsen } from './status.js';
import { checkTarget, type Mention, reasonFor } from './targets.js';
import { checkBannerContent } from './validate-banner.js';

const SURVIVABLE: Partial<Record<FileReference['kind'], Pick<Mention, 'ifMissing' | 'consequence'>>> = {
  texteffect: { ifMissing: 'warning', consequence: 'A built-in effect is drawn instead.' },
  stylesheet: { ifMissing: 'warning', consequence: 'The text is shown without its styles.' },
};

/** `isNamed`: it was asked for as a banner, so it is one whatever it holds. */
export async function surveyBanner(
  state: SurveyState,
  file: ArchiveFile,
  uses: Use[],
  isNamed: boolean,
): Promise<void> {
  const { path, size } = file;
  const bytes = await file.read(LIMITS.documentBytes + 1);
  if (!isNamed && !isPresentorDocument(bytes)) return;
  const { model, diagnostics } = readDocument(bytes, path);
  for (const diagnostic of diagnostics) state.problems.addDiagnostic(diagnostic, path);
  const entry: Entry = {
    kind: 'banner',
    path,
    bytes: size,
    playback: model ? 'native' : 'none',
    page: uses.find((use) => use.page)?.page,
    embeds: [],
    width: model?.base.maskwidth,
    height: model?.base.maskheight,
    slides: model?.order.length,
    engine: uses.find((use) => use.engine)?.engine,
    ...(model && bannerFacts(model)),
  };
  state.entries.set(path, entry);
  const lower = (outlook: Outlook): void => {
    for (const concerned of [path, ...uses.flatMap(({ page, engine }) => [page, engine])])
      worsen(state.entries.get(concerned ?? path), outlook);
  };
  if (!model) return lower({ status: 'broken', reason: `${path} cannot be read` });

  // A document that was given alone still has the fonts of the movie beside it.
  if (isNamed && uses.length === 0) entry.engine = (await engineBeside(state.site, path))?.file.path;
  await checkBannerContent(state, model, uses, entry.engine);

  const movies = new Set<string>();
  for (const bases of basesOf(uses, urlOf(path))) {
    for (const { path: written, line, kind } of referencedFiles(model)) {
      const target = resolveFirst(state.site, written, bases);
      const severity = checkTarget(state.problems, {
        holder: path,
        line,
        written,
        target,
        ifMissing: 'error',
        ...SURVIVABLE[kind],
      });
      if (target.kind === 'remote' || (target.kind === 'missing' && severity === 'error'))
        lower({ status: 'doubtful', reason: reasonFor(written, target) });
      if (target.kind === 'file' && (kind === 'swf' || kind === 'texteffect')) movies.add(target.file.path);
    }
  }
  entry.embeds = [...movies];
  for (const movie of movies) state.loadedMovies.add(movie);
  const hasMenu =
    model.base.buttonmenu.addsidebuttons || (model.base.buttonmenu.value && model.order.length > 1);
  entry.hasButton =
    hasMenu ||
    model.order.some(({ items }) => items.some(({ link }) => link)) ||
    entry.embeds.some((movie) => state.entries.get(movie)?.hasButton);
  if (movies.size > 0) entry.playback = 'mixed';
}
