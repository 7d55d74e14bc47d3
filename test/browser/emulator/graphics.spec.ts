import { join } from 'node:path';
import { startCensus } from '../../support/census.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour, picture } from '../../support/pixels.js';
import { root } from '../../support/server.js';
import { HEAD, probe, problems } from './probe.js';

const isGlow = ([red, green, blue]) => green > 200 && red < 60 && blue < 60;
const FLOAT = 'float: left';

test.beforeEach(({ site }) => site.mount('/adverts/', join(root, 'bench/movies')));

test('movies beyond the WebGL budget share a context, and each still shows its own filters', async ({
  page,
  open,
  complaints,
}) => {
  test.slow();
  const census = await startCensus(page);
  const advert = (index) =>
    probe(`advert${index}`, {
      data: '/adverts/glowing-advert.swf',
      width: 120 + index * 8,
      height: 90 + index * 6,
      style: FLOAT,
      params: { bgcolor: `#${(index * 28).toString(16).padStart(2, '0')}0080` },
    });
  const indexes = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  await open(HEAD + indexes.map(advert).join(''));
  await expect(page.locator('[data-renderer=webgl]')).toHaveCount(9, { timeout: 120_000 });

  const boxes = await Promise.all(indexes.map((index) => page.locator(`#advert${index}`).boundingBox()));
  const describe = async () => {
    const shown = await picture(page);
    return boxes.map(({ x, y, width, height }) => {
      let glow = 0;
      for (let row = y; row < y + height; row++) {
        for (let column = x; column < x + width; column++) glow += isGlow(shown.at(column, row));
      }
      return {
        corners: [shown.at(x + 1, y + 1)[0], shown.at(x + width - 2, y + height - 2)[0]],
        glows: glow > 20,
      };
    });
  };
  await expect
    .poll(describe)
    .toEqual(indexes.map((index) => ({ corners: [index * 28, index * 28], glows: true })));
  expect(await census()).toMatchObject({ webglContexts: 7, lostContexts: 0 });
  expect(await problems(page)).toEqual([]);

  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(census).toMatchObject({ webglContexts: 0, emulators: 0 });
  expect(complaints).toEqual([]);
});

test('a movie plays on a canvas where WebGL is missing', async ({ page, open }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  });
  await open(HEAD + probe('movie'));
  await expectColour(page, 25, 25, '#ff0000');
  await expect(page.locator('afterflash-player')).toHaveAttribute('data-renderer', 'canvas');
  expect(await page.evaluate(() => window.diagnostics)).toMatchObject([
    { code: 'renderer', message: expect.stringContaining('no WebGL 2') },
  ]);
});

test('embedding and removing movies leaves nothing behind', async ({ page, open }) => {
  const census = await startCensus(page);
  await open(HEAD);
  const playRounds = async (rounds) => {
    for (let round = 0; round < rounds; round++) {
      await page.evaluate(async (markup) => {
        window.latest = {};
        document.body.innerHTML = markup;
        while (!window.latest.movie) await new Promise(requestAnimationFrame);
        document.getElementById('movie').hum();
        while (window.latest.movie.frames < 6) await new Promise(requestAnimationFrame);
        document.body.replaceChildren();
      }, probe('movie'));
    }
    await expect.poll(census).toMatchObject({ emulators: 0 });
  };
  await playRounds(2);
  const before = await census();
  await playRounds(8);
  const grown = async () => {
    const after = await census();
    return ['nodes', 'listeners', 'audioContexts'].filter((key) => after[key] > before[key]);
  };
  await expect.poll(grown).toEqual([]);
  expect(await page.evaluate(() => performance.getEntriesByType('mark').length)).toBe(0);
});
