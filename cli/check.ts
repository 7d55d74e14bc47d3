import { basename, resolve } from 'node:path';
import { catalogueCsv } from './catalogue/catalogue.js';
import { checkAny } from './check-source.js';
import { createReport, reportJson } from './report/report.js';
import { summaryLine } from './report/summary.js';
import { everyProblemLines, overviewLines } from './report/terminal-report.js';
import type { SourceOptions } from './source.js';
import { say } from './terminal.js';
import { EXIT } from './usage.js';

export interface CheckOptions extends SourceOptions {
  json?: boolean;
  csv?: boolean;
  all?: boolean;
}

export async function check(location: string, options: CheckOptions): Promise<number> {
  const { entries, problems, root, isMigrated } = await checkAny(location, {
    ...options,
    json: options.json || options.csv,
  });
  const report = createReport(basename(resolve(location)), entries, problems.list());
  if (options.csv) {
    process.stdout.write([...catalogueCsv(entries)].join(''));
  } else if (options.json) {
    process.stdout.write([...reportJson(report)].join(''));
  } else {
    for (const line of (options.all ? everyProblemLines : overviewLines)(report, { root, isMigrated }))
      say(line);
    say(`Checked ${summaryLine(report)}.`);
    if (!options.all && report.problems.length > 0)
      say('Add --all to list every problem, or --json to get them as data.');
  }
  return report.summary.errors > 0 ? EXIT.failed : EXIT.ok;
}
