import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { avm1Movie, get, getUrl, lambda, set } from '../../support/avm1-movie.js';
import { expectColour } from '../../support/pixels.js';
import { BLUE, expect, GREEN, RED, test } from './export.js';

const YELLOW = '#ffff00';
const button = (name, depth, x, colour) => ({
  name,
  depth,
  x,
  clip: [{ place: [{ colour, width: 40, height: 40 }] }],
});
const onRelease = (name, ...statements) =>
  set(
    `${name}.onRelease`,
    lambda(() => statements),
  );

/** 120 by 40. A red button opens the clickTAG. On the right, a blue one and then a green one take turns each second. */
const banner = avm1Movie({
  width: 120,
  height: 40,
  frameRate: 2,
  frames: [
    {
      place: [button('left', 1, 0, RED), button('first', 2, 80, BLUE)],
      actions: [
        onRelease('left', getUrl(get('_root.clickTAG'), '_blank')),
        onRelease('first', getUrl('blue.html', '_blank')),
      ],
    },
    {},
    {
      remove: [2],
      place: [button('second', 3, 80, GREEN)],
      actions: [onRelease('second', getUrl('green.html', '_self'))],
    },
    {},
  ],
});

/** Its click opens a link, and also changes the picture for good. */
const quiz = avm1Movie({
  width: 120,
  height: 40,
  frameRate: 2,
  frames: [
    {
      place: [button('answer', 1, 0, RED), button('mark', 2, 80, BLUE)],
      actions: [onRelease('answer', getUrl('blue.html', '_blank'), set('_root.mark._visible', false))],
    },
  ],
});

async function expectPopup(context, action, url) {
  const [opened] = await Promise.all([context.waitForEvent('page'), action()]);
  await opened.waitForURL(url);
  await opened.close();
}

test('a banner is published as a recording, and a quiz is not', async ({
  workspace,
  run,
  site,
  page,
  context,
}) => {
  const shop = site.url('/archive/shop.html');
  workspace.write('site', {
    'index.html': `<body style="margin: 0; height: 3000px; background: ${YELLOW}"><embed id="ad" src="ad.swf"
      width="120" height="40" wmode="transparent" flashvars="clickTAG=${shop}">`,
    'quiz.html': '<embed src="quiz.swf" width="120" height="40">',
    'ad.swf': banner,
    'quiz.swf': quiz,
    ...Object.fromEntries(['shop', 'blue', 'green'].map((name) => [`${name}.html`, name])),
  });
  expect((await run('migrate site out --light')).stdout).toContain('Light banners: 1 of 2 movies');
  const outcomeOf = (movie) => workspace.report().entries.find(({ path }) => path === movie).light[0];
  expect(outcomeOf('ad.swf')).toMatchObject({
    plays: 'recording',
    reason: 'It loops after 2 s, and has 3 links.',
  });
  expect(outcomeOf('quiz.swf')).toMatchObject({
    plays: 'emulator',
    reason: expect.stringContaining('picture changes'),
  });
  expect(outcomeOf('ad.swf').bytes).toBeLessThan(outcomeOf('quiz.swf').bytes / 50);

  // A second run opens no browser: this one would fail.
  const before = workspace.read('out/index.html');
  const again = await run(`migrate site out --light --chromium ${process.execPath}`);
  expect(again.stderr).not.toContain('failed');
  expect(workspace.read('out/index.html')).toBe(before);

  site.mount('/archive/', workspace.path('out'));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(site.url('/archive/index.html'));
  await expect(page.getByRole('link')).toHaveCount(2);
  await expectPopup(context, () => page.mouse.click(20, 20), shop);
  await page.getByRole('link').first().focus();
  await expectPopup(context, () => page.keyboard.press('Enter'), shop);
  expect(site.requests.filter((path) => /\.(mp4|webm)$/.test(path))).toEqual([]);

  await page.getByRole('button', { name: 'Play the animation' }).click();
  const video = page.locator('video');
  for (const colour of [GREEN, BLUE]) await expectColour(page, 90, 8, colour, 24);
  await expectColour(page, 60, 20, YELLOW);
  await page.evaluate(() => scrollTo(0, 2000));
  await expect(video).toHaveJSProperty('paused', true);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(video).toHaveJSProperty('paused', false);

  const holdAt = (seconds) =>
    video.evaluate((it, time) => Object.assign(it, { playbackRate: 0, currentTime: time }) && 0, seconds);
  await holdAt(0.5);
  await expect(page.getByRole('link').last()).toHaveAttribute('href', /blue/);
  await expectPopup(context, () => page.mouse.click(90, 8), site.url('/archive/blue.html'));
  await holdAt(1.5);
  await expect(page.getByRole('link').last()).toHaveAttribute('href', /green/);
  await page.mouse.click(90, 8);
  await page.waitForURL(site.url('/archive/green.html'));
  expect(site.requests.filter((path) => /\.(wasm|swf)/.test(path))).toEqual([]);

  const ways = [
    () => page.evaluate(() => document.getElementById('ad').SetVariable('a', 'b')),
    async () => {
      await page.mouse.click(60, 20, { button: 'right' });
      await page.getByRole('menuitem', { name: 'Play the original' }).click();
    },
  ];
  for (const askForOriginal of ways) {
    await page.goto(site.url('/archive/index.html'));
    await expect(page.getByRole('link')).toHaveCount(2);
    await askForOriginal();
    await expect(page.locator('afterflash-light')).toHaveCount(0);
    await expect(page.locator('afterflash-player canvas')).toBeVisible();
  }
});

test('a banner’s zip is a recording that plays from disk', async ({
  workspace,
  run,
  site,
  page,
  context,
}) => {
  workspace.write('.', { 'ad.swf': banner });
  site.add({ 'shop.html': 'shop' });
  const { stdout } = await run(`export ad.swf ad.zip --max-size 20 --click-url ${site.url('/shop.html')}`);
  expect(stdout).toContain('It is a recording, with no emulator.');
  const files = unzipSync(workspace.read('ad.zip', null));
  expect(Object.keys(files)).toEqual(['backup.jpg', 'index.html', 'still-1.jpg']);
  workspace.write('ad', files);

  await page.goto(pathToFileURL(workspace.path('ad/index.html')).href);
  for (const colour of [GREEN, BLUE, GREEN]) await expectColour(page, 100, 20, colour);
  await expectPopup(context, () => page.mouse.click(20, 20), site.url('/shop.html'));
});
