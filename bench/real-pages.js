import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watchFrames } from './frame-watcher.js';
import { PLAYER_TAGS } from './pages.js';
import { cpuMeter, median, withColdBrowser } from './probes.js';
import { figure, startTable } from './table.js';

/** @import { Frames } from './frame-watcher.js' */
/** @import { Page } from '@playwright/test' */
/** @import { Side } from './pages.js' */
/** @typedef {{ name: string, root: string, page: string }} RealPage */
/** @typedef {Partial<Record<'cores' | 'stillCores' | 'drawCall' | 'seconds' | 'frames', number>>} Sample */
/** @typedef {[stock: number | undefined, ours: number | undefined]} Pair */

const PLAY_SECONDS = 10;
const STILL_SECONDS = 2;
const COUNTED_SECONDS = 5;
const MAX_PAGE_RATIO = 1.05;

/** Old pages name other hosts and ports. They reach nothing but the benchmark's server. */
export const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:; form-action 'none'";

/** @type {{ key: keyof Sample, label: string, unit: string, ratio?: number }[]} */
const MEASURES = [
  { key: 'cores', label: 'CPU over ten seconds of play', unit: 'cores', ratio: 0.5 },
  { key: 'stillCores', label: 'CPU while the picture stands still', unit: 'cores', ratio: 0.25 },
  { key: 'drawCall', label: 'Time to the first WebGL draw call, cold', unit: 's' },
  { key: 'seconds', label: 'Time to the first real frame, cold', unit: 's', ratio: 0.8 },
  { key: 'frames', label: 'New frames shown in the first five seconds', unit: '' },
];

/**
 * Each line of `pages.tsv` has a web root and a page in it. Without that file, each folder's index page is taken.
 * @param {string} folder
 * @returns {Promise<RealPage[]>}
 */
export async function findPages(folder) {
  const list = join(folder, 'pages.tsv');
  const entries = existsSync(list)
    ? (await readFile(list, 'utf8'))
        .split(/\r?\n/)
        .filter(Boolean)
        .map((line) => line.split('\t'))
    : (await readdir(folder)).flatMap((site) => {
        const page = ['index.html', 'index.htm'].find((name) => existsSync(join(folder, site, name)));
        return page ? [[site, page]] : [];
      });
  if (entries.length === 0)
    throw new TypeError(`${folder} has no pages.tsv, and no folder with an index page.`);
  return entries.map(([site = '', page = 'index.html']) => {
    if (!existsSync(join(folder, site, page)))
      throw new TypeError(`There is no ${join(folder, site, page)}.`);
    return { name: `${site}/${page}`, root: join(folder, site), page };
  });
}

/**
 * The page's own bytes, with the player's tags ahead of its scripts.
 * @param {Side} side
 * @param {string} file
 */
export async function withPlayer(side, file) {
  const text = await readFile(file, 'latin1');
  const start =
    /<head\b[^>]*>/i.exec(text) ?? /** @type {RegExpExecArray} */ (/<!doctype[^>]*>|^/i.exec(text));
  const at = start.index + start[0].length;
  return Buffer.from(text.slice(0, at) + PLAYER_TAGS[side] + text.slice(at), 'latin1');
}

/** @param {number[]} values */
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
/** @param {number[]} values */
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

/**
 * @param {Page} page
 * @param {boolean} isWatching Whether frames are read back from now on. A new watch starts a new list of changes.
 */
export const framesOf = (page, isWatching) =>
  page.evaluate((isWatching) => {
    const frames = /** @type {Frames} */ (window[Symbol.for('frames')]);
    if (isWatching && !frames.isWatching) frames.changes = [];
    return Object.assign(frames, { isWatching });
  }, isWatching);

/** @param {Page} page */
const drawsPicture = (page) =>
  page
    .waitForFunction(() => /** @type {Frames} */ (window[Symbol.for('frames')]).firstAt, null, {
      polling: 100,
      timeout: 30_000,
    })
    .catch((error) => (error.name === 'TimeoutError' ? undefined : Promise.reject(error)));

/**
 * Whether no picture changes in a second.
 * @param {Page} page
 */
async function standsStill(page) {
  await framesOf(page, true);
  await sleep(1000);
  return (await framesOf(page, false)).changes.length === 0;
}

/**
 * Reading frames back costs CPU, so none is read while CPU is measured, and frames are counted in a second visit.
 * @param {Side} side
 * @param {RealPage} page
 * @returns {Promise<Sample>}
 */
