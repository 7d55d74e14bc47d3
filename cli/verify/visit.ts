import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserContext, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { encodePath } from '../../runtime/archive/paths.js';
import { messageOf } from '../../runtime/diagnostics.js';
import type { Entry, Verification } from '../survey/entries.js';
import { PageLog } from './page-log.js';
import { ignorePointer } from './chromium.js';

export const VIEWPORT = { width: 1024, height: 768 };

/** Covers a movie before its first frame, and after it has failed. */
const COVER = 'afterflash-status:not([state="playing"])';
/** These exist only while a movie or a banner is playing. */
const STAGES = 'afterflash-player, afterflash-light, [aria-roledescription="carousel"]';
const MIN_STAGE = 8;
const MAX_STAGES = 8;

const PAGE_MS = 40_000;
/** How long a stage may stay blank, and a page without one stay quiet, after its last download. */
const BLANK_MS = 6000;
const QUIET_MS = 700;
const POLL_MS = 200;

export interface Visit {
  entry: Entry;
  /** The movies and banners that the page is known to show. */
  shown: Entry[];
  root: string;
  realPath: (name: string) => string;
}

/** Whether a picture is of one colour, and that only a background's. Its edge may be blended with the page. */
function isBlank(picture: Buffer, backgrounds: readonly string[]): boolean {
  const { width, height, data } = PNG.sync.read(picture);
  const first = data.readUInt32BE((width + 1) * 4);
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) if (data.readUInt32BE((y * width + x) * 4) !== first) return false;
  }
  return backgrounds.includes(`#${(first >>> 8).toString(16).padStart(6, '0')}`);
}

async function lookAtStages(
  page: Page,
  backgrounds: string[],
): Promise<'drew' | 'blank' | 'hidden' | 'none'> {
  const stages = (
    await Promise.all(page.frames().map((frame) => frame.locator(STAGES).elementHandles()))
  ).flat();
  let seen: 'blank' | 'hidden' | 'none' = stages.length > 0 ? 'hidden' : 'none';
  for (const stage of stages.slice(0, MAX_STAGES)) {
    const box = await stage.boundingBox();
    if (!box || Math.min(box.width, box.height) < MIN_STAGE || box.x + box.width <= 0) continue;
    seen = 'blank';
    if (
      await stage.evaluate(
        (it, cover) => (it as Element).closest('afterflash-movie')?.querySelector(cover) != null,
        COVER,
      )
    )
      continue;
    if (!isBlank(await stage.screenshot(), backgrounds)) return 'drew';
  }
  return seen;
}

async function waitForPicture(
  page: Page,
  log: PageLog,
  { shown }: Visit,
): Promise<Pick<Verification, 'drew' | 'hasFlash'>> {
  const backgrounds = ['#ffffff', ...shown.flatMap(({ background }) => background ?? [])];
  let since = performance.now();
  for (let before = ''; ; await delay(POLL_MS)) {
    // A frame or a stage may go away while it is looked at.
    const seen = await lookAtStages(page, backgrounds).catch((error: unknown) => {
      if (page.isClosed()) throw error;
      return before;
    });
    if (seen === 'drew') return { drew: true, hasFlash: true };
    if (seen !== before) [before, since] = [seen, performance.now()];
    const waited = Math.min(log.quietFor, performance.now() - since);
    const isExpected = seen === 'blank' || (seen === 'none' && shown.length > 0 && !log.hasFailure);
    if (waited < (isExpected ? BLANK_MS : QUIET_MS)) continue;
    return {
      drew: false,
      hasFlash: seen === 'blank' || log.hasFailure || (seen === 'none' && shown.length > 0),
    };
  }
}

/** A page that we made is only as large as its movie. */
function screenshot(page: Page, { kind, width, height }: Entry): Promise<Buffer> {
  const hasSize = kind !== 'page' && width! >= MIN_STAGE && height! >= MIN_STAGE;
  return page.screenshot(hasSize ? { clip: { x: 0, y: 0, width: width!, height: height! } } : {});
}

/** Opens a page and says what it did. A page that hangs or crashes is a result too. */
export async function visit(
  context: BrowserContext,
  plan: Visit,
): Promise<{ verification: Verification; picture?: Buffer; loaded: ReadonlySet<string> }> {
  const page = await context.newPage();
  const log = new PageLog(plan.root);
  const closeAll = (): Promise<unknown> => Promise.allSettled(context.pages().map((it) => it.close()));
  let isLate = false;
  const deadline = setTimeout(() => {
    isLate = true;
    void closeAll();
  }, PAGE_MS);
  let seen: Pick<Verification, 'drew' | 'hasFlash'> = { drew: false };
  let picture: Buffer | undefined;
  try {
    page.setDefaultTimeout(0);
    await ignorePointer(await context.newCDPSession(page));
    await log.watch(page);
    await page.goto(plan.root + encodePath(plan.entry.page!), { waitUntil: 'domcontentloaded' });
    seen = await waitForPicture(page, log, plan);
    // At their first picture, most banners are still in their entrance and have more to load.
    if (seen.drew && plan.shown.length > 0) await delay(2 * QUIET_MS);
    picture = await screenshot(page, plan.entry);
  } catch (error) {
    if (!context.browser()?.isConnected()) throw error;
    const reason = isLate
      ? `it was still busy after ${PAGE_MS / 1000} seconds`
      : messageOf(error).split('\n')[0];
    log.addError(`The page could not be watched to the end: ${reason}.`);
  } finally {
    clearTimeout(deadline);
    await closeAll();
  }
  return { verification: { ...seen, ...log.findings(plan.realPath) }, picture, loaded: log.loaded };
}
