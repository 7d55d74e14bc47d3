import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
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
 * @param {(command: (line: string, program?: string) => Running, folder: string) => Promise<T>} work
 */
async function inFolder(files, work) {
  const folder = mkdtempSync(join(tmpdir(), 'afterflash-bench-'));
  try {
    mkdirSync(join(folder, 'site'));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, 'site', name), content);
    const chromium = findChromium();
    const env = { ...process.env, ...(chromium && { AFTERFLASH_CHROMIUM: chromium }) };
    /** @param {string} line */
    const command = (line, program = join(root, 'dist/cli/afterflash.js')) =>
      run(process.execPath, [program, ...line.split(' ')], { cwd: folder, env });
    return await work(command, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * A process and all of its descendants.
 * @param {number} pid
 */
async function familyOf(pid) {
  const { stdout } = await run('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = /** @type {[id: number, parent: number, rss: number][]} */ (
    stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number))
  );
  const family = rows.filter(([id]) => id === pid);
  for (const [own] of family) family.push(...rows.filter(([, parent]) => parent === own));
  return family.map(([id, , rss]) => ({ id, megabytes: (rss * 1024) / 1e6 }));
}

/**
 * Undefined once the process has ended, and on any system but Linux. The fields are in proc(5).
 * @param {number} pid
 */
async function cpuSecondsOf(pid) {
  const [stat] = await Promise.allSettled([readFile(`/proc/${pid}/stat`, 'utf8')]);
  if (stat.status === 'rejected') return undefined;
  const [user, system] = stat.value.slice(stat.value.lastIndexOf(')')).split(' ').slice(12, 14);
  return (Number(user) + Number(system)) / 100;
}

/**
 * The whole command's time, with the start of Chromium and the encoding, its CPU time and its peak memory.
 * Chromium does not wait for all of its processes, so their CPU time is sampled while they run.
 * @param {Running} running
 */
async function measure(running) {
  const start = performance.now();
  const ended = running.then(() => (performance.now() - start) / 1000);
  /** @type {Map<number, number>} */
  const cpu = new Map();
  let seconds;
  let megabytes = 0;
  while (!(seconds = await Promise.race([ended, sleep(500)]))) {
    const family = await familyOf(/** @type {number} */ (running.child.pid));
    megabytes = Math.max(
      megabytes,
      family.reduce((sum, member) => sum + member.megabytes, 0),
    );
    for (const { id } of family) cpu.set(id, (await cpuSecondsOf(id)) ?? cpu.get(id) ?? 0);
  }
  return { seconds, megabytes, cpuSeconds: [...cpu.values()].reduce((sum, used) => sum + used, 0) };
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

/**
 * A digest of the pictures of each video in a folder.
 * @param {string} folder
 */
function picturesIn(folder) {
  /** @param {string} name */
  const digest = (name) => run('ffmpeg', ['-v', 'error', '-i', join(folder, name), '-an', '-f', 'md5', '-']);
  return Promise.all(
    readdirSync(folder)
      .sort()
      .map(async (name) => (await digest(name)).stdout),
  );
}

/**
 * Other people's ads cannot be committed, so AFTERFLASH_BENCH_ADS names a folder of them. AFTERFLASH_BENCH_BASELINE
 * names the `dist/cli/afterflash.js` of a build to compare with. Without the ads, nothing is measured.
 * @type {import('./steadiness.js').Part}
 */
export const EXPORT_ADS = {
  name: 'export-ads',
  async measure() {
    const { AFTERFLASH_BENCH_ADS: ads, AFTERFLASH_BENCH_BASELINE: baseline } = process.env;
    if (!ads) return [];
    const names = readdirSync(ads).filter((name) => name.endsWith('.swf'));
    const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(ads, name))]));
    const title = `Export of ${names.length} real ads to MP4, ${SECONDS} s each`;
    return inFolder(files, async (command, folder) => {
      const flags = `--format mp4 --duration ${SECONDS}`;
      const ours = await measure(command(`export site ours ${flags}`));
      const rows = [
        { label: `${title}: time`, value: ours.seconds, unit: 's', most: names.length * SECONDS },
        { label: `${title}: CPU time`, value: ours.cpuSeconds, unit: 's' },
      ];
      if (!baseline) return rows;
      const theirs = await measure(command(`export site baseline ${flags}`, resolve(baseline)));
      const [now, before] = [
        await picturesIn(join(folder, 'ours')),
        await picturesIn(join(folder, 'baseline')),
      ];
      return [
        ...rows,
        { label: `${title}: time / the baseline's`, value: ours.seconds / theirs.seconds, most: 1 / 3 },
        { label: `${title}: CPU time / the baseline's`, value: ours.cpuSeconds / theirs.cpuSeconds },
        {
          label: `${title}: videos whose frames differ from the baseline's`,
          value: now.filter((digest, at) => digest !== before[at]).length,
          most: 0,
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
