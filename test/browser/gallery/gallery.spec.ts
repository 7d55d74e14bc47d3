import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { EFFECT_NAMES } from '../../../samples/effect-names.js';
import { test as base, expect } from '../../support/fixtures.js';
import { picture } from '../../support/pixels.js';
import { root } from '../../support/server.js';
import { createWorkspace } from '../../unit/cli/support/command.js';

const test = base.extend({
  /** The gallery's URL, served as `npm start` serves it. */
  gallery: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const workspace = createWorkspace();
      await use(await workspace.serve([join(root, 'samples'), '--port', '0']));
      workspace.remove();
    },
    { scope: 'worker' },
  ],

  /** The paths that failed, and the URLs outside the gallery. */
  strays: async ({ page, gallery }, use) => {
    const strays = [];
    page.on('request', (request) => {
      if (!request.url().replace('blob:', '').startsWith(gallery)) strays.push(request.url());
    });
    page.on(
      'response',
      (response) => response.status() >= 400 && strays.push(new URL(response.url()).pathname),
    );
    await use(strays);
  },
});

/** The old page's presentor.swf is lost on purpose, and the browser says so. */
const LOST_MOVIE = { strays: ['/meridian/presentor.swf'], complaints: [expect.stringContaining('404')] };

const standAt = (banner, nr, seconds) =>
  banner.evaluate(
    async (element, [nr, seconds]) => {
      element.pause();
      await element.ready;
      element.goTo(nr);
      await element.seek(seconds);
    },
    [nr, seconds],
  );

const isWhite = (pixel) => pixel.every((channel) => channel > 235);

async function countIn(banner, [x, y, width, height], wanted) {
  const box = await banner.boundingBox();
  const clip = { x: box.x + x, y: box.y + y, width, height };
  return (await picture(banner.page(), { clip })).find(wanted).count;
}

test('the 2009 page plays every slide, with its video and its real movies', async ({
  page,
  gallery,
  strays,
  complaints,
}) => {
  await page.goto(`${gallery}meridian/index.htm`);
  const banner = page.locator('presentor-banner');
  const headline = [50, 95, 400, 50];

  await standAt(banner, 1, 3);
  await expect
    .poll(() => countIn(banner, [600, 40, 300, 150], ([red, green]) => green > red + 70))
    .toBeGreaterThan(3000);
  await standAt(banner, 2, 3);
  const isBalloonRed = ([red, green, blue]) => red > 190 && green < 100 && blue < 100;
  await expect.poll(() => countIn(banner, [500, 30, 200, 160], isBalloonRed)).toBeGreaterThan(200);
  await expect.poll(() => countIn(banner, headline, isWhite)).toBeGreaterThan(1500);
  for (const nr of [3, 4]) {
    await standAt(banner, nr, 3);
    await expect
      .poll(() => countIn(banner, headline, ([red, green]) => red > 235 && green > 230))
      .toBeGreaterThan(1500);
  }
  expect({ strays, complaints }).toEqual(LOST_MOVIE);
});

test('the front page shows the source, and every slide of its three banners', async ({
  page,
  gallery,
  strays,
  complaints,
}) => {
  await page.goto(gallery);
  await page
    .frameLocator('iframe')
    .locator('presentor-banner')
    .evaluate((element) => (element.pause(), element.ready));
  const source = page.locator('#page-source');
  await expect(source).toContainText('src="swfobject.js"');
  await expect(source).not.toContainText('afterflash.js');
  await page.getByRole('button', { name: 'contents.xml' }).click();
  await expect(source).toContainText('<slideitem filetype="video">');

  for (const [name, words] of Object.entries({
    'Feature tour': ['42 transitions', 'four sequences', 'tweened', 'A DOUBLE HELIX'],
    'Image slide show': ['The forest', 'The harbour', 'half past six', 'Somewhere else', 'The point'],
    'Product showcase': ['$189', '$129', '$349'],
  })) {
    const banner = page.locator(`presentor-banner[aria-label="${name}"]`);
    await banner.scrollIntoViewIfNeeded();
    for (const [index, text] of words.entries()) {
      await standAt(banner, index + 1, 4);
      await expect(banner.getByText(text).filter({ visible: true })).toHaveCount(1);
    }
  }
  expect({ strays, complaints }).toEqual(LOST_MOVIE);
});

