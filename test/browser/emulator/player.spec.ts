import { expect, test } from '../../support/fixtures.js';
import { expectColour, picture } from '../../support/pixels.js';
import { call, expectRunning, framesOf, HEAD, probe, problems } from './probe.js';

test('a movie starts by itself with nothing drawn over it', async ({ page, open, site, complaints }) => {
  const oldVersion = `<script>Afterflash.configure({ flashVersion: '9.0.124' })</script>`;
  await open(HEAD + oldVersion + probe('movie', { data: '/movies/probe/probe.swf?a=1' }));
  await expectColour(page, 25, 25, '#ff0000');
  await page.mouse.move(100, 50);
  await expectRunning(page, 'movie');
  const shown = await picture(page.locator('#movie'));
  expect(shown.find('#ff0000').count + shown.find('#336699').count).toBe(200 * 100);
  expect(await call(page, 'movie', 'address')).toContain(site.url('/movies/probe/probe.swf'));
  expect(await call(page, 'movie', 'version')).toMatch(/^\w+ 9,0,124,0$/);
  expect(site.requests.filter((path) => /probe\.swf|\.wasm\.gz/.test(path))).toHaveLength(2);
  expect(complaints).toEqual([]);
});

test('a movie keeps the frame rate that it was made for', async ({ page, open }) => {
  // The clock never runs by itself, and never jumps: the core drops frames by how long the last ones took.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(600_000);
  await open(HEAD + probe('movie'));
  const framesAfter = async (milliseconds) => {
    await page.clock.runFor(milliseconds);
    return framesOf(page, 'movie');
  };
  await expect.poll(() => framesAfter(50), { intervals: [100] }).toBeGreaterThan(3);
  // Under this clock, the first frames come in a burst and a pause.
  const before = await framesAfter(1000);
  expect(Math.abs((await framesAfter(2000)) - before - 60)).toBeLessThanOrEqual(1);
});

test('a movie takes typing, and menu=false leaves its own items and our controls', async ({ page, open }) => {
  await open(`${HEAD}${probe('movie', { params: { menu: 'false' } })}<script>
    var typed, chosen = 0;
    function onTyped(text) { typed = text; }
    function onChosen() { chosen++; }
  </script>`);
  await expectRunning(page, 'movie');
  await call(page, 'movie', 'write', '', 'Arial', 20, 0);
  await page.mouse.click(100, 15);
  await page.keyboard.type('Hi 5');
  await expect.poll(() => page.evaluate(() => window.typed)).toBe('Hi 5');

  await call(page, 'movie', 'offerMenuItem', 'Visit <b>us</b>');
  await page.mouse.click(20, 20, { button: 'right' });
  await expect(page.getByRole('menu').locator('button, label')).toHaveText([
    'Visit <b>us</b>',
    'Volume',
    'Full screen',
  ]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
  await page.mouse.click(20, 20, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Visit <b>us</b>' }).click();
  await expect.poll(() => page.evaluate(() => window.chosen)).toBe(1);

  await page.mouse.click(20, 20, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Full screen' }).click();
  await expect(page.locator('afterflash-player:fullscreen')).toHaveCount(1);
  expect(await problems(page)).toEqual([]);
});
