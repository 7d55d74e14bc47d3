import { writeFileSync } from 'node:fs';
import { findOnPath } from '../../../scripts/browsers.js';
import { expect, test as base } from '../../support/fixtures.js';
import { HEAD, testLikeChromium } from '../../support/other-browser.js';
import { readPicture, shareDiffering } from '../../support/pixels.js';
import { listenToSpeakers } from '../../support/speakers.js';
import { probe } from '../emulator/probe.js';
import { startWebKit } from './webkit.js';

const test = base.extend({
  webKit: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const webKit = await startWebKit();
      await use(webKit);
      await webKit.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  other: async ({ webKit }, use) => {
    await use(webKit);
    await webKit.goto('about:blank');
  },
});

const isInstalled = ['WebKitWebDriver', 'Xvfb'].every((command) => findOnPath([command]));
test.skip(!process.env.CI && !isInstalled, 'WebKitWebDriver or Xvfb is not installed.');
test.describe.configure({ mode: 'default', timeout: 180_000 });

testLikeChromium(test, 'WebKit');

test('WebKit draws device text as Chromium does', async ({ page, other, site }) => {
  const lines = [
    ['Sans Ag', '_sans', 60, 0, 0],
    ['Serif Ag', '_serif', 60, 0, 80],
    ['Mono Ag', '_typewriter', 60, 0, 160],
    ['Привет 中文 かな', '_sans', 50, 0, 240],
  ];
  site.add({
    'index.html': `${HEAD}${probe('movie', { data: '/movies/text/text.swf', width: 600, height: 400 })}<script>
      function onReady() {
        setTimeout(() => (window.sizes = ${JSON.stringify(lines)}.map((line) => movie.write(...line))));
      }</script>`,
  });
  const draw = async (browser, index) => {
    await browser.goto(site.url('/index.html'));
    await expect.poll(() => browser.evaluate(() => window.sizes), { timeout: 90_000 }).toBeTruthy();
    let shown;
    await expect(async () => {
      const bytes = await browser.screenshot({ clip: { x: 0, y: 0, width: 600, height: 400 } });
      writeFileSync(test.info().outputPath(`${['chromium', 'webkit'][index]}.png`), bytes);
      shown = readPicture(bytes);
      expect(shown.find('#000000').bottom).toBeGreaterThan(270);
    }).toPass();
    return { shown, widths: await browser.evaluate(() => window.sizes.map(([width]) => width)) };
  };
  const [chromium, webKit] = await Promise.all([page, other].map(draw));
  expect(webKit.widths).toEqual(chromium.widths);
  for (const [text, , , x, y] of lines) {
    const line = { x, y, width: 600, height: 80 };
    expect.soft(shareDiffering([chromium.shown, webKit.shown], line), text).toBeLessThan(0.01);
  }
  expect(await other.evaluate(() => window.problems)).toEqual([]);
});

/** Reports to the server, because a script that the driver runs counts as a gesture. */
const reportToServer = (heard) => void fetch(`/heard?${encodeURIComponent(JSON.stringify(heard))}`);

test('WebKit keeps a movie silent until a click, and then it is heard', async ({ other, site }) => {
  let heard = {};
  site.add({
    heard(request, response) {
      heard = JSON.parse(decodeURIComponent(request.url.split('?')[1]));
      response.end();
    },
    'index.html': `${HEAD}<script>
      (${listenToSpeakers})(${reportToServer}, 100);
      function onFrame(name, frames) { if (frames === 2) setTimeout(() => movie.hum()); }
    </script>${probe('movie')}`,
  });
  await other.goto(site.url('/index.html'));
  await expect.poll(() => heard, { timeout: 90_000 }).toMatchObject({ peak: 0, hint: 'Click for sound' });
  await other.click(700, 500);
  await expect.poll(() => heard.peak, { intervals: [50] }).toBeCloseTo(0.3, 2);
  await expect.poll(() => heard.hint).toBeUndefined();
});
