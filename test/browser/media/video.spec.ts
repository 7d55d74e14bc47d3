import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expectColour } from '../../support/pixels.js';
import { image } from '../../support/presentor-xml.js';
import { BLUE, expect, expectBox, expectPixel, GREEN, RED, test } from '../presentor/banner.js';
import { diagnostics, hang, letTimePass, MEDIA, oneSlide, partly, players, video } from './media.js';

/** Each is red, green and blue for a second. Video colours are only near those. */
const TOLERANCE = 50;
const bytesOf = (name) => readFileSync(`test${MEDIA}/${name}`);
const PATHS = [
  ['a video element', 'colours.webm'],
  ['the emulator', 'sorenson.flv'],
];

test('MP4, WebM and H.264 FLV play without the emulator, whatever their names', async ({
  banner,
  page,
  site,
}) => {
  for (const name of ['colours.mp4', 'colours.webm', 'h264.flv']) {
    const misnamed = name.endsWith('flv') ? 'film.mp4' : `${name}.flv`;
    await banner.load(oneSlide(video(misnamed, { startX: 20, startY: 10 })), {
      files: { [misnamed]: bytesOf(name) },
    });
    for (const [time, colour] of [
      [2.5, BLUE],
      [0, RED],
      [1.3, GREEN],
    ])
      expectBox(await banner.at(time), colour, [20, 10, 180, 106], TOLERANCE);
    await banner.call('play');
    await expectColour(page, 50, 50, BLUE, TOLERANCE);
    expect(await banner.get('diagnostics')).toEqual([]);
    expect(site.requests.some((path) => path.includes('remux'))).toBe(name === 'h264.flv');
  }
  expect(site.requests.filter((path) => /\.(swf|wasm)/.test(path))).toEqual([]);
  expect(await page.evaluate(() => 'mpegts' in window)).toBe(false);
});

test('a transcoded MP4 is preferred to its FLV', async ({ banner, site }) => {
  const index = {
    format: 'afterflash-archive',
    version: 1,
    root: './',
    maps: [],
    parts: [],
    files: ['film.flv'],
    videos: [['film.flv', 'film.mp4']],
  };
  const files = {
    'archive.json': JSON.stringify(index),
    'film.flv': bytesOf('sorenson.flv'),
    'film.mp4': bytesOf('colours.mp4'),
  };
  await banner.load(oneSlide(video('Film.FLV')), {
    files,
    head: `<script>Afterflash.configure({ archiveUrl: '/archive.json' })</script>`,
  });
  expectPixel(await banner.at(1.5), 50, 20, GREEN, TOLERANCE);
  expect(site.requests.filter((path) => /\.(flv|wasm)/i.test(path))).toEqual([]);
});

test('real VP6 plays, and seeks to the same picture from either side', async ({ banner }) => {
  await banner.load(
    oneSlide(
      video('/npm/dojox/av/tests/video/Grog.flv', {
        startWIDTH: 160,
        startHEIGHT: 120,
        duration: 60,
        endWIDTH: 160,
        endHEIGHT: 120,
      }),
    ),
  );
  const shot = await banner.at(4);
  const drawn = shot.find((pixel) => pixel.some((value) => value < 240));
  expect([drawn.right, drawn.bottom]).toEqual([160, 120]);
  expect((await banner.at(9)).data.equals(shot.data)).toBe(false);
  expect((await banner.at(4)).data.equals(shot.data)).toBe(true);
  expect(await diagnostics(banner)).toEqual([]);
});

for (const [path, name] of PATHS) {
  const film = (values) => video(`${MEDIA}/${name}`, values);
  const shows = (page, colour) => expectColour(page, 50, 20, colour, TOLERANCE);
  async function stays(page, banner, colour) {
    await letTimePass(page);
    expectPixel(await banner.shot(), 50, 20, colour, TOLERANCE);
  }

  test(`in ${path}: seeking, loop and pausevideos`, async ({ banner, page }) => {
    await banner.load(oneSlide(film({ delay: 1 }), { pausevideos: true }));
    for (const [time, colour] of [
      [3.5, BLUE],
      [1, RED],
      [2.3, GREEN],
      [20, BLUE],
      [1.9, RED],
    ])
      expectBox(await banner.at(time), colour, [0, 0, 160, 96], TOLERANCE);
    await page.evaluate(() => (window.banner.play(), window.banner.pause()));
    await stays(page, banner, RED);
    await banner.call('play');
    await shows(page, BLUE);
    await banner.call('seek', 3.9);
    await stays(page, banner, BLUE);

    await banner.load(oneSlide(film({ loop: true })));
    expectPixel(await banner.at(7.5), 50, 20, GREEN, TOLERANCE);
    await banner.call('seek', 2.7);
    await stays(page, banner, BLUE);
    // Without pausevideos it plays on, and round again.
    await page.evaluate(() => (window.banner.play(), window.banner.pause()));
    await shows(page, RED);
    await shows(page, GREEN);
    expect(await diagnostics(banner)).toEqual([]);
  });

  test(`in ${path}: autoplay off, and controls by keyboard and mouse`, async ({ banner, page }) => {
    const controls = {
      autoplay: false,
      startXSCALE: 2,
      startYSCALE: 2,
      'addvideocontrols x_cut="20" x_off="5" y_off="-10"': true,
    };
    await banner.load(oneSlide(film(controls)), { paused: false });
    expectPixel(await banner.at(2.5), 50, 20, RED, TOLERANCE);
    const bar = page.getByRole('slider', { name: 'Video position' });
    expect(await page.getByRole('group', { name: 'Video' }).boundingBox()).toEqual({
      x: 11,
      y: 148,
      width: 288,
      height: 28,
    });
    await letTimePass(page);
    await expect(bar).toHaveValue('0');

    await page.getByRole('button', { name: 'Play video' }).focus();
    await page.keyboard.press('Tab');
    for (let press = 0; press < 9; press++) await page.keyboard.press('ArrowRight');
    await shows(page, GREEN);
    await expect(bar).toHaveAttribute('aria-valuetext', '0:01 of 0:03');
    await bar.click({ position: { x: 225, y: 14 } });
    await shows(page, BLUE);
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Space');
    await expect(bar).toHaveValue('1');
    // From its end it starts again, and the second press stops it there.
    await page
      .getByRole('button', { name: 'Play video' })
      .evaluate((button) => (button.click(), button.click()));
    await shows(page, RED);
    await letTimePass(page);
    expect(Number(await bar.inputValue())).toBeLessThan(0.05);
    expect(
      (await new AxeBuilder({ page }).include('presentor-banner').disableRules('region').analyze())
        .violations,
    ).toEqual([]);

    await banner.load(
      oneSlide(
        film({ 'addvideocontrols showplaybutton="false"': true }) +
          film({ 'addvideocontrols showprogressbar="false"': true, startX: 200 }),
      ),
    );
    await banner.at(0);
    expect((await bar.boundingBox()).x).toBeLessThan(200);
    expect((await page.getByRole('button', { name: 'Play video' }).boundingBox()).x).toBeGreaterThan(200);
  });
}

