import { expect, test } from '../../support/fixtures.js';
import { expectColour, picture } from '../../support/pixels.js';
import { call, expectRunning, HEAD, probe, problems } from './probe.js';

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
  await page.clock.install();
  await open(HEAD + probe('movie'));
  await expectRunning(page, 'movie');
  await page.clock.pauseAt(Date.now() + 60_000);
  // The first ticks after the jump make up for some of it.
  await page.clock.runFor(1000);
  const read = () => page.evaluate(() => ({ frames: window.latest.movie.frames, time: performance.now() }));
  const before = await read();
  await page.clock.runFor(2000);
  const after = await read();
  const due = Math.round(((after.time - before.time) * 30) / 1000);
  expect(Math.abs(after.frames - before.frames - due)).toBeLessThanOrEqual(1);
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
