import { basename, join, resolve } from 'node:path';
import { checkAny, type CheckOptions } from './check-source.js';
import { createReport, reportJson } from './report/report.js';
import { summaryLine } from './report/summary.js';
import { say } from './terminal.js';
import { EXIT } from './usage.js';

export async function check(location: string, options: CheckOptions): Promise<number> {
  const { entries, problems, root } = await checkAny(location, options);
  const report = createReport(basename(resolve(location)), entries, problems.list());
  if (options.json) {
    process.stdout.write([...reportJson(report)].join(''));
  } else {
    for (const { severity, code, file, line, message, cure } of report.problems) {
      say(`${root ? join(root, file) : file}${line ? `:${line}` : ''}: ${severity}: ${message} [${code}]`);
      say(`    Cure: ${cure}`);
    }
    say(`Checked ${summaryLine(report)}.`);
  }
  return report.summary.errors > 0 ? EXIT.failed : EXIT.ok;
}
