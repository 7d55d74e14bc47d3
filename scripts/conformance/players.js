import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { startSite } from '../../test/support/server.js';
import { CHROMIUM_ARGUMENTS, findChromium, moveWindowFromPointer } from '../browsers.js';

/** @import { TestCase } from './cases.js' */
/** @typedef {keyof typeof HEADS} Side */
/** @typedef {Awaited<ReturnType<typeof startPlayers>>} Players */

/**
 * @typedef {Pick<TestCase, 'ticks' | 'tickMilliseconds' | 'renderer' | 'quality' | 'hasSound'> & {
 *   hidesFonts?: boolean,
 *   extensions?: 'all' | 'none',
 * }} PlayOptions
 */

/**
 * `name` is the movie's folder.
 * @typedef {PlayOptions & Pick<TestCase, 'name' | 'stage'> & { file?: string, pictures: { tick: number }[] }} Playable
 */

/**
 * What the page is told to play.
 * @typedef {PlayOptions & {
 *   url: string,
 *   base: string,
 *   width: number,
 *   height: number,
 *   loadWait: number,
 *   frameMilliseconds: number,
 *   pictureTicks: number[],
 * }} Movie
 */

/**
 * @typedef {object} Played
 * @property {string[]} traces
 * @property {Record<number, string | undefined>} pictures Data URLs, by tick.
 * @property {string[]} [complaints] Our player's diagnostics.
 * @property {string} [failure]
 */

const CASE_SECONDS = 40;
/** Stock's movies share one core, which never gives memory back. */
const MOVIES_A_PAGE = 200;

const HEADS = {
  ours: '<script src="/afterflash.js"></script>',
  stock: `<script>window.RufflePlayer = { config: { autoplay: 'on', splashScreen: false, unmuteOverlay: 'hidden' } }</script>
    <script src="/npm/@ruffle-rs/ruffle/ruffle.js"></script>`,
};

/** Some movies name other hosts and ports. They reach nothing but this server. */
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:; form-action 'none'";

/**
 * One page for each side, which plays movie after movie, so that each compiles the emulator once.
 * @param {string} folder
 */
export async function startPlayers(folder) {
  const site = await startSite();
  site.mount('/swfs/', folder);
  site.headers['content-security-policy'] = POLICY;
  const driver = await readFile(new URL('page.js', import.meta.url), 'utf8');
  for (const [side, head] of Object.entries(HEADS))
    site.add({
      [`${side}.html`]: `<!doctype html><script>${driver}</script>${head}<body style="margin: 0">`,
    });
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGUMENTS });
  /** @type {Partial<Record<Side, Awaited<ReturnType<typeof openTab>>>>} */
  const tabs = {};

  /** @param {Side} side */
  async function openTab(side) {
    const tab = { page: await browser.newPage(), played: 0, broken: false };
    await moveWindowFromPointer(tab.page);
    tab.page.on('pageerror', () => (tab.broken = true));
    await tab.page.goto(site.url(`/${side}.html`));
    return tab;
  }

  /**
   * `loadWait` is how many milliseconds a loaded file gets to take effect.
   * @param {Side} side
   * @param {Playable} playable
   * @param {number} loadWait
   * @returns {Promise<Played>}
   */
  async function play(side, { name, file = 'test.swf', pictures, stage, ...options }, loadWait) {
    const { width, height, frameRate } = await stage();
    const base = site.url(`/swfs/${name.split('/').map(encodeURIComponent).join('/')}/`);
    const movie = {
      ...options,
      ...{ url: base + encodeURIComponent(file), base, width, height, loadWait },
      frameMilliseconds: 1000 / frameRate,
      pictureTicks: pictures.map(({ tick }) => tick),
    };
    const tab = (tabs[side] ??= await openTab(side));
    const timer = new AbortController();
    try {
      return await Promise.race([
        tab.page.evaluate(
          ([side, movie]) => window.playCase(side, movie),
          /** @type {const} */ ([side, movie]),
        ),
        sleep(1000 * CASE_SECONDS, undefined, timer).then(() => Promise.reject(new Error('It never ended.'))),
      ]);
    } catch (error) {
      tab.broken = true;
      return { traces: [], pictures: {}, failure: /** @type {Error} */ (error).message.split('\n')[0] };
    } finally {
      timer.abort();
      if (tab.broken || ++tab.played >= MOVIES_A_PAGE) {
        delete tabs[side];
        await tab.page.context().close();
      }
    }
  }

  return { play, close: () => browser.close().then(() => site.close()) };
}