test("the effects tool plays a visitor's text through every variation, and its XML plays elsewhere", async ({
  page,
  open,
  site,
  gallery,
  strays,
  complaints,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${gallery}effects.html`);
  const [banner, xml] = [page.locator('#preview'), page.locator('#xml')];
  await page.getByLabel('Your text').fill('R&D <b>now</b>');
  await expect(xml).toContainText('<showtext>R&amp;D ');
  await expect(banner.getByText('R&D <b>now</b>').filter({ visible: true })).toHaveCount(1);

  await page.getByRole('radio', { name: 'Boink', exact: true }).check();
  const played = await page.evaluate(async () => {
    const seen = [];
    do {
      await document.querySelector('#preview').ready;
      seen.push(
        /effect_(\w+)[^]*variationname="(.*?)"/
          .exec(document.querySelector('#xml').textContent)
          .slice(1)
          .join(),
      );
      document.querySelector('#next').click();
    } while (seen.length < 2 || seen.at(-1) !== seen[0]);
    return seen.slice(0, -1);
  });
  const offered = Object.entries(EFFECT_NAMES).flatMap(([effect, variations]) =>
    variations.map((variation) => `${effect.toLowerCase().replace(' ', '_')},${variation}`),
  );
  expect(played).toEqual(offered);

  await page.getByLabel('Colour').fill('#00ff00');
  await page.getByLabel('Freeze at').fill('2.4');
  await expect(page.locator('#pause')).toHaveText('Play');
  await expect.poll(async () => (await picture(banner)).find('#00ff00').count).toBeGreaterThan(1000);
  expect({ strays, complaints }).toEqual({ strays: [], complaints: [] });

  await page.getByLabel('More parameters').fill('leterdelay=2');
  await expect(page.locator('#warnings')).toContainText('Did you mean "letterdelay"?');
  await page.getByLabel('More parameters').fill('letterdelay 3');
  await expect(page.locator('#warnings li')).toHaveText([/"letterdelay 3"/]);
  await page.getByLabel('More parameters').fill('');

  for (const label of ['Pause', 'Play']) {
    await page.locator('#pause').press('Enter');
    await expect(page.locator('#pause')).toHaveText(label);
  }
  const { width } = await banner.boundingBox();
  for (const wide of ['W'.repeat(21), '日本語'.repeat(7)]) {
    await page.getByLabel('Your text').fill(wide);
    await expect(banner.getByText(wide).first()).toBeAttached();
    await expect(async () => {
      const { left, right } = (await picture(banner)).find('#00ff00');
      expect(right - left).toBeGreaterThan(width / 2);
      expect(Math.min(left, width - right)).toBeGreaterThan(20);
    }).toPass();
  }

  await page.getByLabel('Colour').fill('#ffffff');
  await expect(xml).toContainText('0xFFFFFF');
  await page.getByRole('button', { name: 'Copy' }).press('Enter');
  await expect(page.getByRole('button', { name: 'Copied' })).toBeFocused();
  site.add({ 'contents.xml': await page.evaluate(() => navigator.clipboard.readText()) });
  await open(
    '<script src="/afterflash.js"></script><presentor-banner src="contents.xml"></presentor-banner>',
  );
  const pasted = page.locator('presentor-banner');
  await standAt(pasted, 1, 2);
  expect(await countIn(pasted, [10, 10, 20, 20], isWhite)).toBe(0);
  expect(await countIn(pasted, [60, 180, 840, 80], isWhite)).toBeGreaterThan(2000);
});

for (const name of readdirSync(join(root, 'samples')).filter((file) => file.endsWith('.html'))) {
  test(`${name} fits a phone and passes axe`, async ({ page, gallery }) => {
    await page.setViewportSize({ width: 360, height: 700 });
    // Banners then stand still in full view, so that axe never meets a word that is half faded.
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.goto(gallery + name);
    await expect(page.locator('nav [aria-current]')).toHaveAttribute('href', name);
    await page
      .locator('presentor-banner')
      .evaluateAll((banners) => Promise.all(banners.map(({ ready }) => ready)));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  });
}
