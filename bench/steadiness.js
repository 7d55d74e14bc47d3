import { startCensus } from '../test/support/census.js';
import { EXPORT, EXPORT_ADS } from './export.js';
import { measureMigrate, measureWarc } from './migrate.js';
import { longBanner, photo } from './pages.js';
import { coresInUse, median, withColdBrowser } from './probes.js';

/** @import { PresentorBanner } from '../runtime/presentor/banner-types.js' */

/**
 * @typedef {object} Part
 * @property {string} name
 * @property {(runs: number) => Promise<{ label: string, value: number, unit?: string, most?: number }[]>} measure
 */

/** @typedef {Awaited<ReturnType<Awaited<ReturnType<typeof startCensus>>>>} Counts */

const HEAD = '<!doctype html><script src="/afterflash.js"></script><body style="margin: 0">';

/**
 * What may differ between two counts of a page that holds nothing new.
 * @type {[key: keyof Counts, name: string, most: number, unit?: string][]}
 */
const NOISE = [
  ['heapMegabytes', 'JavaScript heap', 2, 'MB'],
  ['emulators', 'WebAssembly memories', 0],
  ['nodes', 'DOM nodes', 0],
  ['listeners', 'listeners', 0],
  ['audioContexts', 'audio contexts', 0],
  ['webglContexts', 'WebGL contexts', 0],
];

/**
 * The warm-up rounds put caches and compiled code in both counts.
 * @param {string} title
 * @param {import('../test/support/server.js').Files} files
 * @param {{ warmUp: number, rounds: number }} counts
 * @param {(round: number) => Promise<void>} playRound
 */
function growth(title, files, { warmUp, rounds }, playRound) {
  return withColdBrowser(files, async ({ page, open }) => {
    const census = await startCensus(page);
    await open();
    /** @param {number} count */
    const countAfter = async (count) => {
      for (let round = 0; round < count; round++) await page.evaluate(playRound, round);
      await page.waitForTimeout(2000);
      return census();
    };
    const before = await countAfter(warmUp);
    const after = await countAfter(rounds);
    return NOISE.map(([key, name, most, unit]) => ({
      label: `${title}: growth in ${name}`,
      value: after[key] - before[key],
      unit,
      most,
    }));
  });
}

function embedAndRemove() {
  return growth(
    '200 movies embedded and removed',
    { 'index.html': HEAD },
    { warmUp: 20, rounds: 200 },
    async (round) => {
      document.body.innerHTML = '<div id="place"></div>';
      const data = round % 5 === 0 ? 'glowing-advert.swf' : 'advert.swf';
      const movie = /** @type {import('../bridge/plugin-methods.js').MovieElement} */ (
        window.swfobject.createSWF({ data, id: 'movie', width: 200, height: 150 }, {}, 'place')
      );
      while (movie.PercentLoaded() < 100) await new Promise(requestAnimationFrame);
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      window.swfobject.removeSWF('movie');
    },
  );
}

function slideChanges() {
  const page = `${HEAD}<presentor-banner src="/fixtures/media/every-kind.xml" engine="/movies/presentor/presentor.swf" paused></presentor-banner>`;
  // Whole rounds of the three slides, so that both counts see the same one.
  return growth('501 slide changes', { 'index.html': page }, { warmUp: 60, rounds: 501 }, async () => {
    const banner = /** @type {PresentorBanner} */ (document.querySelector('presentor-banner'));
    await banner.ready;
    banner.next();
    await banner.seek(0.1);
  });
}

/**
 * @param {number} slides
 * @returns {Promise<{ load: number, cores: number }>}
 */
function bannerCost(slides) {
  const files = { 'index.html': HEAD, 'contents.xml': longBanner(slides), 'photo.png': photo() };
  return withColdBrowser(files, async (trial) => {
    await trial.open();
    const load = async () => {
      const start = performance.now();
      document.body.innerHTML =
        '<presentor-banner src="contents.xml" style="width: 900px"></presentor-banner>';
      await /** @type {PresentorBanner} */ (document.body.firstChild).ready;
      return performance.now() - start;
    };
    // The first load also fetches the engine, which would hide the document's own cost.
    await trial.page.evaluate(load);
    return { load: await trial.page.evaluate(load), cores: await coresInUse(trial, 2) };
  });
}

/** @param {number} runs */
async function bannerSize(runs) {
  const ratios = [];
  for (let run = 0; run < runs; run++) {
    const small = await bannerCost(50);
    const large = await bannerCost(500);
    ratios.push({ load: large.load / small.load, cores: large.cores / small.cores });
  }
  const load = median(ratios.map((ratio) => ratio.load));
  const frame = median(ratios.map((ratio) => ratio.cores));
  return [
    { label: '500 slides against 50: time to load', value: load, unit: 'times', most: 10 },
    { label: '500 slides against 50: CPU while playing', value: frame, unit: 'times', most: 1.25 },
  ];
}

async function migration() {
  const { seconds, peakMegabytes, timeRatio } = await measureMigrate();
  return [
    { label: 'Migrating 5,000 banners: time', value: seconds, unit: 's', most: 30 },
    { label: 'Migrating 5,000 banners: peak memory', value: peakMegabytes, unit: 'MB', most: 300 },
    { label: 'Migrating 50,000 against 5,000: time', value: timeRatio, unit: 'times', most: 12 },
  ];
}

async function warc() {
  const { seconds, peakMegabytes } = await measureWarc();
  return [
    { label: 'Migrating a 2 GB WARC: time', value: seconds, unit: 's' },
    { label: 'Migrating a 2 GB WARC: peak memory', value: peakMegabytes, unit: 'MB', most: 400 },
  ];
}

/** @type {Part[]} */
export const STEADINESS = [
  { name: 'embedding', measure: embedAndRemove },
  { name: 'slides', measure: slideChanges },
  { name: 'banner-size', measure: bannerSize },
  { name: 'migrate', measure: migration },
  { name: 'warc', measure: warc },
  EXPORT,
  EXPORT_ADS,
];
