import { availableParallelism, totalmem } from 'node:os';
import { messageOf } from '../../runtime/diagnostics.js';
import type { Site } from '../pages/site.js';
import { complain } from '../terminal.js';
import { codeOf, UsageError } from '../usage.js';
import { ExportBrowser } from './browser.js';
import { findEncoders } from './encode/video.js';
import { exportOne } from './export-one.js';
import type { Job } from './job.js';
import { sayOutcome, withoutHost } from './messages.js';
import { BatchProgress } from './progress.js';
import type { Subject } from './subjects.js';

/** Disk errors that every later export would meet too. */
const FATAL = new Set<string | undefined>(['ENOSPC', 'EDQUOT', 'EROFS']);
/** A browser with a movie and an encoder takes about half of this. */
const BYTES_A_JOB = 1.5e9;
/** All jobs send their frames through one Node thread, which more would only wait for. */
const MAX_DEFAULT_JOBS = 8;
/** Each job keeps this many handlers for the process's exit, at most. */
const EXIT_HANDLERS_A_JOB = 4;

export interface Task {
  subject: Subject;
  target: string;
}

const defaultJobs = (): number =>
  Math.max(Math.min(availableParallelism(), Math.floor(totalmem() / BYTES_A_JOB), MAX_DEFAULT_JOBS), 1);

/** Exports the tasks, several at once. Each job keeps one browser for all its tasks. Resolves with how many failed. */
export async function runBatch(
  tasks: readonly Task[],
  site: Site,
  chromium: string,
  shared: Pick<Job, 'format' | 'options' | 'inputs'>,
): Promise<number> {
  const { format, options } = shared;
  const waiting = [...tasks];
  const progress = new BatchProgress(tasks.length);
  let failures = 0;

  async function work(browser: ExportBrowser): Promise<void> {
    await browser.launch();
    const encoders = format === 'mp4' || format === 'webm' ? await findEncoders(browser, format) : undefined;
    for (let task; (task = waiting.shift());) {
      const { subject, target } = task;
      const { path } = subject.entry;
      const job: Job = { ...shared, browser, encoders, onProgress: (...far) => progress.show(path, ...far) };
      const [result] = await Promise.allSettled([exportOne(job, subject, target)]);
      const label = progress.finish(path);
      if (result.status === 'fulfilled') sayOutcome(`${label}Wrote `, target, result.value, browser.host);
      else if (FATAL.has(codeOf(result.reason)) || result.reason instanceof UsageError) throw result.reason;
      else {
        failures++;
        complain(`${label}${path}: error: ${withoutHost(messageOf(result.reason), browser.host)}`);
      }
    }
  }

  const jobs = Math.min(options.jobs ?? defaultJobs(), tasks.length);
  process.setMaxListeners(process.getMaxListeners() + jobs * EXIT_HANDLERS_A_JOB);
  const runs = Array.from({ length: jobs }, () =>
    // After a fatal error, the other jobs finish the banner that they have and take no more.
    ExportBrowser.use(chromium, site, work).finally(() => (waiting.length = 0)),
  );
  for (const run of await Promise.allSettled(runs)) if (run.status === 'rejected') throw run.reason;
  return failures;
}
