// npm run conformance -- <checkout of ruffle-rs/ruffle> [--only <pattern>] [--keep <folder>] [--seconds <n>]
import { parseArgs } from 'node:util';
import { installAndBuild } from './run.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    keep: { type: 'string' },
    seconds: { type: 'string', default: 'Infinity' },
    'no-build': { type: 'boolean' },
  },
});
const [checkout] = positionals;
if (checkout === undefined || positionals.length > 1)
  throw new TypeError('Name one checkout of ruffle-rs/ruffle.');
if (!(Number(values.seconds) > 0)) throw new TypeError('--seconds takes a number above 0.');
if (!values['no-build']) installAndBuild();

// These need the packages that have just been installed.
const { findCases } = await import('./conformance/cases.js');
const { compareCase } = await import('./conformance/compare.js');
const { Results } = await import('./conformance/results.js');
const { startPlayers } = await import('./conformance/players.js');

const { folder, cases, leftOut } = await findCases(checkout, new RegExp(values.only));
const results = await Results.open(values.keep);
const players = await startPlayers(folder);
const deadline = performance.now() + 1000 * Number(values.seconds);
try {
  for (const testCase of cases) {
    if (performance.now() > deadline) break;
    if (results.ours[testCase.name]) continue;
    const behind = await compareCase(testCase, players, results);
    for (const line of behind) console.log(`behind: ${testCase.name}: ${line}`);
    await results.save();
  }
} finally {
  await players.close();
}

const played = cases.filter(({ name }) => results.ours[name]);
const checks = played.flatMap(({ name }) => (results.ours[name] ?? []).map((check) => ({ name, ...check })));
console.log(`\nPlayed ${played.length} of ${cases.length} movies, and left out ${leftOut}.`);
for (const kind of ['trace', 'picture']) {
  const own = checks.filter((check) => check.kind === kind);
  const behind = own.filter((check) => check.behind);
  const right = own.filter(({ errors }) => errors === 0).length;
  const byFont = own.filter((check) => check.behindByFont).length;
  console.log(
    `${own.length} ${kind}s: ${right} as expected, ${byFont} behind stock only by the visitor's font, ` +
      `${behind.length} behind stock`,
  );
  for (const { name, file } of behind) console.log(`  ${name}/${file}`);
}
if (checks.some(({ behind }) => behind) || played.length < cases.length) process.exitCode = 1;
