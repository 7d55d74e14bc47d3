import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { messageOf } from '../../runtime/diagnostics.js';
import { realFolder, statArgument } from '../disk.js';
import { requireApart } from '../output/output-folder.js';
import { contentOf, openSource, type Source } from '../source.js';
import { survey } from '../survey/survey.js';
import { complain, count, noProgress, say, showProgress } from '../terminal.js';
import { codeOf, EXIT, UsageError } from '../usage.js';
import { findChromium } from '../verify/chromium.js';
import { ExportBrowser } from './browser.js';
import { findEncoders } from './encode/video.js';
import { exportOne } from './export-one.js';
import type { Job } from './job.js';
import { RecordingProgress, sayOutcome, withoutHost } from './messages.js';
import { checkFlags, type ExportOptions, type Format, formatNamed, formatOfTarget } from './options.js';
import { exists } from './output.js';
import { type Subject, subjectOf, subjectsOf } from './subjects.js';
import { targetNames } from './target-names.js';

/** Disk errors that every later export would meet too. */
const FATAL = new Set<string | undefined>(['ENOSPC', 'EDQUOT', 'EROFS']);

interface Task {
  subject: Subject;
  target: string;
}

/** Exiting runs the handlers that remove unfinished files and end Chromium. */
function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      complain('');
      complain('Interrupted. Run the same command again to finish.');
      process.exit(128 + constants.signals[signal]);
    });
  }
}

async function subjectsIn(source: Source): Promise<Subject[]> {
  const { named } = source;
  const options = { progress: named ? noProgress : showProgress, isRepaired: true, isNamed: Boolean(named) };
  const found = await survey(source, named ? [named] : await contentOf(source), options);
  return named ? [subjectOf(named.path, found)] : subjectsOf(found);
}

/** Resolves with the number of tasks that failed. */
async function runTasks(
  tasks: Task[],
  source: Source,
  chromium: string,
  format: Format,
  options: ExportOptions,
): Promise<number> {
  return ExportBrowser.use(chromium, source, async (browser) => {
    await browser.launch();
    const encoders = format === 'mp4' || format === 'webm' ? await findEncoders(browser, format) : undefined;
    const progress = new RecordingProgress();
    const job: Job = { browser, format, options, encoders, onProgress: progress.show };
    let failures = 0;
    for (const [index, { subject, target }] of tasks.entries()) {
      const label = (progress.label = tasks.length > 1 ? `[${index + 1}/${tasks.length}] ` : '');
      try {
        const outcome = await exportOne(job, subject, target).finally(() => progress.clear());
        sayOutcome(`${label}Wrote `, target, outcome, browser.host);
      } catch (error) {
        if (FATAL.has(codeOf(error))) throw error;
        failures++;
        complain(`${label}${subject.entry.path}: error: ${withoutHost(messageOf(error), browser.host)}`);
      }
    }
    return failures;
  });
}

function checkTargetFile(target: string, location: string, { overwrite, shard }: ExportOptions): void {
  if (shard) throw new UsageError('--shard shares out an archive. Give a target folder and --format.');
  realFolder(dirname(target));
  const existing = statSync(target, { throwIfNoEntry: false });
  const { ino, dev } = statArgument(location);
  if (existing?.isDirectory()) throw new UsageError(`${target} is a folder. Add --format to export into it.`);
  if (existing?.ino === ino && existing.dev === dev)
    throw new UsageError(`${target} is the source, which is never written to.`);
  if (exists(target) && !overwrite)
    throw new UsageError(`${target} exists. Choose another name, or add --overwrite.`);
}

/** `afterflash export`. Resolves with the exit code. */
export async function exportBanners(
  location: string,
  target: string,
  options: ExportOptions,
): Promise<number> {
  const isFolderSource = statArgument(location).isDirectory();
  const isExistingFolder = statSync(target, { throwIfNoEntry: false })?.isDirectory();
  const toFolder = options.format !== undefined && (isExistingFolder || !formatNamed(extname(target)));
  const format = toFolder ? options.format! : formatOfTarget(target, options);
  checkFlags(format, options);
  if (!toFolder) checkTargetFile(target, location, options);
  else if (isFolderSource) requireApart(target, [location]);
  else realFolder(target);
  const chromium = await findChromium(options.chromium, 'export');
  exitOnSignals();

  const source = await openSource(location, options);
  try {
    const subjects = await subjectsIn(source);
    if (subjects.length === 0) throw new UsageError(`${location} holds no movie or Presentor banner.`);
    if (!toFolder) {
      if (subjects.length > 1)
        throw new UsageError(
          `${location} holds ${count(subjects.length, 'banner')}. Give a target folder and --format, such as: out --format ${format}`,
        );
      return (await runTasks([{ subject: subjects[0]!, target }], source, chromium, format, options)) > 0
        ? EXIT.failed
        : EXIT.ok;
    }
    const { index, count: shares } = options.shard ?? { index: 1, count: 1 };
    const names = targetNames(
      subjects.map(({ entry }) => entry.path),
      format,
    );
    const share = subjects
      .map((subject, at) => ({ subject, target: join(target, names[at]!) }))
      .filter((_, at) => at % shares === index - 1);
    const tasks = share.filter((task) => options.overwrite || !exists(task.target));
    const failures = tasks.length > 0 ? await runTasks(tasks, source, chromium, format, options) : 0;
    const kept = share.length - tasks.length;
    say(
      `Exported ${count(tasks.length - failures, 'banner')} to ${target}${failures > 0 ? `, and ${failures} failed` : ''}.`,
    );
    if (kept > 0) say(`Kept ${count(kept, 'file')} that existed already. --overwrite replaces such files.`);
    return failures > 0 ? EXIT.failed : EXIT.ok;
  } finally {
    source.archive.close();
  }
}
