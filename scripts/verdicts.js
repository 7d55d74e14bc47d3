// Compares the verdicts of `afterflash check` with what Chromium draws: see "How often it is right" in docs/check.md.
// node scripts/verdicts.js <folder of clones> <work folder> [--only <pattern>] [--seconds <n>] [--no-check]
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import { brokenCases, publicCases } from './verdicts/cases.js';
import { COMMAND, Drawings } from './verdicts/drawings.js';
import { printRates } from './verdicts/rates.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    // How long to start new pages for. What drew is kept, so a later run goes on from there.
    seconds: { type: 'string', default: 'Infinity' },
    'no-check': { type: 'boolean' },
  },
});
const [clones, work] = positionals;
if (clones === undefined || work === undefined || positionals.length > 2)
  throw new TypeError(
    'Name the folder that holds the clones of verdicts/pages.tsv, and a folder to work in.',
  );
if (!(Number(values.seconds) >= 0)) throw new TypeError('--seconds takes a number.');

const only = new RegExp(values.only);
const drawings = new Drawings(work, performance.now() + 1000 * Number(values.seconds));
const whole = publicCases(clones);
/** @type {import('./verdicts/cases.js').Case[]} */
const cases = [...whole];
try {
  await drawings.drawAll(whole.filter(({ name }) => only.test(name)));
  for (const [index, it] of whole.entries()) cases.push(...brokenCases(it, index, drawings.get(it), work));
  await drawings.drawAll(cases.filter(({ name }) => only.test(name)));
} finally {
  await drawings.close();
}

const wanted = cases.filter(({ name }) => only.test(name));
const drawn = wanted.filter((it) => drawings.get(it));
console.log(`Chromium has opened ${drawn.length} of ${wanted.length} pages.`);
if (drawn.length < wanted.length) process.exitCode = 1;

/** @param {import('./verdicts/cases.js').Case} it */
async function verdictOf({ root, page }) {
  const call = promisify(execFile)(process.execPath, [COMMAND, 'check', root, '--json'], {
    maxBuffer: 2 ** 30,
  });
  // Exit code 1 says that the site has errors.
  const { stdout } = await call.catch((error) => (error.code === 1 ? error : Promise.reject(error)));
  /** @type {import('../cli/report/report.js').Report} */
  const { entries } = JSON.parse(stdout);
  return entries.find(({ path }) => path === page) ?? {};
}

if (!values['no-check']) {
  const rows = [];
  for (const it of drawn) rows.push({ ...it, plays: drawings.plays(it), outlook: await verdictOf(it) });
  printRates(rows);
  console.log(`Screenshots are in ${join(work, 'drawn')}.`);
}
