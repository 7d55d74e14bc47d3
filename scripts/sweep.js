// npm run sweep -- <folder of movies> [--only <pattern>] [--keep <file>] [--seconds <n>]
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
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
if (positionals.length !== 1) throw new TypeError('Name one folder of movies.');
if (!(Number(values.seconds) > 0)) throw new TypeError('--seconds takes a number above 0.');
const folder = resolve(/** @type {string} */ (positionals[0]));
if (!values['no-build']) installAndBuild();

// These need the packages that have just been installed.
const { startPlayers } = await import('./conformance/players.js');
const { faultsOfExtensions } = await import('./sweep/faults.js');

const VERSION = 1;
const only = new RegExp(values.only);
/** One path for each different movie, by its hash. */
const movies = new Map(
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /\.swf$/i.test(path) && only.test(path) && statSync(join(folder, path)).isFile())
    .map((path) => [
      createHash('sha256')
        .update(readFileSync(join(folder, path)))
        .digest('hex'),
      path,
    ]),
);
if (movies.size === 0) throw new TypeError(`${folder} holds no such movie.`);

/** @type {Map<string, import('./sweep/faults.js').Outcome>} */
const outcomes = new Map();
const kept = values.keep && existsSync(values.keep) ? readFileSync(values.keep, 'utf8') : '';
for (const line of kept.split('\n').filter(Boolean)) {
  const { version, hash, ...outcome } = JSON.parse(line);
  if (version !== VERSION) throw new TypeError(`${values.keep} is not in format ${VERSION}.`);
  if (movies.has(hash)) outcomes.set(hash, outcome);
}

const players = await startPlayers(folder);
const deadline = performance.now() + 1000 * Number(values.seconds);
try {
  // In the order of their hashes, so that a run that is cut short is a fair sample.
  for (const [hash, path] of [...movies].sort()) {
    if (outcomes.has(hash) || performance.now() > deadline) continue;
    const outcome = await faultsOfExtensions(players, folder, path);
    outcomes.set(hash, outcome);
    if (values.keep)
      appendFileSync(values.keep, `${JSON.stringify({ version: VERSION, hash, path, ...outcome })}\n`);
  }
} finally {
  await players.close();
}

const faulty = [...outcomes].filter(([, { faults }]) => faults.length > 0);
for (const [hash, { faults }] of faulty) console.log([movies.get(hash), ...faults].join('\n  '));
const drawn = [...outcomes.values()].filter(({ draws }) => draws).length;
console.log(
  `\nPlayed ${outcomes.size} of ${movies.size} different movies. ${drawn} drew a picture. ` +
    `${faulty.length} had an error or a blank picture only with the extensions on.`,
);
if (faulty.length > 0 || outcomes.size < movies.size) process.exitCode = 1;
