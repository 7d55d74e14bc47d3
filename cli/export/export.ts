import { statSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { realFolder, statArgument } from '../disk.js';
import { requireApart } from '../output/output-folder.js';
import { contentOf, openSource, type Source } from '../source.js';
import { survey } from '../survey/survey.js';
import { complain, count, noProgress, say, showProgress } from '../terminal.js';
import { EXIT, UsageError } from '../usage.js';
import { findChromium } from '../verify/chromium.js';
import { runBatch, type Task } from './batch.js';
import { Inputs } from './inputs.js';
import { checkFlags, type ExportOptions, formatNamed, formatOfTarget } from './options.js';
import { exists } from './output.js';
import { type Subject, subjectOf, subjectsOf } from './subjects.js';
import { targetNames } from './target-names.js';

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

function checkTargetFile(target: string, inputs: Inputs, { overwrite, shard }: ExportOptions): void {
  if (shard) throw new UsageError('--shard shares out an archive. Give a target folder and --format.');
  realFolder(dirname(target));
  if (statSync(target, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${target} is a folder. Add --format to export into it.`);
  inputs.protect(target);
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
  const inputs = new Inputs();
  inputs.addPath(location);
  if (!toFolder) checkTargetFile(target, inputs, options);
  else if (isFolderSource) requireApart(target, [location]);
  else realFolder(target);
  const chromium = await findChromium(options.chromium, 'export');
  exitOnSignals();

  const source = await openSource(location, options);
  try {
    const subjects = await subjectsIn(source);
    if (subjects.length === 0) throw new UsageError(`${location} holds no movie or Presentor banner.`);
    const run = (tasks: Task[]): Promise<number> => {
      if (tasks.some((task) => exists(task.target))) {
        for (const folder of source.outsideFolders) inputs.addPath(folder);
        inputs.addFiles(source.archive.list());
        for (const task of tasks) inputs.protect(task.target);
      }
      return runBatch(tasks, source, chromium, { format, options, inputs });
    };
    if (!toFolder) {
      if (subjects.length > 1)
        throw new UsageError(
          `${location} holds ${count(subjects.length, 'banner')}. Give a target folder and --format, such as: out --format ${format}`,
        );
      return (await run([{ subject: subjects[0]!, target }])) > 0 ? EXIT.failed : EXIT.ok;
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
    const failures = tasks.length > 0 ? await run(tasks) : 0;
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
