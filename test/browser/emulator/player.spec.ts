import { expect, test } from '../../support/fixtures.js';
import { expectColour, picture } from '../../support/pixels.js';
import { call, expectRunning, HEAD, probe, problems } from './probe.js';

const isYellowish = ([red, green, blue]) => red > 150 && green > 150 && blue < 110;

test('a movie starts by itself with nothing drawn over it', async ({ page, open, site, complaints }) => {
  await open(HEAD + probe('movie', { data: '/movies/probe/probe.swf?a=1' }));
  await expectColour(page, 25, 25, '#ff0000');
  await page.mouse.move(100, 50);
  await expectRunning(page, 'movie');
  const shown = await picture(page.locator('#movie'));
  expect(shown.find('#ff0000').count + shown.find('#336699').count).toBe(200 * 100);
  expect(await call(page, 'movie', 'address')).toContain(site.url('/movies/probe/probe.swf'));
  expect(site.requests.filter((path) => /probe\.swf|\.wasm/.test(path))).toHaveLength(2);
  expect(complaints).toEqual([]);
});

test('a movie keeps the frame rate that it was made for', async ({ page, open }) => {
  await page.clock.install();
  await open(HEAD + probe('movie'));
  await expectRunning(page, 'movie');
  await page.clock.pauseAt(Date.now() + 60_000);
  const before = await page.evaluate(() => window.latest.movie.frames);
  await page.clock.runFor(2000);
  expect(Math.abs((await page.evaluate(() => window.latest.movie.frames)) - before - 60)).toBeLessThanOrEqual(
    1,
  );
});

for (const renderer of ['canvas', 'webgl']) {
  test(`device text in any script is drawn in its colour by ${renderer}`, async ({ page, open }) => {
    await open(HEAD + probe('movie', { params: { 'data-renderer': renderer } }));
    await expectRunning(page, 'movie');
    await expect(page.locator('afterflash-player')).toHaveAttribute('data-renderer', renderer);
    await call(page, 'movie', 'write', 'Привет', 'Verdana', 20, 0);
    await call(page, 'movie', 'write', '中文字', '_sans', 20, 33);
    await call(page, 'movie', 'write', 'Hello', '_serif', 20, 66);
    for (const y of [0, 33, 66]) {
      const line = () => picture(page, { clip: { x: 52, y, width: 148, height: 32 } });
      await expect.poll(async () => (await line()).find(isYellowish).count).toBeGreaterThan(40);
    }
  });
}

test('a movie takes typing, and shows its own menu as text', async ({ page, open }) => {
  await open(`${HEAD}${probe('movie')}<script>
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
  await expect(page.getByRole('menu')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
  await page.mouse.click(20, 20, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Visit <b>us</b>' }).click();
  await expect.poll(() => page.evaluate(() => window.chosen)).toBe(1);
  expect(await problems(page)).toEqual([]);
});

test('saved data of format 1 opens, and what a movie saves outlasts the page', async ({ page, open }) => {
  await open(HEAD + probe('movie'));
  await expectRunning(page, 'movie');
  // Format 1: a .sol file in Base64, under the movie's host and path and the object's name.
  const stored = [
    '127.0.0.1/movies/probe/probe.swf/probe',
    'AL8AAAAiVENTTwAEAAAAAAAFcHJvYmUAAAADC3ZhbHVlBglrZXB0AA==',
  ];
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), stored);
  expect(await call(page, 'movie', 'remember', 'newer')).toBe('kept');
  await page.reload();
  await expectRunning(page, 'movie');
  expect(await call(page, 'movie', 'remember', 'newest')).toBe('newer');
});
