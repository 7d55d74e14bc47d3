import { basename, join, resolve } from 'node:path';
import type { ArchiveFile } from '../archive/archive.js';
import { buildIndex } from '../archive/stored-index.js';
import { statArgument } from '../disk.js';
import { addPosters } from '../export/posters/posters.js';
import { wrapperPath } from '../archive/file-kinds.js';
import { GALLERY_FILES, galleryHtml } from '../report/gallery.js';
import { createReport, type Report, reportJson } from '../report/report.js';
import { summaryLine, verifiedLine } from '../report/summary.js';
import { overviewLines } from '../report/terminal-report.js';
import { contentOf, openSource, type Source, type SourceOptions } from '../source.js';
import type { Problems } from '../survey/problems.js';
import { survey } from '../survey/survey.js';
import { assignWrappers } from '../survey/wrappers.js';
import { count, say, showProgress } from '../terminal.js';
import { UsageError } from '../usage.js';
import { findChromium } from '../verify/chromium.js';
import { stampOf } from '../verify/results.js';
import { verify } from '../verify/verify.js';
import type { Shard } from '../shard.js';
import { isOurPath, openWebFiles, REPORT_HTML, REPORT_JSON } from '../web-files.js';
import { claim, type Manifest, requireApart, writeManifest } from '../output/output-folder.js';
import { reportPrivateInOut } from './private-in-out.js';
import { planTranscodes, transcode } from './transcode.js';
import { writeContent } from './write-content.js';
import { STAGING_FOLDER, Writer } from '../output/writer.js';

export interface MigrateOptions extends SourceOptions {
  clickUrl?: string;
  transcode?: boolean;
  verify?: boolean;
  posters?: boolean;
  shard?: Shard;
  chromium?: string;
}

interface Run {
  name: string;
  source: Source;
  writer: Writer;
  earlier?: Manifest;
  options: MigrateOptions;
}

/** Where we put files that are not among the web files. */
const RESERVED = /^afterflash\/(archive\/|posters\/|report\/|verified\/|written\.json$)/;

function withoutTakenNames(files: ArchiveFile[], ours: ArchiveFile[], problems: Problems): ArchiveFile[] {
  const taken = new Set([REPORT_HTML, REPORT_JSON, 'afterflash', ...ours.map(({ path }) => path)]);
  return files.filter(({ path }) => {
    const isTaken = taken.has(path) || RESERVED.test(path) || path.split('/')[0] === STAGING_FOLDER;
    if (isTaken)
      problems.add('error', 'name-taken', path, 'It is not in the result: Afterflash needs its name.');
    return !isTaken;
  });
}

async function writeArchive({ name, source, writer, earlier, options }: Run): Promise<Report> {
  const content = await contentOf(source);
  const found = await survey(source, content, { progress: showProgress, isRepaired: true });
  const { entries, problems } = found;
  for (const finding of source.findings()) problems.addDiagnostic(finding);
  const webFiles = openWebFiles()
    .list()
    .filter(({ path }) => isOurPath(path));
  const files = withoutTakenNames(content, webFiles, problems);
  await reportPrivateInOut(writer.root, { earlier: earlier?.files ?? [], written: files }, source, problems);
  const wrappers = assignWrappers(found, source.archive, options.clickUrl);
  const transcodes = await planTranscodes(source, options.transcode || earlier ? files : [], problems);

  // Write the manifest first, so that after an interruption the next run recognises all these files as ours.
  const planned = [files.map(({ path }) => path), wrappers.map(({ path }) => wrapperPath(path))];
  if (options.transcode) planned.push([...transcodes.values()]);
  const ours = [...new Set([earlier?.files ?? [], ...planned].flat())];
  await writeManifest(writer, { finished: false, files: ours });

  for (const file of webFiles) await writer.copy(file);
  const written = await writeContent(writer, { files, wrappers, clickUrl: options.clickUrl }, found);
  if (options.transcode) await transcode(transcodes, writer, problems);
  const made = [...transcodes].filter(([flv, mp4]) => writer.madeFrom(mp4, flv.modified));
  const videos = new Map([...source.videos, ...made.map(([flv, mp4]) => [flv.path, mp4] as const)]);
  const index = buildIndex([...written, ...made.map(([, mp4]) => mp4)], { ...source, videos });
  for (const [path, text] of index) await writer.write(path, text);

  const stamp = stampOf(index, files);
  await addPosters(found, writer, {
    chromium: options.posters ? options.chromium : undefined,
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

  const report = createReport(name, entries, problems.list());
  await writer.writePieces(REPORT_JSON, reportJson(report));
  await writer.writePieces(
    REPORT_HTML,
    galleryHtml(report, { heading: name, toRoot: '', jsonUrl: REPORT_JSON }),
  );
  for (const [path, text] of GALLERY_FILES) await writer.write(path, text);
  await writeManifest(writer, { finished: true, files: ours });
  return report;
}

function sayOutcome(report: Report, out: string): void {
  const { generatedPages, verified } = report.summary;
  for (const line of overviewLines(report, { root: '', isMigrated: true })) say(line);
  say(`Migrated ${summaryLine(report)}.`);
  if (generatedPages > 0) say(`Made ${count(generatedPages, 'page')} for movies and banners that had none.`);
  if (verified > 0) say(verifiedLine(report));
  say(`Report: ${join(out, REPORT_HTML)}`);
  say('Put the folder on any static host, or look at it here with `afterflash serve`.');
}

export async function migrate(location: string, out: string, options: MigrateOptions): Promise<void> {
  const browserFlag = options.verify ? '--verify' : options.posters && '--posters';
  if (!browserFlag && (options.shard || options.chromium))
    throw new UsageError(
      `${options.shard ? '--shard' : '--chromium'} is an option of --verify and --posters. Add --verify or --posters.`,
    );
  statArgument(location);
  requireApart(out, [location]);
  const chromium = browserFlag ? await findChromium(options.chromium, browserFlag) : undefined;
  const source = await openSource(location, options);
  let writer: Writer | undefined;
  try {
    const root = requireApart(out, source.outsideFolders);
    const earlier = claim(root);
    writer = new Writer(root);
    const name = basename(resolve(location));
    sayOutcome(await writeArchive({ name, source, writer, earlier, options: { ...options, chromium } }), out);
    if (source.named)
      say(`Only ${name} and the files that it loads were taken. Give its folder to take all.`);
  } finally {
    writer?.close();
    source.archive.close();
  }
}
