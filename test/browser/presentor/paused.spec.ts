import { item } from '../../support/presentor-xml.js';
import { picture } from '../../support/pixels.js';
import { BLACK, expect, html, RED, slide, test, text, xml } from './banner.js';

test('a movie that a picked slide must catch up with is unseen until it is sharp', async ({
  banner,
  page,
}) => {
  const movie = item('swf', { filename: '/movies/banner-items/clip.swf', intime: 5, duration: 30 });
  await banner.load(xml(slide(text('First')) + slide(movie), { buttonmenu: true }));
  await page.evaluate(() => {
    const canvasesIn = (root) =>
      [...root.querySelectorAll('*')].flatMap((it) =>
        it.shadowRoot ? canvasesIn(it.shadowRoot) : it.localName === 'canvas' ? it : [],
      );
    window.smallFrames = new Set();
    // A timer, because the movie catches up between timers.
    setInterval(() => {
      for (const canvas of canvasesIn(document))
        if (canvas.width < 100) window.smallFrames.add(canvas.checkVisibility({ opacityProperty: true }));
    });
  });
  await page.getByRole('button', { name: 'Slide 2' }).click();
  await expect.poll(async () => (await banner.shot()).find(RED).count).toBe(400);
  expect(await page.evaluate(() => [...window.smallFrames])).not.toContain(true);
});

test('a built-in effect stands at the same height in a page without a doctype', async ({ page, open }) => {
  const effect = item('texteffect', {
    showtext: 'High',
    startY: 50,
    'parameters rescale="3"': 'lettercolor=0',
  });
  const standard = html('<presentor-banner id="banner" src="contents.xml" paused></presentor-banner>');
  const tops = [];
  for (const markup of [standard, standard.replace('<!doctype html>', '')]) {
    await open(markup, { 'contents.xml': xml(slide(effect)) });
    await page.evaluate(() => window.banner.seek(3));
    tops.push((await picture(page.locator('presentor-banner'))).find(BLACK).top);
  }
  expect(tops[0]).toBeGreaterThan(50);
  expect(tops[1]).toBe(tops[0]);
});
