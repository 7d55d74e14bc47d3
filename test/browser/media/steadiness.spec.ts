import { startCensus } from '../../support/census.js';
import { expectColour } from '../../support/pixels.js';
import { image, slide, xml } from '../../support/presentor-xml.js';
import { BLUE, expect, GREEN, html, RED, test } from '../presentor/banner.js';
import { diagnostics, effect, MEDIA, MOVIES, oneSlide, players, swf } from './media.js';

test('slide changes leave players, nodes, listeners and contexts flat', async ({ page, open }) => {
  const count = await startCensus(page);
  // mpegts.js listens to its video's `progress` until one comes after `canplay`, and a small file may send none.
  async function census() {
    await page
      .locator('video')
      .evaluateAll((videos) => videos.forEach((video) => video.dispatchEvent(new Event('progress'))));
    return count();
  }
  const engine = '/movies/presentor/presentor.swf';
  await open(
    html(
      `<presentor-banner id="banner" src="${MEDIA}/every-kind.xml" engine="${engine}"></presentor-banner>`,
    ),
  );

  /** Every other round leaves each slide before it has loaded. The last ends on slide 3, with slide 1 loaded ahead. */
  async function censusAfter(rounds) {
    await page.evaluate(async (rounds) => {
      await window.banner.ready;
      window.banner.play();
      for (let round = rounds; round > 0; round--) {
        for (const nr of [1, 2, 3]) {
          window.banner.goTo(nr);
          if (round % 2) await window.banner.seek(0.1);
          await new Promise((resolve) => setTimeout(resolve, 50));
        }
      }
    }, rounds);
    await expect(page.locator('.video-controls')).toHaveCount(1);
    await expect(players(page).locator('canvas')).toHaveCount(3);
    await expect.poll(census).toMatchObject({ emulators: 3, webglContexts: 3, lostContexts: 0 });
    return census();
  }

  const before = await censusAfter(1);
  await censusAfter(4);
  const growth = async () => {
    const { nodes, listeners, audioContexts } = await census();
    return [nodes - before.nodes, listeners - before.listeners, audioContexts - 1].map((more) =>
      Math.max(more, 0),
    );
  };
  await expect.poll(growth).toEqual([0, 0, 0]);
  expect(
    await page.evaluate(() => window.banner.diagnostics.filter(({ severity }) => severity !== 'info')),
  ).toEqual([]);

  await page.evaluate(() => window.banner.remove());
  await expect.poll(census).toMatchObject({ emulators: 0, webglContexts: 0 });
});

test('few players wait for a slide of many movies', async ({ banner, page }) => {
  const items = [1, 2, 3, 4, 5, 6, 7].map((delay) =>
    swf(`${MOVIES}/clip.swf`, { delay, startX: delay * 30, duration: 0.5, oncomplete_invisible: true }),
  );
  await banner.load(oneSlide(items.join('')));
  await expect(players(page)).toHaveCount(4);
  expect((await banner.at(7.2)).find(RED).left).toBe(210);
  await expect(players(page)).toHaveCount(1);
});

test('a player that crashes stops neither the other movies nor the banner', async ({ banner, page }) => {
  const first =
    swf(`${MOVIES}/clip.swf`) +
    effect('query', 'x'.repeat(30), { startY: 150, duration: 30, oncomplete_invisible: true });
  await banner.load(xml(slide(first, 'nr="1"') + slide(image('green.png'), 'nr="2"')));
  expect((await banner.at(0.1)).find(BLUE).count).toBeGreaterThan(0);
  await players(page)
    .first()
    .locator('canvas')
    .evaluate((canvas) => {
      canvas.getContext('webgl2').drawElements = () => {
        // A plain Error would count as an extension's, and restart the movie.
        throw new WebAssembly.RuntimeError('unreachable');
      };
    });
  await banner.call('play');
  await expect
    .poll(() => diagnostics(banner))
    .toMatchObject([{ code: 'emulator-crashed', file: expect.stringContaining('clip.swf') }]);
  await expectColour(page, 150, 160, RED);
  await banner.call('seek', 59.9);
  await expectColour(page, 10, 10, GREEN);
});
