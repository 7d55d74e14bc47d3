import { basename, join, resolve } from 'node:path';
import { openFolder } from '../archive/folder.js';
import { buildIndex } from '../archive/stored-index.js';
import { catalogueCsv } from '../catalogue/catalogue.js';
import { statArgument } from '../disk.js';
import { addPosters } from '../export/posters/posters.js';
import { upgradePosters } from '../export/posters/stored-posters.js';
import { Manifest } from '../output/manifest.js';
import { requireApart, requireNoLinks, requireUnused } from '../output/output-folder.js';
import { removeOutdated } from '../output/web-file-choice.js';
import { statIfThere, Writer } from '../output/writer.js';
import { portfolioFiles } from '../portfolio/portfolio.js';
import { GALLERY_FILES, galleryHtml } from '../report/gallery.js';
import { createReport, type Report, reportJson } from '../report/report.js';
import { contentOf, openSource, type Source } from '../source.js';
import { type Survey, survey } from '../survey/survey.js';
import { say, showProgress } from '../terminal.js';
import { EXIT } from '../usage.js';
import { stampOf } from '../verify/results.js';
import { verify } from '../verify/verify.js';
import { CATALOGUE_CSV, REPORT_HTML, REPORT_JSON, SCRIPT_PATH } from '../web-files.js';
import { adviceLines } from './advice.js';
import { chooseFirstFiles } from './first-files.js';
import { countLostFiles } from './lost-files.js';
import { withOneSpelling } from './one-spelling.js';
import { browserFor, type MigrateOptions } from './options.js';
import { type Outcome, reportUnwritten, sayOutcome } from './outcome.js';
import { NO_JEKYLL, type Plan, planOutput } from './plan.js';
import { reportPrivateInOut } from './private-in-out.js';
import { transcode } from './transcode.js';
import { adoptVersion1 } from './version-1-folder.js';
import { writeContent } from './write-content.js';

interface Run {
  name: string;
  source: Source;
  writer: Writer;
  manifest: Manifest;
  options: MigrateOptions;
}

/** Writes all that a visitor needs, and returns the archive's index. */
async function writeSite(
  { source, writer, manifest, options }: Run,
  plan: Plan,
  found: Survey,
): Promise<Map<string, string>> {
  for (const file of plan.webFiles) await writer.copy(file);
  removeOutdated(writer.root, [...plan.webFiles, ...plan.content], {
    keepsModules: manifest.kept.has(SCRIPT_PATH),
  });
  if (!statIfThere(join(writer.root, NO_JEKYLL))) await writer.write(NO_JEKYLL, '');
  const lost = await writeContent(writer, plan.content, found, options.overwrite);
  await countLostFiles(found, source, plan.files, lost);

  if (options.transcode) await transcode(plan.transcodes, writer, found.problems);
  const made = [...plan.transcodes].filter(([flv, mp4]) => writer.madeFrom(mp4, flv.modified));
  const videos = new Map([...source.videos, ...made.map(([flv, mp4]) => [flv.path, mp4] as const)]);

  const written = plan.content.map(({ path }) => path).filter((path) => !lost.has(path));
  const firstFiles = await chooseFirstFiles(found, source.archive, new Set(written));
  const index = buildIndex([...written, ...made.map(([, mp4]) => mp4)], { ...source, videos, firstFiles });
  for (const [path, text] of index) await writer.write(path, text);
  return index;
}

async function writeReport({ name, writer, manifest }: Run, { entries, problems }: Survey): Promise<Report> {
  await writer.writePieces(CATALOGUE_CSV, catalogueCsv(entries));
  reportUnwritten(manifest, writer, problems);
  const report = createReport(name, entries, problems.list());
  await writer.writePieces(REPORT_JSON, reportJson(report));
  await writer.writePieces(
    REPORT_HTML,
    galleryHtml(report, { heading: name, toRoot: '', jsonUrl: REPORT_JSON }),
  );
  for (const [path, text] of GALLERY_FILES) await writer.write(path, text);
  return report;
}

async function writeArchive(run: Run): Promise<Outcome> {
  const { source, writer, manifest, options } = run;
  const { earlier } = manifest;
  const published = await contentOf(source);
  const found = await survey(source, published, { progress: showProgress, isRepaired: true });
  for (const finding of source.findings()) found.problems.addDiagnostic(finding);
  const plan = await planOutput(source, published, found, {
    ...options,
    name: run.name,
    isUpdate: earlier !== undefined,
  });
  requireNoLinks(writer.root, plan.content);
  await reportPrivateInOut(
    writer.root,
    { earlier: earlier?.files ?? [], written: plan.files },
    source,
    found.problems,
  );

  const backedUp = await adoptVersion1(manifest, writer, { ...plan, found });
  manifest.plan(plan.content.map(({ path }) => path));
  if (options.transcode) manifest.plan(plan.transcodes.values());
  await manifest.save(writer, false);

  await upgradePosters(writer);
  const index = await writeSite(run, plan, found);
  const stamp = stampOf(index, plan.files);
  await addPosters(found, writer, {
    chromium: options.posters || options.light ? options.chromium : undefined,
    light: options.light,
    shard: options.shard,
    stamp,
    wasMigrated: source.isMigrated,
  });
  await verify(found, writer, {
    chromium: options.verify ? options.chromium : undefined,
    site: source,
    shard: options.shard,
    stamp,
    isResumed: earlier?.finished === false,
  });

  for (const [path, text] of plan.portfolio ? portfolioFiles(found.entries) : [])
    await writer.write(path, text);
  const report = await writeReport(run, found);
  await manifest.save(writer, writer.failures.size === 0);
  return { report, backedUp, portfolio: plan.portfolio, advice: adviceLines(found.entries, options) };
}

/** Returns the exit code. */
export async function migrate(location: string, out: string, given: MigrateOptions): Promise<number> {
  statArgument(location);
  requireApart(out, [location]);
  const options = { ...given, chromium: await browserFor(given) };
  const opened = await openSource(location, options);
  let writer: Writer | undefined;
  try {
    const root = requireApart(out, opened.outsideFolders);
    const manifest = new Manifest(root, options);
    if (!manifest.earlier) requireUnused(root);
    writer = new Writer(root, manifest.admit);
    const source = writer.ignoresCase() ? withOneSpelling(opened, openFolder(root).list()) : opened;
    const name = basename(resolve(location));
    sayOutcome(await writeArchive({ name, source, writer, manifest, options }), manifest, writer, out);
    if (source.named)
      say(`Only ${name} and the files that it loads were taken. Give its folder to take all.`);
    return writer.failures.size > 0 ? EXIT.failed : EXIT.ok;
  } finally {
    writer?.close();
    opened.archive.close();
  }
}
