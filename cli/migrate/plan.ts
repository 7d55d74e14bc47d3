import type { ArchiveFile } from '../archive/archive.js';
import { wrapperPath } from '../archive/file-kinds.js';
import { chooseWebFiles } from '../output/web-file-choice.js';
import { STAGING_FOLDER } from '../output/writer.js';
import { planPortfolio } from '../portfolio/portfolio.js';
import type { Source } from '../source.js';
import type { Problems } from '../survey/problems.js';
import type { Survey } from '../survey/survey.js';
import { wrapperPage } from '../survey/wrapper-page.js';
import { assignWrappers } from '../survey/wrappers.js';
import { CATALOGUE_CSV, isOurPath, REPORT_HTML, REPORT_JSON } from '../web-files.js';
import { planHomePages } from './home-pages.js';
import { planMovieFonts } from './movie-fonts.js';
import type { MigrateOptions } from './options.js';
import { addTextFallbacks } from './text-fallback.js';
import { planTranscodes, type Transcodes } from './transcode.js';
import type { Content, MadeFile } from './write-content.js';

/** Without this file, GitHub Pages leaves out every name that begins with an underscore. */
export const NO_JEKYLL = '.nojekyll';

/** Where we put files that are not among the web files. */
const RESERVED =
  /^afterflash\/(archive\/|portfolio\/|posters\/|light\/|report\/|verified\/|written\.(json|log)$)/;

/** What a run sets out to write. */
export interface Plan {
  webFiles: ArchiveFile[];
  /** The source's own. */
  files: ArchiveFile[];
  /** Those files, and the pages that we add. */
  content: Content;
  /** The path of the portfolio's page, if there is one. */
  portfolio?: string;
  transcodes: Transcodes;
}

function withoutTakenNames(files: ArchiveFile[], ours: ArchiveFile[], problems: Problems): ArchiveFile[] {
  const taken = new Set([
    REPORT_HTML,
    REPORT_JSON,
    CATALOGUE_CSV,
    'afterflash',
    ...ours.map(({ path }) => path),
  ]);
  return files.filter(({ path }) => {
    const isTaken = taken.has(path) || RESERVED.test(path) || path.split('/')[0] === STAGING_FOLDER;
    if (isTaken)
      problems.add('error', 'name-taken', path, 'It is not in the result: Afterflash needs its name.');
    return !isTaken && path !== NO_JEKYLL;
  });
}

/** `isUpdate`: an earlier run may have made MP4s, which stay in use. */
export async function planOutput(
  source: Source,
  published: ArchiveFile[],
  found: Survey,
  options: MigrateOptions & { isUpdate: boolean; name: string },
): Promise<Plan> {
  const { clickUrl, transcode, isUpdate } = options;
  const webFiles = (await chooseWebFiles(source.archive, found.entries, options)).filter(({ path }) =>
    isOurPath(path),
  );
  const files = withoutTakenNames(published, webFiles, found.problems);
  const wrappers = assignWrappers(found, source.archive, clickUrl).map((entry) => ({
    path: wrapperPath(entry.path),
    text: wrapperPage(entry, clickUrl),
  }));
  const homes = planHomePages(found, source.archive);
  const home = homes.find((it): it is MadeFile => it.path === 'index.html' && 'text' in it)?.forwardsTo;
  const portfolio = await planPortfolio(found.entries, source.archive, { ...options, home });
  const fonts = await planMovieFonts(found, files, source.archive);
  if (options.textFallback) await addTextFallbacks(source, found, wrappers);
  const content = [...files, ...wrappers, ...fonts, ...homes];
  return {
    webFiles,
    files,
    content: portfolio ? [...content.filter(({ path }) => path !== portfolio.path), portfolio] : content,
    portfolio: portfolio?.path,
    transcodes: await planTranscodes(source, transcode || isUpdate ? files : [], found.problems),
  };
}
