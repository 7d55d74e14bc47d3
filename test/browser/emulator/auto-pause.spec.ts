import { expect, test } from '../../support/fixtures.js';
import { call, expectResting, expectRunning, framesOf, HEAD, probe } from './probe.js';

const FAR_BELOW = 'position: absolute; top: 3000px';

test('a movie out of view rests and resumes where it was, while helpers run on', async ({ page, open }) => {
  await open(
    HEAD +
      probe('below', { style: FAR_BELOW }) +
      probe('tiny', { style: FAR_BELOW, width: 1, height: 1 }) +
      // This id also shadows document.hidden.
      probe('hidden', { style: `${FAR_BELOW}; visibility: hidden` }) +
      probe('undisplayed', { style: 'display: none' }) +
      probe('parked', { style: 'position: absolute; left: -9999px' }) +
      `<div style="height: 0; overflow: hidden">${probe('clipped')}</div>` +
      probe('humming', { style: FAR_BELOW }),
  );
  await expectRunning(page, 'humming');
  await call(page, 'humming', 'hum');
  // It started first, and may be resting by now. However busy the page, it has had its frames.
  await expect.poll(() => framesOf(page, 'below')).toBeGreaterThanOrEqual(30);
  await expectResting(page, 'below');
  const atRest = await page.evaluate(() => window.latest.below);

  // Four seconds: longer than anything but a lasting reason keeps a movie awake.
  await expectRunning(page, 'humming', 120);
  for (const id of ['tiny', 'hidden', 'undisplayed', 'parked', 'clipped']) await expectRunning(page, id);
  expect(await page.evaluate(() => window.latest.below)).toEqual(atRest);

  const resumed = await page.evaluate(() => {
    const { onFrame } = window;
    const first = new Promise((resolve) => {
      window.onFrame = (name, frames, timer) => {
        onFrame(name, frames, timer);
        if (name === 'below') resolve({ frames, timer });
      };
    });
    window.scrollTo(0, 3000);
    return first;
  });
  expect(resumed.frames).toBe(atRest.frames + 1);
  expect(resumed.timer - atRest.timer).toBeLessThan(3000);
});

test('a hidden tab rests, while a movie that is called or may not rest runs without its timers', async ({
  page,
  open,
}) => {
  // A hidden tab gets no animation frames, and its timers crawl.
  await page.addInitScript(() => {
    const { requestAnimationFrame, setInterval } = window;
    const isHidden = () => document.visibilityState === 'hidden';
    const isOurs = () => new Error().stack.includes('/afterflash/');
    window.requestAnimationFrame = (callback) =>
      isHidden() && isOurs() ? 0 : requestAnimationFrame(callback);
    window.setInterval = (callback, delay) => setInterval(() => isHidden() || callback(), delay);
  });
  await open(HEAD + probe('shown') + probe('sleepless', { params: { 'data-pause-out-of-view': 'false' } }));
  await expectRunning(page, 'shown');
  // A headless browser has no way to hide a tab.
  await page.evaluate(() => {
    Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expectResting(page, 'shown');
  await expectRunning(page, 'sleepless', 30);
  await call(page, 'shown', 'frames');
  await expectRunning(page, 'shown');
});

test('on a very long page, the movies in view start first and the far ones wait for the visitor', async ({
  page,
  open,
}) => {
  const ids = Array.from({ length: 36 }, (_, index) => `movie${index}`);
  const row = (id, index) =>
    probe(id, { style: `position: absolute; top: ${(ids.length - 1 - index) * 1000}px` });
  await open(HEAD + ids.map(row).join(''));
  const started = () => page.evaluate(() => Object.keys(window.latest));
  await expect.poll(async () => (await started()).length, { timeout: 70_000 }).toBe(32);
  expect((await started()).indexOf('movie35')).toBeLessThan(16);
  await expectResting(page, 'movie0');
  const waiting = await page.evaluate((all) => all.filter((id) => !window.latest[id]), ids);
  expect(waiting).toHaveLength(4);
  await page.locator(`#${waiting[0]}`).scrollIntoViewIfNeeded();
  await expectRunning(page, waiting[0]);
});
