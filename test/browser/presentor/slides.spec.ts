import { BLUE, expect, expectPixel, GREEN, image, RED, slide, test, xml } from './banner.js';

const coloured = (nr, colour, more = '') => slide('', `nr="${nr}" bgcolor="${colour}" duration="2" ${more}`);
const THREE = coloured(10, RED) + coloured(20, GREEN) + coloured(30, BLUE);

test.describe('in time', () => {
  test.beforeEach(async ({ page }) => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
  });

  test('slides follow the order and loop, unless paused or without autonext', async ({ banner, page }) => {
    await banner.load(xml(THREE, { order: '30,10' }), { paused: false });
    await page.clock.runFor(4500);
    expect(await banner.changes()).toEqual([30, 10, 30]);
    await banner.call('pause');
    await page.clock.runFor(9000);
    await banner.call('play');
    await page.clock.runFor(1300);
    expect(await banner.changes()).toEqual([30, 10, 30]);
    await page.clock.runFor(400);
    expect(await banner.get('slide')).toBe(10);
    await banner.load(xml(coloured(1, RED, 'fadeout="true" outtime="1"') + THREE, { autonext: false }), {
      paused: false,
    });
    await page.clock.runFor(9000);
    expectPixel(await banner.shot(), 9, 9, RED);
  });

  for (const [attributes, current, colour] of [
    ['fadeout="true" awaitout="true"', 1, '#ff8080'],
    ['fadeout="true"', 2, '#800080'],
    ['awaitout="true"', 1, RED],
    ['', 2, BLUE],
  ]) {
    test(`half-way through outtime with [${attributes}]`, async ({ banner, page }) => {
      const slides = coloured(1, RED, `outtime="2" ${attributes}`) + slide('', 'bgcolor="0xff"');
      await banner.load(xml(slides), { paused: false });
      await page.clock.runFor(3000);
      expect(await banner.get('slide')).toBe(current);
      expectPixel(await banner.shot(), 9, 9, colour);
      await page.clock.runFor(1100);
      expectPixel(await banner.shot(), 9, 9, BLUE);
    });
  }

  test('a slide that is sent away fades over fadeoutslidetime', async ({ banner, page }) => {
    await banner.load(xml(THREE, { fadeoutslidetime: 1 }), { paused: false });
    await banner.call('goTo', 30);
    await page.clock.runFor(500);
    expectPixel(await banner.shot(), 9, 9, '#800080');
  });

  test('slides without a duration do not spin', async ({ banner, page }) => {
    await banner.load(xml(slide('', 'duration="0"').repeat(2), { order: '' }), { paused: false });
    await page.clock.runFor(2500);
    expect(await banner.changes()).toEqual([1, 2, 1]);
  });

  test('the next slide loads ahead, and does not start before its picture is there', async ({
    banner,
    page,
  }) => {
    let send;
    const files = {
      'late.png': (request, response) =>
        (send = () => response.writeHead(302, { location: 'wide.png' }).end()),
    };
    await banner.load(xml(coloured(1, BLUE) + slide(image('late.png'))), { files, paused: false });
    await page.clock.runFor(500);
    await expect.poll(() => Boolean(send)).toBe(true);
    await page.clock.runFor(3000);
    expect(await banner.get('slide')).toBe(1);
    send();
    await expect
      .poll(() => page.clock.runFor(20).then(() => banner.get('slide')), { intervals: [50] })
      .toBe(2);
    expectPixel(await banner.shot(), 9, 9, RED);
  });

  test('the pointer and the keyboard hold a slide in full view, until the visitor asks it to play', async ({
    banner,
    page,
  }) => {
    const fading = slide(image('wide.png', { duration: 1, outtime: 1, outALPHA: 0 }), 'duration="2"');
    await banner.load(xml(fading.repeat(3)), { paused: false });
    await page.mouse.move(200, 100);
    await page.clock.runFor(5000);
    expectPixel(await banner.shot(), 9, 9, RED);
    await page.mouse.move(600, 100);
    await page.clock.runFor(1500);
    await page.keyboard.press('Tab');
    await page.clock.runFor(5000);
    expect(await banner.changes()).toEqual([1, 2]);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    await page.clock.runFor(1500);
    expect(await banner.changes()).toEqual([1, 2, 3]);
  });
});

test('next, previous and goTo change the slide at once, and refuse a wrong call', async ({
  banner,
  page,
}) => {
  await banner.load(xml(THREE));
  const seen = await page.evaluate(() =>
    [['previous'], ['next'], ['next'], ['goTo', 30]].map(
      ([name, nr]) => (window.banner[name](nr), window.banner.slide),
    ),
  );
  expect(seen).toEqual([30, 10, 20, 30]);
  expectPixel(await banner.at(0), 9, 9, BLUE);
  await expect(banner.call('goTo', 2)).rejects.toThrow('nr of a slide');
  await expect(banner.call('seek', -1)).rejects.toThrow('seconds');
});

test('links open an address or a slide, and clickareaalpha shows them', async ({ banner, page, site }) => {
  const items =
    image('green.png', { 'link target="_blank"': 'shop.html?a=1&b=2' }) +
    image('blue.png', { startX: 200, 'link internalslide="true"': 30 }) +
    image('green.png', { startX: 200, startALPHA: 0.01 });
  await banner.load(xml(slide(items, 'nr="1"') + THREE, { clickareaalpha: 0.5 }), {
    files: { 'shop.html': 'Shop' },
  });
  expectPixel(await banner.shot(), 50, 25, '#808000');
  const popup = page.context().waitForEvent('page');
  await page.mouse.click(50, 25);
  await expect(await popup).toHaveURL(site.url('/shop.html?a=1&b=2'));
  await page.mouse.click(250, 25);
  expect(await banner.get('slide')).toBe(30);
});
