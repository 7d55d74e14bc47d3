import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { findChromium } from '../scripts/browsers.js';
import { root as project } from '../scripts/run.js';
import { watchFrames } from './frame-watcher.js';
import { startGzipHost } from './gzip-host.js';
import { cpuMeter, median, withColdBrowser } from './probes.js';
import { framesOf, geometricMean, POLICY, withPlayer } from './real-pages.js';
import { figure, startTable } from './table.js';

/** @import { Frames } from './frame-watcher.js' */
/** @import { Side } from './pages.js' */
/** @import { RealPage } from './real-pages.js' */
/** @typedef {Record<'motion' | 'content' | 'megabytes' | 'cores', number>} Sample */

const LINE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };
const WAIT_SECONDS = 90;
const CPU_SECONDS = 5;
const CONTENT_SECONDS = 12;

/** @type {{ isLight: boolean, key: keyof Sample, label: string, unit: string, ratio: number }[]} */
const MEASURES = [
  { isLight: true, key: 'motion', label: 'Light banner: time to first motion', unit: 's', ratio: 0.1 },
  { isLight: true, key: 'megabytes', label: 'Light banner: bytes', unit: 'MB', ratio: 0.1 },
  { isLight: true, key: 'cores', label: 'Light banner: CPU', unit: 'cores', ratio: 0.2 },
  { isLight: false, key: 'content', label: 'Other movie: time to real content', unit: 's', ratio: 0.75 },
];

/**
 * A loading message has few colours. Real content is the first picture with half as many as the richest one.
 * @param {Frames} frames
 */
function contentSeconds({ changes }) {
  const most = Math.max(...changes.map(({ colours }) => colours));
  return (changes.find(({ colours }) => colours >= most / 2)?.at ?? NaN) / 1000;
}

/**
 * Ours is the migrated folder, and stock the original with its tag added.
 * @param {Side} side
 * @param {RealPage} page
 * @param {boolean} [isLight] Unknown on our side, where a light banner shows by not asking for the emulator.
 * @returns {Promise<Sample & { isLight: boolean }>}
 */
async function sample(side, { root, page: path }, isLight) {
  const files = side === 'stock' ? { [path]: await withPlayer(side, join(root, path)) } : {};
  return withColdBrowser(files, async (trial) => {
    const { page, site } = trial;
    site.mount('/', root);
    site.headers['content-security-policy'] = POLICY;
    const host = await startGzipHost(site);
    try {
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('Network.enable');
      await devtools.send('Network.emulateNetworkConditions', LINE);
      await page.addInitScript(watchFrames, true);
      const coresSinceLastReading = await cpuMeter(trial);
      /** @param {number} count */
      const pictures = (count) =>
        page.waitForFunction(
          (count) => {
            const { firstAt = Infinity, changes } = /** @type {Frames} */ (window[Symbol.for('frames')]);
            return changes.filter(({ at }) => at >= firstAt)[count - 1]?.at;
          },
          count,
          { polling: 100, timeout: 1000 * WAIT_SECONDS },
        );
      await page.goto(`${host.origin}/${path}`, { waitUntil: 'commit' });
      await pictures(1);
      isLight ??= !site.requests.some((request) => request.includes('.wasm'));
      const unmeasured = { isLight, motion: NaN, content: NaN, megabytes: NaN, cores: NaN };
      if (!isLight) {
        await sleep(1000 * CONTENT_SECONDS);
        return { ...unmeasured, content: contentSeconds(await framesOf(page, false)) };
      }
      const motion = Number(await (await pictures(2)).jsonValue()) / 1000;
      await framesOf(page, false);
      await coresSinceLastReading();
      await sleep(1000 * CPU_SECONDS);
      return { ...unmeasured, motion, cores: await coresSinceLastReading(), megabytes: host.bytes / 1e6 };
    } finally {
      host.close();
    }
  });
}

/**
 * @param {RealPage} page
 * @param {number} runs
 */
async function measurePage(page, runs) {
  const folder = await mkdtemp(join(tmpdir(), 'afterflash-bench-'));
  const chromium = findChromium();
  try {
    await promisify(execFile)(process.execPath, [
      ...[join(project, 'dist/cli/afterflash.js'), 'migrate', page.root, folder, '--light'],
      ...(chromium ? ['--chromium', chromium] : []),
    ]);
    const pairs = [];
    for (let run = 0; run < runs; run++) {
      const ours = await sample('ours', { ...page, root: folder });
      pairs.push({ ours, stock: await sample('stock', page, ours.isLight) });
    }
    return pairs;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/**
 * Migrates each page's site with `--light`, and visits it and the original at 1.6 Mbit/s and 150 ms.
 * @param {RealPage[]} pages
 * @param {number} runs
 */
export async function compareOnSlowLine(pages, runs) {
  const addPage = startTable(['Page on a slow line', 'Measure', 'Stock', 'Ours']);
  const results = [];
  for (const page of pages) {
    const pairs = await measurePage(page, runs);
    for (const measure of MEASURES.filter(({ isLight }) => isLight === pairs[0]?.ours.isLight)) {
      /** @param {Side} side */
      const medianOf = (side) => median(pairs.map((pair) => pair[side][measure.key]));
      const [stock, ours] = [medianOf('stock'), medianOf('ours')];
      addPage([page.name, measure.label, figure(stock, measure.unit), figure(ours, measure.unit)]);
      results.push({ measure, stock, ours });
    }
  }
  const addMean = startTable(['Slow line', 'Pages', 'Stock', 'Ours', 'Ours / stock', 'At most']);
  for (const measure of MEASURES) {
    const own = results.filter((result) => result.measure === measure);
    if (own.length === 0) continue;
    const { label, unit, ratio } = measure;
    const stock = geometricMean(own.map((result) => result.stock));
    const ours = geometricMean(own.map((result) => result.ours));
    const cells = [label, own.length, figure(stock, unit), figure(ours, unit), figure(ours / stock), ratio];
    addMean(cells, ours / stock <= ratio);
  }
}
