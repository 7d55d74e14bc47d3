import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watchFrames } from './frame-watcher.js';
import { PLAYER_TAGS } from './pages.js';
import { cpuMeter, median, withColdBrowser } from './probes.js';
import { figure, startTable } from './table.js';

const PLAY_SECONDS = 10;
/** A frame's cost may come this much later, in the browser's other processes. */
const DRAWING_MILLISECONDS = 200;
const MIN_STILL_SECONDS = 2;
const MAX_PAGE_RATIO = 1.05;

/** Old pages name other hosts and ports. They reach nothing but the benchmark's server. */
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:; form-action 'none'";

const MEASURES = [
  { key: 'cores', label: 'CPU over ten seconds of play', unit: 'cores', ratio: 0.5 },
  { key: 'stillCores', label: 'CPU while the picture stands still', unit: 'cores', ratio: 0.25 },
  { key: 'seconds', label: 'Time to the first real frame, cold', unit: 's', ratio: 0.8 },
  { key: 'frames', label: 'New frames shown in those ten seconds', unit: '' },
];

/** Each line of `pages.tsv` has a web root and a page in it. Without that file, each folder's index page is taken. */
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
  return entries.map(([site, page = 'index.html']) => {
    if (!existsSync(join(folder, site, page)))
      throw new TypeError(`There is no ${join(folder, site, page)}.`);
    return { name: `${site}/${page}`, root: join(folder, site), page };
  });
}

/** The page's own bytes, with the player's tags ahead of its scripts. */
async function withPlayer(side, file) {
  const text = await readFile(file, 'latin1');
  const start = /<head\b[^>]*>/i.exec(text) ?? /<!doctype[^>]*>|^/i.exec(text);
  const at = start.index + start[0].length;
  return Buffer.from(text.slice(0, at) + PLAYER_TAGS[side] + text.slice(at), 'latin1');
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

async function sample(side, { root, page: path }) {
  return withColdBrowser({ [path]: await withPlayer(side, join(root, path)) }, async (trial) => {
    const { page, site } = trial;
    site.mount('/', root);
    site.headers['content-security-policy'] = POLICY;
    await page.addInitScript(watchFrames, side === 'stock');
    const coresSinceLastReading = await cpuMeter(trial);
    await page.goto(site.url(`/${path}`), { waitUntil: 'commit' });
    const first = await page
      .waitForFunction(() => window[Symbol.for('frames')].firstAt, null, { polling: 100, timeout: 30_000 })
      .catch((error) => (error.name === 'TimeoutError' ? undefined : Promise.reject(error)));
    if (!first) return {};

    await coresSinceLastReading();
    const periods = [];
    while (periods.length < PLAY_SECONDS) {
      const from = Date.now();
      await sleep(1000);
      periods.push({ from, cores: await coresSinceLastReading(), to: Date.now() });
    }
    const { firstAt, newFramesAt } = await page.evaluate(() => window[Symbol.for('frames')]);
    const framesIn = (from, to) => newFramesAt.filter((at) => at >= from && at < to).length;
    const still = periods.filter(({ from, to }) => framesIn(from - DRAWING_MILLISECONDS, to) === 0);
    return {
      cores: mean(periods.map(({ cores }) => cores)),
      stillCores: still.length >= MIN_STILL_SECONDS ? mean(still.map(({ cores }) => cores)) : undefined,
      seconds: firstAt / 1000,
      frames: framesIn(periods[0].from, periods.at(-1).to),
    };
  });
}

async function measurePage(page, runs) {
  const samples = { stock: [], ours: [] };
  for (let run = 0; run < runs; run++)
    for (const side of ['stock', 'ours']) samples[side].push(await sample(side, page));
  return MEASURES.map(({ key }) =>
    [samples.stock, samples.ours].map((side) => median(side.flatMap((each) => each[key] ?? []))),
  );
}

/** Prints a table of the pages, and one of their geometric means. */
export async function compareRealPages(pages, runs) {
  const addPage = startTable([
    'Page (stock, ours)',
    'Cores',
    'Cores while still',
    'First frame, s',
    'New frames',
  ]);
  const results = [];
  for (const page of pages) {
    const pairs = await measurePage(page, runs);
    const cells = pairs.map((pair) =>
      pair.map((value) => (value === undefined ? 'none' : figure(value))).join(', '),
    );
    const [stockCores, ourCores] = pairs[0];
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
  MEASURES.forEach(({ label, unit, ratio }, index) => {
    const pairs = results.map((pairs) => pairs[index]).filter(([stock, ours]) => stock > 0 && ours > 0);
    if (pairs.length === 0) return;
    const [stock, ours] = [0, 1].map((side) => geometricMean(pairs.map((pair) => pair[side])));
    const worst = (ratio ? Math.max : Math.min)(...pairs.map((pair) => pair[1] / pair[0]));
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