test('a video that is missing, broken, cut off or stalled ends in a diagnostic', async ({
  banner,
  page,
  complaints,
}) => {
  const [flv, mp4, h264] = ['sorenson.flv', 'colours.mp4', 'h264.flv'].map(bytesOf);
  const files = {
    'page.flv': '<html>Not found</html>',
    'silent.flv': hang,
    'short.flv': flv.subarray(0, 7000),
    'dropped.flv': partly(flv, 7000, 'drop'),
    'stalled.flv': partly(flv, 7000),
    'stalled.mp4': partly(mp4, 100),
    'stalled-h264.flv': partly(h264, 7000),
  };
  const names = ['missing.flv', ...Object.keys(files)];
  await banner.load(oneSlide(image('red.png')));
  await page.evaluate(() => window.Afterflash.configure({ downloadTimeout: 3 }));
  await banner.load(
    oneSlide(
      names.map((name) => video(name, { startX: name === 'short.flv' ? 200 : 0 })).join('') +
        image('green.png'),
    ),
    { files },
  );
  const shot = await banner.at(2.5);
  expectPixel(shot, 10, 10, GREEN);
  expectPixel(shot, 250, 10, GREEN, TOLERANCE);
  const found = await diagnostics(banner);
  const codes = names.map((name) => found.find(({ message }) => message.startsWith(`"${name}"`))?.code);
  expect(codes).toEqual([
    'missing-file',
    'broken-file',
    'download-failed',
    'broken-file',
    ...Array(4).fill('download-failed'),
  ]);
  expect(complaints.filter((text) => text.startsWith('Uncaught'))).toEqual([]);
});

test('an FLV starts before it has all arrived, and waits for the rest', async ({ banner, page }) => {
  const flv = bytesOf('sorenson.flv');
  let finish;
  const slow = (request, response) => {
    response.write(flv.subarray(0, 8000));
    finish = () => response.end(flv.subarray(8000));
  };
  await banner.load(oneSlide(video('slow.flv')), { files: { 'slow.flv': slow }, paused: false });
  await expectColour(page, 50, 20, GREEN, TOLERANCE);
  finish();
  await expectColour(page, 50, 20, BLUE, TOLERANCE);
  expect(await diagnostics(banner)).toEqual([]);
});

test('H.264 FLV can be sought to a moment that has yet to arrive, and past its end', async ({
  banner,
  page,
}) => {
  const flv = bytesOf('h264.flv');
  let finish;
  const slow = (request, response) => {
    response.setHeader('cache-control', 'no-store');
    response.write(flv.subarray(0, 8000));
    finish = () => response.end(flv.subarray(8000));
  };
  await banner.load(oneSlide(video('slow.flv')), { files: { 'slow.flv': slow } });
  expectPixel(await banner.at(0), 50, 20, RED, TOLERANCE);
  const shot = banner.at(2.5);
  await letTimePass(page);
  finish();
  expectPixel(await shot, 50, 20, BLUE, TOLERANCE);
  await banner.call('seek', 20);
  await letTimePass(page);
  expectPixel(await banner.at(1.3), 50, 20, GREEN, TOLERANCE);
  expect(await diagnostics(banner)).toEqual([]);
});

test('under a policy that forbids blob: media, the emulator plays H.264 FLV', async ({
  banner,
  page,
  site,
}) => {
  site.headers['content-security-policy'] = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  await banner.load(oneSlide(video(`${MEDIA}/h264.flv`, { loop: true })), { paused: false });
  await expectColour(page, 50, 20, GREEN, TOLERANCE);
  await expect(players(page)).toHaveCount(1);
  expect(await diagnostics(banner, 'video-emulated')).toHaveLength(1);
});
