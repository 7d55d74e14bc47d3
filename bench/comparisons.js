import { startCensus } from '../test/support/census.js';
import { POSTER } from './export.js';
import { moviePage, PANNING_BANNER, photo } from './pages.js';
import { codeMegabytes, coresInUse, median, secondsToFirstPicture, withColdBrowser } from './probes.js';

/** @import { Side } from './pages.js' */

/**
 * @typedef {object} Comparison
 * @property {string} name
 * @property {(side: Side) => Promise<number[]>} sample
 * @property {{ label: string, unit: string, ratio?: number, most?: number }[]} rows
 */

const MOVIE_COUNT = 24;
const CALL_COUNT = 20_000;

/** @param {Side} side */
function banner(side) {
  const movie = side === 'ours' ? '/movies/presentor/presentor.swf' : 'slideshow.swf';
  const files = {
    'index.html': moviePage(side, { movie, width: 900, height: 300 }),
    'contents.xml': PANNING_BANNER,
    'photo.png': photo(),
  };
  return withColdBrowser(files, async (trial) => {
    const seconds = await secondsToFirstPicture(trial);
    const cores = await coresInUse(trial, 4);
    return [await codeMegabytes(trial), seconds, cores];
  });
}

/**
 * @param {string} movie
 * @returns {Comparison['sample']}
 */
function oneMovie(movie) {
  return (side) =>
    withColdBrowser({ 'index.html': moviePage(side, { movie }) }, async (trial) => [
      await secondsToFirstPicture(trial),
      await codeMegabytes(trial),
    ]);
}

/**
 * @param {string} movie
 * @param {string} [style]
 * @returns {Comparison['sample']}
 */
function manyMovies(movie, style) {
  return (side) =>
    withColdBrowser(
      { 'index.html': moviePage(side, { movie, count: MOVIE_COUNT, style }) },
      async (trial) => {
        const census = await startCensus(trial.page);
        await trial.open();
        // Locators see into the shadow roots of both sides.
        await trial.page
          .locator('canvas')
          .nth(MOVIE_COUNT - 1)
          .waitFor({ state: 'attached' });
        const cores = await coresInUse(trial, 10);
        return [cores, (await census()).lostContexts];
      },
    );
}

/** @param {Side} side */
function calls(side) {
  const script = `var app = { total: 0, ready: function () { app.isReady = true; },
    receive: function (number, text) { app.total += text.length; } };`;
  return withColdBrowser(
    { 'index.html': moviePage(side, { movie: 'caller.swf', script }) },
    async ({ page, open }) => {
      await open();
      await page.waitForFunction(() => window.app.isReady);
      const times = [];
      for (let round = 0; round < 15; round++) {
        const milliseconds = await page.evaluate((count) => {
          window.app.total = 0;
          const start = performance.now();
          /** @type {HTMLElement & { callPage(count: number): void }} */ (
            document.getElementById('movie0')
          ).callPage(count);
          const end = performance.now();
          if (window.app.total !== count * 'payload'.length) throw new Error('Calls were lost.');
          return end - start;
        }, CALL_COUNT);
        times.push(milliseconds);
        await page.waitForTimeout(100);
      }
      return [median(times)];
    },
  );
}

const lostContexts = { label: '  WebGL contexts lost', unit: '', most: 0 };

/**
 * Each sample gives one figure a row. `ratio` is the most that ours may be of stock's, and `most` an outright limit.
 * @type {Comparison[]}
 */
export const COMPARISONS = [
  {
    name: 'banner',
    sample: banner,
    rows: [
      { label: 'Native banner: code downloaded, gzipped', unit: 'MB', ratio: 0.02 },
      { label: 'Native banner: time to the first picture', unit: 's', ratio: 0.2 },
      { label: 'Native banner: CPU while a photo pans', unit: 'cores', ratio: 0.5 },
    ],
  },
  {
    name: 'start',
    sample: oneMovie('advert.swf'),
    rows: [
      { label: 'One movie: time to its first frame, cold', unit: 's', ratio: 0.9 },
      { label: 'One movie: code downloaded, gzipped', unit: 'MB' },
    ],
  },
  POSTER,
  {
    name: 'in-view',
    sample: manyMovies('advert.swf'),
    rows: [{ label: '24 movies in view: CPU', unit: 'cores', ratio: 0.5 }, lostContexts],
  },
  {
    name: 'in-view-filters',
    sample: manyMovies('glowing-advert.swf'),
    rows: [{ label: '24 movies with a filter in view: CPU', unit: 'cores' }, lostContexts],
  },
  {
    name: 'long-page',
    sample: manyMovies('advert.swf', 'span { display: block; height: 400px }'),
    rows: [{ label: '24 movies down a long page: CPU', unit: 'cores', ratio: 0.3 }],
  },
  {
    name: 'calls',
    sample: calls,
    rows: [{ label: '20,000 ExternalInterface calls to the page', unit: 'ms', ratio: 2.5 }],
  },
];
