import { expectColour } from '../../support/pixels.js';
import {
  BLUE,
  expect,
  expectBox,
  expectPixel,
  GREEN,
  image,
  RED,
  slide,
  test,
  WHITE,
  xml,
} from './banner.js';

test('an item waits for its delay, then passes its four points', async ({ banner }) => {
  const times = { delay: 1, intime: 2, duration: 2, outtime: 2 };
  await banner.load(
    xml(
      slide(
        image('red.png', { ...times, inX: 0, startX: 100, startYMOVE: 100, outXSCALE: 2, outALPHA: 0.5 }),
      ),
    ),
  );
  expect((await banner.at(0.9)).find(RED).count).toBe(0);
  expectBox(await banner.at(2), RED, [50, 0, 150, 50]);
  expectBox(await banner.at(4), RED, [100, 50, 200, 100]);
  expectBox(await banner.at(6), '#ff4040', [100, 100, 250, 150]);
  expectBox(await banner.at(30), '#ff8080', [100, 100, 300, 150]);
});

test("size, centring, rotation, stacking and Tweener's curves", async ({ banner }) => {
  const items = [
    image('red.png', { startWIDTH: 40, startXSCALE: 3, startHEIGHT: 20, duration: 2 }),
    image('green.png', { contentatcenter: true, startX: 100, startY: 120, startROT: 90 }),
    image('blue.png', { startY: 150, startX: 110, endX: 210, 'duration transition="easeOutBack"': 2 }),
  ];
  await banner.load(xml(slide(items.join(''))));
  const start = await banner.at(0);
  expectBox(start, RED, [0, 0, 40, 20]);
  expectBox(start, GREEN, [75, 70, 125, 170]);
  expectPixel(start, 120, 160, BLUE);
  const middle = await banner.at(1);
  expectBox(middle, RED, [0, 0, 170, 35]);
  expectBox(middle, BLUE, [219, 150, 319, 200]);
});

test('pixelrounded, twiggleme and oncomplete_invisible', async ({ banner, page }) => {
  const items = [
    image('red.png', { startX: 10.4, pixelrounded: true, duration: 2, oncomplete_invisible: true }),
    image('green.png', { startX: 200, startY: 100, 'twiggleme twiggleX="20" twiggleY="0"': true }),
  ];
  await banner.load(xml(slide(items.join(''))));
  expect((await page.locator('img').first().boundingBox()).x).toBe(10);
  const lefts = new Set();
  for (const time of [0.5, 1, 1.5]) {
    const { left, top } = (await banner.at(time)).find(GREEN);
    expect(Math.abs(left - 200)).toBeLessThanOrEqual(21);
    expect(top).toBe(100);
    lefts.add(left);
  }
  expect(lefts.size).toBeGreaterThan(1);
  expect((await banner.at(2)).find(RED).count).toBe(0);
  expectBox(await banner.at(1), RED, [10, 0, 110, 50]);
});

test('a moment looks the same however it was reached', async ({ banner }) => {
  const busy = {
    intime: 2,
    duration: 1,
    outtime: 1,
    inROT: 40,
    inmask: 4,
    outmask: 1,
    twiggleme: true,
    outX: 200,
  };
  const items = image('red.png', { ...busy, startFilterGLOW: 'blurX=20' }) + image('blue.png', { delay: 2 });
  await banner.load(xml(slide(items) + slide('', 'bgcolor="0xff00"'), { fadeoutslidetime: 9 }));
  const first = await banner.at(1.25);
  await banner.at(9);
  expect((await banner.at(1.25)).data.equals(first.data)).toBe(true);
  await banner.call('play');
  await banner.call('next');
  await banner.call('seek', 0);
  await banner.call('previous');
  await banner.call('pause');
  expect((await banner.at(1.25)).data.equals(first.data)).toBe(true);
});

test('fill, roundcornermask and the clip of the banner', async ({ banner, page }) => {
  const items =
    image('red.png', { fill: 1, startY: 60 }) +
    image('blue.png', { fill: 2, startY: 120 }) +
    image('green.png', { startX: 350 });
  await banner.load(xml(slide(items, 'bgcolor="0" roundcornermask="40"')));
  const shot = await banner.shot();
  expectPixel(shot, 25, 80, '#bf0000');
  expectPixel(shot, 75, 80, '#400000');
  expectPixel(shot, 75, 130, '#0000bf');
  expectPixel(shot, 3, 3, WHITE);
  expectPixel(shot, 396, 3, WHITE);
  expectPixel(shot, 396, 45, GREEN);
  await expectColour(page, 410, 45, WHITE);
});
