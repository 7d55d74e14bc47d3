import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { findChromium } from '../scripts/browsers.js';
import { root } from '../test/support/server.js';
import { readTree } from '../test/support/read-tree.js';
import { PANNING_BANNER, photo, PLAYER_TAGS } from './pages.js';
import { secondsToFirstPicture, withColdBrowser } from './probes.js';

/** @typedef {import('node:child_process').PromiseWithChild<unknown>} Running */

const SECONDS = 15;
const run = promisify(execFile);

const advert = () => readFileSync(join(root, 'bench/movies/advert.swf'));
/** @type {(width: number, height: number) => string} */
const embed = (width, height) =>
  `<body style="margin: 0"><embed src="advert.swf" width="${width}" height="${height}"></body>`;

/**
 * @template T
 * @param {Record<string, string | Uint8Array>} files
 * @param {(command: (line: string) => Running, folder: string) => Promise<T>} work
 */
async function inFolder(files, work) {
  const folder = mkdtempSync(join(tmpdir(), 'afterflash-bench-'));
  try {
    mkdirSync(join(folder, 'site'));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, 'site', name), content);
    const chromium = findChromium();
    const env = { ...process.env, ...(chromium && { AFTERFLASH_CHROMIUM: chromium }) };
    /** @param {string} line */
    const command = (line) =>
      run(process.execPath, [join(root, 'dist/cli/afterflash.js'), ...line.split(' ')], { cwd: folder, env });
    return await work(command, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * The resident memory of a process and all of its descendants, in megabytes.
 * @param {number} pid
 */
async function megabytesOf(pid) {
  const { stdout } = await run('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = /** @type {[id: number, parent: number, rss: number][]} */ (
    stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number))
  );
  /** @type {(own: number) => number} */
  const sum = (own) =>
    rows.reduce((total, [id, parent, rss]) => total + (id === own ? rss : parent === own ? sum(id) : 0), 0);
  return (sum(pid) * 1024) / 1e6;
}

/**
 * The whole command's time, with the start of Chromium and the encoding, and its peak memory.
 * @param {Running} running
 */
async function measure(running) {
  const start = performance.now();
  const ended = running.then(() => (performance.now() - start) / 1000);
  let seconds;
  let megabytes = 0;
  while (!(seconds = await Promise.race([ended, sleep(500)])))
    megabytes = Math.max(megabytes, await megabytesOf(/** @type {number} */ (running.child.pid)));
  return { seconds, megabytes };
}

/**
 * One run each, because they are long.
 * @type {import('./steadiness.js').Part}
 */
export const EXPORT = {
  name: 'export',
  measure() {
    const files = {
      'advert.swf': advert(),
      'index.html': embed(300, 250),
      'photo.png': photo(600, 250),
      'contents.xml': PANNING_BANNER.replace('>900<', '>300<').replace(
        '>300</maskheight',
        '>250</maskheight',
      ),
    };
    return inFolder(files, async (command) => {
      const banner = await measure(command(`export site/contents.xml a.mp4 --duration ${SECONDS}`));
      const movie = await measure(command(`export site/index.html b.mp4 --duration ${SECONDS}`));
      const longer = await measure(command(`export site/index.html c.mp4 --duration ${SECONDS * 2}`));
      const most = SECONDS * 2;
      return [
        {
          label: 'Export of a 15 s native banner, 300 by 250 at 30 fps',
          value: banner.seconds,
          unit: 's',
          most,
        },
        { label: 'Export of a 15 s movie, 300 by 250 at 24 fps', value: movie.seconds, unit: 's', most },
        {
          label: 'Peak memory of that export at 30 s / at 15 s',
          value: longer.megabytes / movie.megabytes,
          most: 1.1,
        },
      ];
    });
  },
};

/** @type {ReturnType<typeof migratedFiles> | undefined} */
let migrated;

function migratedFiles() {
  return inFolder({ 'advert.swf': advert(), 'index.html': embed(200, 150) }, async (command, folder) => {
    await command('migrate site out --posters');
    return readTree(join(folder, 'out'));
  });
}

/** @type {import('./comparisons.js').Comparison} */
export const POSTER = {
  name: 'poster',
  async sample(side) {
    const files =
      side === 'ours'
        ? await (migrated ??= migratedFiles())
        : { 'index.html': PLAYER_TAGS.stock + embed(200, 150) };
    return withColdBrowser(files, async (trial) => [await secondsToFirstPicture(trial)]);
  },
  rows: [{ label: 'A migrated movie with a poster: time to its first picture', unit: 's', ratio: 0.2 }],
};