async function sample(side, { root, page: path }) {
  return withColdBrowser({ [path]: await withPlayer(side, join(root, path)) }, async (trial) => {
    const { page, site } = trial;
    site.mount('/', root);
    site.headers['content-security-policy'] = POLICY;
    const visit = () => page.goto(site.url(`/${path}`), { waitUntil: 'commit' });
    await page.addInitScript(watchFrames, false);
    const coresSinceLastReading = await cpuMeter(trial);
    /** @param {number} seconds */
    const coresOver = async (seconds) => {
      await coresSinceLastReading();
      await sleep(1000 * seconds);
      return coresSinceLastReading();
    };
    await visit();
    if (!(await drawsPicture(page))) return {};
    const cores = await coresOver(PLAY_SECONDS);
    const { firstAt = NaN, firstDrawCallAt = NaN } = await framesOf(page, false);
    const laterCores = (await standsStill(page)) ? await coresOver(STILL_SECONDS) : undefined;
    const stillCores = laterCores !== undefined && (await standsStill(page)) ? laterCores : undefined;

    await visit();
    await framesOf(page, true);
    await drawsPicture(page);
    await sleep(1000 * COUNTED_SECONDS);
    const { changes, firstAt: from = NaN } = await framesOf(page, false);
    const frames = changes.filter(({ at }) => at >= from && at < from + 1000 * COUNTED_SECONDS).length;
    return { cores, stillCores, drawCall: firstDrawCallAt / 1000, seconds: firstAt / 1000, frames };
  });
}

/**
 * @param {RealPage} page
 * @param {number} runs
 * @returns {Promise<Pair[]>} One for each measure.
 */
async function measurePage(page, runs) {
  /** @type {Record<Side, Sample[]>} */
  const samples = { stock: [], ours: [] };
  for (let run = 0; run < runs; run++)
    for (const side of /** @type {const} */ (['stock', 'ours'])) samples[side].push(await sample(side, page));
  /** @type {(side: Sample[], key: keyof Sample) => number | undefined} */
  const medianOf = (side, key) => {
    const values = side.flatMap((each) => each[key] ?? []);
    return values.length > 0 ? median(values) : undefined;
  };
  return MEASURES.map(({ key }) => [medianOf(samples.stock, key), medianOf(samples.ours, key)]);
}

/**
 * Prints a table of the pages, and one of their geometric means.
 * @param {RealPage[]} pages
 * @param {number} runs
 */
export async function compareRealPages(pages, runs) {
  const addPage = startTable([
    'Page (stock, ours)',
    'Cores',
    'Cores while still',
    'First draw call, s',
    'First frame, s',
    'New frames',
  ]);
  /** @type {Pair[][]} */
  const results = [];
  for (const page of pages) {
    const pairs = await measurePage(page, runs);
    const cells = pairs.map((pair) =>
      pair.map((value) => (value === undefined ? 'none' : figure(value))).join(', '),
    );
    const [stockCores, ourCores] = /** @type {Pair} */ (pairs[0]);
    // A page that stock does not draw cannot be compared. One that only we do not draw is a miss.
    addPage([page.name, ...cells], stockCores === undefined || ourCores !== undefined);
    results.push(pairs);
  }

  const addMean = startTable([
    'Real pages',
    'Pages',
    'Stock',
    'Ours',
    'Ours / stock',
    'Worst page',
    'At most',
  ]);
  MEASURES.forEach(({ key, label, unit, ratio }, index) => {
    const pairs = results.flatMap((pairs) => {
      const [stock = 0, ours = 0] = pairs[index] ?? [];
      return stock > 0 && ours > 0 ? [{ stock, ours }] : [];
    });
    if (pairs.length === 0) return;
    const stock = geometricMean(pairs.map((pair) => pair.stock));
    const ours = geometricMean(pairs.map((pair) => pair.ours));
    const worst = (key === 'frames' ? Math.min : Math.max)(...pairs.map((pair) => pair.ours / pair.stock));
    const cells = [
      label,
      pairs.length,
      figure(stock, unit),
      figure(ours, unit),
      figure(ours / stock),
      figure(worst),
    ];
    const holds = !ratio || (ours / stock <= ratio && worst <= MAX_PAGE_RATIO);
    addMean([...cells, ratio ? `${ratio}, and ${MAX_PAGE_RATIO} a page` : ''], holds);
  });
}
