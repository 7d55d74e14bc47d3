import { join } from 'node:path';
import type { Manifest } from '../output/manifest.js';
import type { Writer } from '../output/writer.js';
import type { Report } from '../report/report.js';
import { summaryLine, verifiedLine } from '../report/summary.js';
import { overviewLines } from '../report/terminal-report.js';
import type { Problems } from '../survey/problems.js';
import { complain, count, listSome, say } from '../terminal.js';
import { reasonOf } from '../usage.js';
import { CATALOGUE_CSV, REPORT_HTML } from '../web-files.js';
import { BACKUP_FOLDER } from './version-1-folder.js';

const NAMED_FILES = 20;

export interface Outcome {
  report: Report;
  /** Files of an earlier release's folder, of which copies were kept. */
  backedUp: string[];
  portfolio?: string;
  advice: string[];
}

/** Puts the files that were not written in the report. */
export function reportUnwritten({ kept }: Manifest, { failures }: Writer, problems: Problems): void {
  for (const file of kept) {
    const message = 'It is not as migrate left it, so it was not replaced.';
    problems.addDiagnostic({ severity: 'warning', code: 'kept-edit', file, message });
  }
  for (const { path: file, cause } of failures.values()) {
    const message = `It could not be written. ${reasonOf(cause)}`;
    problems.addDiagnostic({ severity: 'error', code: 'not-written', file, message });
  }
}

export function sayOutcome(
  { report, backedUp, portfolio, advice }: Outcome,
  { kept }: Manifest,
  { failures }: Writer,
  out: string,
): void {
  const { generatedPages, verified } = report.summary;
  for (const line of overviewLines(report, { root: '', isMigrated: true })) say(line);
  if (failures.size === 0) say(`Migrated ${summaryLine(report)}.`);
  if (generatedPages > 0) say(`Made ${count(generatedPages, 'page')} for movies and banners that had none.`);
  if (verified > 0) say(verifiedLine(report));
  for (const line of advice) say(line);
  if (kept.size > 0)
    say(
      `Kept your changes to ${listSome([...kept], NAMED_FILES)} in ${out}. Add --overwrite to replace them.`,
    );
  if (backedUp.length > 0) {
    say(`Updated ${listSome(backedUp, NAMED_FILES)}, which an earlier release wrote.`);
    say(
      `In case you had changed them, copies are in ${join(out, BACKUP_FOLDER)}. Delete it before you publish.`,
    );
  }
  if (portfolio) say(`Portfolio: ${join(out, portfolio)}`);
  say(`Catalogue: ${join(out, CATALOGUE_CSV)}`);
  say(`Report: ${join(out, REPORT_HTML)}`);
  if (failures.size === 0)
    return say('Put the folder on any static host, or look at it here with `afterflash serve`.');
  for (const { message } of [...failures.values()].slice(0, NAMED_FILES)) complain(`afterflash: ${message}`);
  complain(
    `${out} is unfinished: ${count(failures.size, 'file')} could not be written. Put that right, and run the same command again.`,
  );
}
