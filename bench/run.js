// npm run bench [-- --runs 3] [--pages <folder of real pages>] [names of the parts to run]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installAndBuild } from '../scripts/run.js';
import { figure, startTable } from './table.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    pages: { type: 'string' },
    'no-build': { type: 'boolean' },
  },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new TypeError('--runs takes a whole number from 1 up.');
if (!values['no-build']) installAndBuild();

// These need the packages that have just been installed.
const { COMPARISONS } = await import('./comparisons.js');
const { STEADINESS } = await import('./steadiness.js');
const { compareRealPages, findPages } = await import('./real-pages.js');
const { compareOnSlowLine } = await import('./slow-line.js');
const { median } = await import('./probes.js');

const REAL_PAGES = { name: 'real' };
const SLOW_LINE = { name: 'slow-line' };
const names = [REAL_PAGES, ...COMPARISONS, ...STEADINESS, SLOW_LINE].map(({ name }) => name);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) throw new TypeError(`There is no part named ${unknown}. The parts are ${names.join(', ')}.`);
/** @param {{ name: string }} part */
const chosen = ({ name }) => positionals.length === 0 || positionals.includes(name);
const needsPages = [REAL_PAGES, SLOW_LINE].find(({ name }) => positionals.includes(name));
if (needsPages && !values.pages) throw new TypeError(`The part named ${needsPages.name} needs --pages.`);
const pages = values.pages && (await findPages(values.pages));

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, medians of ${runs}`);

if (pages && chosen(REAL_PAGES)) await compareRealPages(pages, runs);
if (pages && chosen(SLOW_LINE)) await compareOnSlowLine(pages, runs);

const addComparison = startTable(['Measure', 'Stock', 'Ours', 'Ours / stock', 'At most']);
for (const { sample, rows } of COMPARISONS.filter(chosen)) {
  /** @type {Record<import('./pages.js').Side, number[][]>} */
  const samples = { stock: [], ours: [] };
  for (let run = 0; run < runs; run++) {
    for (const side of /** @type {const} */ (['stock', 'ours'])) samples[side].push(await sample(side));
  }
  rows.forEach(({ label, unit, ratio, most }, index) => {
    /** @param {number[][]} side */
    const medianOf = (side) => median(side.map((row) => /** @type {number} */ (row[index])));
    const [stock, ours] = [medianOf(samples.stock), medianOf(samples.ours)];
    const cells = [
      label,
      figure(stock, unit),
      figure(ours, unit),
      most === undefined ? figure(ours / stock) : '',
    ];
    addComparison(
      [...cells, ratio ?? most ?? ''],
      !(ours / stock > (ratio ?? Infinity)) && !(ours > (most ?? Infinity)),
    );
  });
}

const addSteadiness = startTable(['Measure', 'Result', 'At most']);
for (const { measure } of STEADINESS.filter(chosen)) {
  for (const { label, value, unit, most } of await measure(runs)) {
    addSteadiness(
      [label, figure(value, unit), most === undefined ? '' : figure(most, unit)],
      !(value > (most ?? Infinity)),
    );
  }
}
