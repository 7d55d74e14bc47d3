import AxeBuilder from '@axe-core/playwright';
import { PNG } from 'pngjs';
import { bannerXml, movie, square } from '../../unit/cli/support/movies.js';
import { expect, test } from './workspace.js';

/** The colours just inside the top left and bottom right corners. */
async function corners(locator) {
  const { data, width, height } = PNG.sync.read(await locator.screenshot());
  return [2 * width + 2, (height - 2) * width - 3].map((at) => data.toString('hex', at * 4, at * 4 + 3));
}

test('a folder of banners becomes a portfolio in which a visitor never loses their place', async ({
  page,
  site,
  workspace,
}) => {
  const odd = `zz "<i>#1 & 50%+é_728x90.swf`;
  const drawing = (width, height) =>
    movie({ width, height, background: '#0000ff', tags: [square('#ff0000', 20)] });
  workspace.write('ads', {
    ...Object.fromEntries(
      Array.from({ length: 130 }, (_, index) => [
        `many/ad${index}.xml`,
        bannerXml(['text', '']).replace('200', 400 + index),
      ]),
    ),
    'many/ad7.xml': bannerXml(['text', '', '<showtext>Le Café</showtext>']),
    [`z/${odd}`]: drawing(728, 90),
    'z/zzz.swf': drawing(200, 100),
    'z/test.html': '<body bgcolor="#00ff00"><h1>Test</h1><embed src="zzz.swf" width="200" height="100">',
  });
  await workspace.run('migrate', 'ads', 'out', '--title', '<b>Our</b> work');
  site.mount('/out/', workspace.path('out'));
  await page.setViewportSize({ width: 390, height: 700 });
  await page.goto(site.url('/out/index.html'));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Our</b> work');
  await expect(page.getByRole('status')).toHaveText('132 banners');
  await expect(page.locator('li')).toHaveCount(120);

  await page.getByRole('searchbox').fill('CAFE');
  await expect(page.locator('h3')).toHaveText(['ad7']);
  expect((await new AxeBuilder({ page }).options({ iframes: false }).analyze()).violations).toEqual([]);
  await page.getByRole('searchbox').fill('');
  await page.locator('#end').scrollIntoViewIfNeeded();
  const link = page.getByRole('link', { name: '728 × 90' });
  await link.scrollIntoViewIfNeeded();
  await expect
    .poll(() => corners(page.locator('li', { has: link }).locator('canvas')))
    .toEqual(['ff0000', '0000ff']);
  const top = await page.evaluate(() => scrollY);
  await link.click();

  const stage = page.locator('#stage');
  await expect.poll(() => corners(stage)).toEqual(['ff0000', '0000ff']);
  const { width, height } = await stage.boundingBox();
  expect([width, width / height]).toEqual([366, expect.closeTo(728 / 90, 1)]);
  const played = await stage.locator('iframe').elementHandle();
  await page.getByRole('button', { name: 'Replay' }).click();
  expect(await played.evaluate((frame) => frame.isConnected)).toBe(false);
  await page.reload();
  await expect(page.locator('#name')).toHaveText('zz "<i>#1 & 50%+é');

  // This one has a page of its own, of which only the movie shows.
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.locator('#position')).toHaveText('132 of 132');
  await expect.poll(() => corners(stage)).toEqual(['ff0000', '0000ff']);
  await page.goBack();
  await expect(stage).toBeHidden();
  expect(await page.evaluate(() => [scrollY, document.documentElement.scrollWidth])).toEqual([top, 390]);
});
