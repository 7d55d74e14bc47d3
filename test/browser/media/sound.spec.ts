import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { CHROMIUM_ARGUMENTS, findChromium } from '../../../scripts/browsers.js';
import { image, slide, xml } from '../../support/presentor-xml.js';
import { root } from '../../support/server.js';
import { BLUE, expect, html, test } from '../presentor/banner.js';
import {
  diagnostics,
  expectHeard,
  expectUnheard,
  hang,
  letTimePass,
  listen,
  loudness,
  MEDIA,
  MOVIES,
  partly,
  swf,
  video,
} from './media.js';

const [LOW, HIGH, VIDEO, MOVIE] = [440, 660, 1000, 441];
const sounding = (nr, pitch, attributes = '', items = image('red.png')) =>
  slide(items, `nr="${nr}" sound="${MEDIA}/tone-${pitch}.mp3" ${attributes}`);

test.beforeEach(({ page }) => listen(page));

test('music fades, runs on through slides that share it, and outlasts a pause', async ({
  banner,
  page,
  site,
}) => {
  const fades = 'soundfadein="true" soundfadeout="true"';
  await banner.load(
    xml(
      sounding(1, LOW, fades) +
        sounding(2, LOW, fades) +
        sounding(3, HIGH) +
        slide(image('red.png'), 'nr="4"'),
    ),
  );
  await letTimePass(page);
  expect(await loudness(page, LOW)).toBe(0);

  /** Calls a method, then reads the loudness until it has crossed a level. */
  const follow = (method, argument, level) =>
    page.evaluate(
      async ([method, argument, level, pitch]) => {
        const readings = [window.loudness(pitch)];
        window.banner[method](argument);
        while (readings.at(-1) > level === readings[0] > level) {
          await new Promise((resolve) => setTimeout(resolve, 20));
          readings.push(window.loudness(pitch));
        }
        return readings;
      },
      [method, argument, level, LOW],
    );
  const halfLoud = (readings) => readings.filter((reading) => reading > 0.02 && reading < 0.09).length;
  expect(halfLoud(await follow('play', undefined, 0.1))).toBeGreaterThan(4);

  await banner.call('pause');
  await letTimePass(page);
  const full = await loudness(page, LOW);
  await banner.call('seek', 59.9);
  await letTimePass(page);
  expect(await loudness(page, LOW)).toBeCloseTo(full, 2);
  await banner.call('next');
  await letTimePass(page, 0.15);
  expect(await loudness(page, LOW)).toBeCloseTo(full, 2);
  expect(site.requests.filter((path) => path.includes('tone-440'))).toHaveLength(1);

  await banner.call('seek', 59.5);
  await expect.poll(() => loudness(page, LOW)).toBeCloseTo(full / 2, 2);
  await banner.call('seek', 5);
  await expect.poll(() => loudness(page, LOW)).toBeCloseTo(full, 2);
  expect(halfLoud(await follow('next', undefined, 0.005))).toBeGreaterThan(4);
  await expectHeard(page, HIGH);
  await banner.call('next');
  await expectUnheard(page, HIGH);
});

for (const name of ['colours.webm', 'sorenson.flv']) {
  test(`one mute covers music, movies and ${name}; out of view only the music plays on`, async ({
    banner,
    page,
  }) => {
    const items = swf(`${MOVIES}/clip.swf?hum=1`) + video(`${MEDIA}/${name}`, { loop: true, startX: 200 });
    await banner.load(xml(sounding(1, HIGH, '', items), { addmute: true }), { paused: false });
    const all = (check, pitches = [HIGH, VIDEO, MOVIE]) =>
      Promise.all(pitches.map((pitch) => check(page, pitch)));
    await all(expectHeard);
    await page.getByRole('button', { name: /mute|sound/i }).click();
    await all(expectUnheard);
    await page.evaluate(() => (window.banner.muted = false));
    await all(expectHeard);

    await page.evaluate(() => (document.body.style.paddingTop = '3000px'));
    await all(expectUnheard, [VIDEO, MOVIE]);
    await expectHeard(page, HIGH);
    await page.evaluate(() => (document.body.style.paddingTop = ''));
    await all(expectHeard);
    expect((await banner.shot()).find(BLUE).count).toBeGreaterThan(0);
    await page.evaluate(() => window.banner.remove());
    await all(expectUnheard);
  });
}

test('real VP6 has its sound', async ({ banner, page }) => {
  await banner.load(xml(slide(video('/npm/dojox/av/tests/video/OldMan.flv', { loop: true }))), {
    paused: false,
  });
  const speech = () => page.evaluate(() => Math.max(...[150, 200, 250, 300, 400, 500].map(window.loudness)));
  await expect.poll(speech, { intervals: [20] }).toBeGreaterThan(0.005);
});

test('long music starts before its last byte', async ({ banner, page }) => {
  const long = Buffer.concat(Array(50).fill(readFileSync(`${root}/test${MEDIA}/tone-${LOW}.mp3`)));
  const files = { 'long.mp3': partly(long, 300_000) };
  await banner.load(xml(slide(image('red.png'), 'sound="long.mp3"')), { files, paused: false });
  await expectHeard(page, LOW);
});

test('music that is missing, broken or stalled is a diagnostic', async ({ banner }) => {
  const head = '<script>Afterflash.configure({ downloadTimeout: 2 })</script>';
  for (const [name, code] of [
    ['missing.mp3', 'missing-file'],
    ['page.mp3', 'broken-file'],
    ['silent.mp3', 'download-failed'],
  ]) {
    await banner.load(xml(slide(image('red.png'), `sound="${name}"`)), {
      head,
      paused: false,
      files: { 'page.mp3': '<html></html>', 'silent.mp3': hang },
    });
    await expect
      .poll(() => diagnostics(banner))
      .toMatchObject([{ code, file: expect.stringContaining(name) }]);
  }
});

test('blocked autoplay stalls no picture, and a click brings the sound', async ({ site }) => {
  const args = [...CHROMIUM_ARGUMENTS, '--autoplay-policy=document-user-activation-required'];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  // Playwright's own calls count as gestures, so the page watches itself until both videos have come to their blue.
  const watcher = `<script>
    const timer = setInterval(() => {
      const root = document.querySelector('presentor-banner').shadowRoot;
      const video = root?.querySelector('video');
      const canvas = root?.querySelector('afterflash-player')?.shadowRoot.querySelector('canvas');
      if (!(video?.currentTime > 2) || !(canvas?.getContext('2d').getImageData(9, 9, 1, 1).data[2] > 200)) return;
      clearInterval(timer);
      console.log('watched', navigator.userActivation.hasBeenActive, video.muted);
    }, 50);</script>`;
  const items = ['colours.webm', 'sorenson.flv']
    .map((name) => video(`${MEDIA}/${name}`, { loop: true }))
    .join('');
  site.add({
    'contents.xml': xml(sounding(1, LOW, '', items)),
    'index.html': html(`<presentor-banner src="contents.xml"></presentor-banner>${watcher}`),
  });
  try {
    const page = await browser.newPage();
    await listen(page);
    const watched = page.waitForEvent('console', (message) => message.text().startsWith('watched'));
    await page.goto(site.url('/index.html'));
    expect((await watched).text()).toBe('watched false true');
    await page.mouse.click(600, 400);
    await expectHeard(page, LOW);
    await expectHeard(page, VIDEO);
    await expect(page.locator('video')).toHaveJSProperty('muted', false);
  } finally {
    await browser.close();
  }
});
