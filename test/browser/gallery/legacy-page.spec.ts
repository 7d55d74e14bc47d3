import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../../support/fixtures.js';
import { picture, solidPng } from '../../support/pixels.js';
import { root } from '../../support/server.js';

const read = (path) => readFileSync(join(root, path));
const BANNER = { x: 100, y: 50, width: 400, height: 200 };
const FOLDER = {
  'index.htm': read('test/fixtures/gallery/index.htm'),
  'contents.xml': read('test/fixtures/gallery/contents.xml'),
  'presentor.swf': read('test/movies/presentor/presentor.swf'),
  'images/orange.png': solidPng(40, 30, '#ff8000'),
  'swfs/clip.swf': read('test/movies/banner-items/clip.swf'),
  'texteffects/effect_engine.swf': read('test/movies/banner-items/effect_engine.swf'),
  'videos/colours.flv': read('test/fixtures/media/sorenson.flv'),
};

/** Each item's colour, and the part of the banner in which to look for it. */
const ITEMS = {
  image: ['#ff8000', [0, 0, 400, 200]],
  text: ['#800080', [0, 0, 400, 200]],
  swf: ['#ff0000', [200, 0, 400, 200]],
  texteffect: ['#0000ff', [0, 0, 400, 80]],
  video: ['#ff0000', [0, 80, 200, 200]],
};

/** The box of each item that shows, as left, top, right and bottom. */
async function itemBoxes(page) {
  const shot = await picture(page, { clip: BANNER });
  const boxes = Object.entries(ITEMS).map(([type, [colour, [left, top, right, bottom]]]) => {
    const wanted = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    const [xs, ys] = [[], []];
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        if (shot.at(x, y).some((value, channel) => Math.abs(value - wanted[channel]) > 30)) continue;
        xs.push(x);
        ys.push(y);
      }
    }
    return [
      type,
      xs.length > 50 && [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1],
    ];
  });
  return Object.fromEntries(boxes.filter(([, box]) => box));
}

test('with its own swfobject.js, the page only asks for Flash', async ({ page, site }) => {
  site.add({
    ...FOLDER,
    'swfobject.js': read(
      'node_modules/socket.io/support/socket.io-client/lib/vendor/web-socket-js/swfobject.js',
    ),
  });
  await page.goto(site.url('/index.htm'));
  await expect(page.getByText('You need Flash Player 9.')).toBeVisible();
});

test('with ours, it shows all five item types in their places and at their times', async ({
  page,
  site,
  complaints,
}) => {
  site.add(FOLDER);
  await page.goto(site.url('/index.htm'));
  await expect
    .poll(async () => (await itemBoxes(page)).image, 'it plays by itself')
    .toEqual([10, 20, 50, 50]);
  await expect(page.getByText('You need Flash Player 9.')).toBeHidden();

  const banner = page.locator('presentor-banner');
  await banner.evaluate((element) => element.pause());
  const expectAt = async (seconds, boxes) => {
    await banner.evaluate((element, time) => element.seek(time), seconds);
    await expect.poll(() => itemBoxes(page), `at ${seconds} s`).toEqual(boxes);
  };
  const near = (...edges) => edges.map((edge) => expect.closeTo(edge, -1));
  const image = [10, 20, 50, 50];
  const text = near(74, 27, 145, 49);
  const swf = [300, 50, 320, 70];
  const texteffect = [190, 30, 230, 50];

  await expectAt(0.9, {});
  await expectAt(1.5, { image: [60, 20, 100, 50] });
  await expectAt(2.9, { image, text });
  await expectAt(3.9, { image, text, swf });
  await expectAt(4.9, { image, text, swf, texteffect });
  await expectAt(5.3, { image, text, swf, texteffect, video: [20, 90, 180, 186] });
  expect(complaints).toEqual([]);
});
