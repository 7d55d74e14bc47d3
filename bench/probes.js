import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium, moveWindowFromPointer } from '../scripts/browsers.js';
import { readPicture } from '../test/support/pixels.js';
import { root, startSite } from '../test/support/server.js';

/**
 * @typedef {object} Trial
 * @property {import('@playwright/test').Browser} browser
 * @property {import('@playwright/test').Page} page
 * @property {import('../test/support/server.js').Site} site
 * @property {() => Promise<unknown>} open Goes to the site's index page.
 */

const CPU_WINDOW_SECONDS = 5;

/** @param {number[]} values At least one. */
export function median(values) {
  return /** @type {number} */ (values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]);
}

/**
 * Runs one sample in a browser of its own, so that nothing is cached.
 * @template T
 * @param {import('../test/support/server.js').Files} files
 * @param {(trial: Trial) => Promise<T>} sample
 */
export async function withColdBrowser(files, sample) {
  const site = await startSite();
  site.mount('/', join(root, 'bench/movies'));
  site.add(files);
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGUMENTS });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await moveWindowFromPointer(page);
    page.setDefaultTimeout(180_000);
    // The browser's own start-up is not the page's cost.
    await sleep(1000);
    return await sample({ browser, page, site, open: () => page.goto(site.url('/index.html')) });
  } finally {
    await browser.close();
    await site.close();
  }
}

/**
 * Seconds from the navigation until the screen shows something dark near its top left corner.
 * @param {Trial} trial
 */
export async function secondsToFirstPicture({ page, open }) {
  const devtools = await page.context().newCDPSession(page);
  /** @type {Promise<number>} */
  const shown = new Promise((resolve) => {
    devtools.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
      if (readPicture(Buffer.from(data, 'base64')).at(3, 3)[1] < 128)
        resolve(/** @type {number} */ (metadata.timestamp));
      else void devtools.send('Page.screencastFrameAck', { sessionId });
    });
  });
  await devtools.send('Page.startScreencast', { format: 'png', maxWidth: 160, maxHeight: 90 });
  await open();
  const timeout = sleep(120_000, undefined, { ref: false }).then(() =>
    Promise.reject(new Error('Nothing was drawn.')),
  );
  const shownAt = await Promise.race([shown, timeout]);
  await devtools.send('Page.stopScreencast');
  return shownAt - (await page.evaluate(() => performance.timeOrigin)) / 1000;
}

/**
 * The gzipped size of every script and WebAssembly file that the page has asked for.
 * @param {Trial} trial
 */
export async function codeMegabytes({ site }) {
  const code = new Set(site.requests.filter((path) => /\.(js|wasm)$/.test(path)));
  let bytes = 0;
  for (const path of code) bytes += gzipSync(await (await fetch(site.url(path))).arrayBuffer()).length;
  return bytes / 1e6;
}

/**
 * The function that it returns gives the cores that all of the browser's processes have used since its last call.
 * @param {Trial} trial
 */
export async function cpuMeter({ browser }) {
  const devtools = await browser.newBrowserCDPSession();
  /** @type {{ at: number, times: Map<number, number> }} */
  let before = { at: 0, times: new Map() };
  return async () => {
    const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
    const at = performance.now() / 1000;
    const used = processInfo.reduce((sum, { id, cpuTime }) => sum + cpuTime - (before.times.get(id) ?? 0), 0);
    const cores = used / (at - before.at);
    before = { at, times: new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime])) };
    return cores;
  };
}

/**
 * The cores in use once the page has settled.
 * @param {Trial} trial
 * @param {number} settleSeconds
 */
export async function coresInUse(trial, settleSeconds) {
  const coresSinceLastReading = await cpuMeter(trial);
  await sleep(settleSeconds * 1000);
  await coresSinceLastReading();
  await sleep(CPU_WINDOW_SECONDS * 1000);
  return coresSinceLastReading();
}
