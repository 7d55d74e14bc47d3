import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { PNG } from 'pngjs';
import { CHROMIUM_ARGUMENTS, findChromium } from '../browsers.js';
import { readTable } from './cases.js';

/** @import { Case } from './cases.js' */
/** @import { Browser, Page } from '@playwright/test' */

/**
 * @typedef {object} Drawing
 * @property {number} ink The largest share of a movie's stage that is not of that stage's commonest colour.
 * @property {string[]} fetched The site's files that Afterflash and the movies loaded.
 */

export const COMMAND = fileURLToPath(new URL('../../dist/cli/afterflash.js', import.meta.url));

const STAGES = 'afterflash-player, [aria-roledescription="carousel"]';
const COVER = 'afterflash-status:not([state="playing"])';
/** A spinner or a line that says "Loading" has less. */
const MIN_INK = 0.02;
const MIN_STAGE = 8;
/** How long a page is watched after its last download: when it has drawn, when it has no stage, and otherwise. */
const QUIET_MS = { drawn: 3000, none: 3000, blank: 8000 };
/** A whole page is watched for longer, since what it loads decides how its copies are broken. */
const WHOLE_PAGE_MS = 25_000;
const PAGE_MS = 40_000;
const MAX_AWAITED = 12;
const AT_ONCE = 3;

/** Runs in each frame. Without a GPU, drawing takes most of the time, and movies keep their pace with fewer frames. */
function drawSeldom() {
  const request = requestAnimationFrame.bind(window);
  const pause = setTimeout.bind(window);
  window.requestAnimationFrame = (callback) => Number(pause(() => request(callback), 150));
  window.cancelAnimationFrame = clearTimeout.bind(window);
}

/** @param {Buffer} picture */
function inkOf(picture) {
  const { data } = PNG.sync.read(picture);
  const counts = new Uint32Array(2 ** 12);
  for (let at = 0; at < data.length; at += 4) {
    const pixel = data.readUInt32BE(at);
    const colour = ((pixel >>> 20) & 0xf00) | ((pixel >>> 16) & 0xf0) | ((pixel >>> 12) & 0xf);
    counts[colour] = (counts[colour] ?? 0) + 1;
  }
  return 1 - Math.max(...counts) / (data.length / 4);
}

/**
 * Undefined if no movie has a stage.
 * @param {Page} page
 */
async function inkOfStages(page) {
  const stages = await Promise.all(page.frames().map((frame) => frame.locator(STAGES).elementHandles()));
  let ink;
  for (const stage of stages.flat()) {
    const box = await stage.boundingBox();
    if (!box || Math.min(box.width, box.height) < MIN_STAGE) continue;
    const isCovered = await stage.evaluate(
      (it, cover) => /** @type {Element} */ (it).closest('afterflash-movie')?.querySelector(cover) != null,
      COVER,
    );
    ink = Math.max(ink ?? 0, isCovered ? 0 : inkOf(await page.screenshot({ clip: box })));
    if (ink >= MIN_INK) break;
  }
  return ink;
}

/**
 * @param {Page} page
 * @param {string} origin
 * @param {Case} it
 * @returns {Promise<Drawing>}
 */
async function watch(page, origin, { page: path, damage }) {
  const start = performance.now();
  let lastDownload = start;
  const fetched = new Set();
  page.on('response', (response) => {
    const file = decodeURIComponent(new URL(response.url()).pathname.slice(1));
    if (!response.ok() || fetched.has(file)) return;
    // A slideshow never stops loading pictures.
    if (fetched.size < MAX_AWAITED) lastDownload = performance.now();
    if (response.request().resourceType() === 'fetch') fetched.add(file);
  });
  await page.addInitScript(drawSeldom);
  await page.goto(`${origin}/${encodeURI(path)}`, { waitUntil: 'domcontentloaded' });
  if (!damage) await delay(WHOLE_PAGE_MS);
  for (;;) {
    await delay(2000);
    const quiet = performance.now() - lastDownload;
    const isLate = performance.now() - start > PAGE_MS;
    if (quiet < QUIET_MS.drawn && !isLate) continue;
    // A stage may go away while it is looked at, or lie outside the window.
    const ink = await inkOfStages(page).catch(() => 0);
    const seen = ink === undefined ? 'none' : ink >= MIN_INK ? 'drawn' : 'blank';
    if (quiet >= QUIET_MS[seen] || isLate)
      return { ink: ink ?? 0, fetched: [...fetched].filter((file) => !file.startsWith('afterflash/')) };
  }
}

/** What Chromium draws of each page under `afterflash serve`. It is kept in a folder, so each page is opened once. */
export class Drawings {
  /** @type {Promise<Browser> | undefined} */
  #browser;
  #folder;
  #deadline;
  /** Where the share of ink misleads: an error message that fills a stage, or a logo that is all there is to see. */
  #labels = new Map(readTable('labels.tsv').map(([name, label]) => [name, label === 'plays']));

  /**
   * @param {string} work
   * @param {number} deadline No page is opened after this time.
   */
  constructor(work, deadline) {
    this.#folder = join(work, 'drawn');
    this.#deadline = deadline;
    mkdirSync(this.#folder, { recursive: true });
  }

  /**
   * @param {Case} it
   * @returns {Drawing | undefined}
   */
  get({ name }) {
    const file = join(this.#folder, `${name}.json`);
    return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  }

  /** @param {Case} it */
  plays(it) {
    return this.#labels.get(it.name) ?? (this.get(it)?.ink ?? 0) >= MIN_INK;
  }

  /** @param {Case[]} cases */
  async drawAll(cases) {
    const waiting = cases.filter((it) => !this.get(it));
    const work = async () => {
      for (let it; performance.now() < this.#deadline && (it = waiting.shift());) {
        const { name } = it;
        await this.#draw(it).catch((error) =>
          console.error(`${name} is left for the next run: ${error.message}`),
        );
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  }

  /** @param {Case} it */
  async #draw(it) {
    const { name, root } = it;
    this.#browser ??= chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGUMENTS });
    const page = await (await this.#browser).newPage({ viewport: { width: 1100, height: 900 } });
    const server = spawn(process.execPath, [COMMAND, 'serve', root, '--port', '0'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    try {
      /** @type {string} */
      const origin = await new Promise((resolve, reject) => {
        server.stdout.on('data', (text) => {
          const [address] = /http:\/\/[\w.]+:\d+/.exec(String(text)) ?? [];
          if (address) resolve(address);
        });
        server.on('exit', () => reject(new Error('`afterflash serve` did not start.')));
      });
      // These pages name dead hosts, and their authors' own machines.
      await page.route(
        (url) => url.origin !== origin,
        (route) => route.abort(),
      );
      const drawing = await watch(page, origin, it);
      await page.screenshot({ path: join(this.#folder, `${name}.png`) });
      writeFileSync(join(this.#folder, `${name}.json`), JSON.stringify(drawing));
    } finally {
      server.kill();
      await page.close();
    }
  }

  async close() {
    await (await this.#browser)?.close();
  }
}
