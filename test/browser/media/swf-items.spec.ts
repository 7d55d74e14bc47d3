import { readFileSync } from 'node:fs';
import { avm1Movie, getUrl, lambda, set, stop } from '../../support/avm1-movie.js';
import { picture } from '../../support/pixels.js';
import { image, slide, xml } from '../../support/presentor-xml.js';
import { BLUE, expect, expectBox, expectPixel, GREEN, RED, test, WHITE } from '../presentor/banner.js';
import { diagnostics, hang, letTimePass, MAGENTA, MOVIES, oneSlide, partly, players, swf } from './media.js';

const CLIP = `${MOVIES}/clip.swf`;
const framesRun = (shot) => shot.find(BLUE).count / 10;

test('a SWF item is drawn as a Loader drew it, from its delay to its end', async ({ banner, page }) => {
  await banner.load(
    oneSlide(swf(CLIP, { startX: 100, startY: 50, delay: 1, duration: 30, oncomplete_invisible: true })),
  );
  expect((await banner.at(0.9)).find(RED).count).toBe(0);
  const first = await banner.at(1);
  expect(framesRun(first)).toBeLessThanOrEqual(2);
  const shot = await banner.at(3);
  expectBox(shot, RED, [100, 50, 120, 70]);
  expectBox(shot, GREEN, [60, 20, 80, 40]);
  expect(shot.find(MAGENTA).count).toBe(0);
  expect(framesRun(shot)).toBe(framesRun(first) + 60);

  await test.step('a moment looks the same however it was reached', async () => {
    await banner.at(3.5);
    expect((await banner.at(3)).data.equals(shot.data)).toBe(true);
    await banner.call('seek', 1);
    await banner.call('play');
    await expect.poll(async () => framesRun(await banner.shot())).toBeGreaterThan(5);
    await banner.call('pause');
    const paused = await banner.shot();
    await letTimePass(page);
    expect(framesRun(await banner.shot())).toBe(framesRun(paused));
    expect((await banner.at(3)).data.equals(shot.data)).toBe(true);
  });

  await banner.at(31.1);
  await expect(players(page)).toHaveCount(0);
  expect(await diagnostics(banner)).toEqual([]);
});

test('it takes transforms, masks, filters and stacking, and stays sharp', async ({ banner, page }) => {
  await banner.load(
    oneSlide(
      swf(CLIP, { startX: 20, startY: 20, endXSCALE: 8, endYSCALE: 8, duration: 1 }) +
        image('green.png', { startX: 150, startY: 100 }),
    ),
  );
  const grown = await banner.at(1);
  expectPixel(grown, 179, 50, RED);
  expectPixel(grown, 180, 50, WHITE);
  expectPixel(grown, 160, 120, GREEN);

  await test.step('when the paused banner itself grows', async () => {
    await page.evaluate(() => (document.body.style.width = '800px'));
    const edge = async () => {
      const shot = await picture(page, { clip: { x: 358, y: 100, width: 4, height: 1 } });
      return [0, 1, 2, 3].map((x) => shot.at(x, 0)[1]);
    };
    await expect.poll(edge).toEqual([0, 0, 255, 255]);
    await page.evaluate(() => (document.body.style.width = '400px'));
  });

  await banner.load(
    oneSlide(swf(CLIP, { startX: 200, startY: 100, contentatcenter: true, startROT: 90, startALPHA: 0.5 })),
  );
  expectBox(await banner.at(0), '#ff8080', [230, 50, 250, 70]);

  await banner.load(
    oneSlide(
      swf(CLIP, {
        startX: 100,
        startY: 50,
        intime: 2,
        inmask: 3,
        startFilterDROPSHADOW: 'distance=30,angle=0,blurX=0,blurY=0,alpha=1,strength=1,color=0',
      }),
    ),
  );
  expectPixel(await banner.at(0.2), 105, 55, WHITE);
  const unmasked = await banner.at(2.1);
  expectPixel(unmasked, 105, 55, RED);
  expectPixel(unmasked, 140, 60, '#000000');

  await banner.load(oneSlide(swf(`${MOVIES}/glowing-clip.swf`, { startX: 100, startY: 50 })));
  const glowing = await banner.at(0.1);
  expectPixel(glowing, 97, 70, GREEN, 40);
  expectPixel(glowing, 300, 70, WHITE);
});

test('an ActionScript 1 movie runs its timeline and scripts, and takes clicks', async ({ banner, page }) => {
  const box = { name: 'box', x: -30, clip: [{ place: [{ colour: RED }] }] };
  const actions = [
    set('_root.box._y', 40),
    set(
      'box.onRelease',
      lambda(() => [getUrl('index.html#avm1', '_self')]),
    ),
    stop,
  ];
  const frames = [{ place: [box] }, ...Array(8).fill({}), { actions }];
  const files = { 'old.swf': avm1Movie({ version: 6, frameRate: 10, background: MAGENTA, frames }) };
  await banner.load(
    oneSlide(
      image('wide.png', { startALPHA: 0, link: 'index.html#below' }) +
        swf('old.swf', { startX: 100, startY: 50 }),
    ),
    { files },
  );
  expectBox(await banner.at(0), RED, [70, 50, 90, 70]);
  expectBox(await banner.at(0.7), RED, [70, 50, 90, 70]);
  const shot = await banner.at(1);
  expectBox(shot, RED, [70, 90, 90, 110]);
  expect(shot.find(MAGENTA).count).toBe(0);
  await page.mouse.click(80, 100);
  await expect(page).toHaveURL(/#avm1$/);
  await page.mouse.click(150, 70);
  await expect(page).toHaveURL(/#below$/);
});

test.describe('clicks', () => {
  test.use({ hasTouch: true });
  const below = image('wide.png', { link: 'index.html#below' });
  const clip = (link, values) =>
    swf(`${CLIP}?link=${encodeURIComponent(link)}`, { startX: 100, startY: 50, ...values });
  const hash = (page) => () => new URL(page.url()).hash;

  test('reach its buttons, and pass through where it is transparent', async ({ banner, page }) => {
    await banner.load(oneSlide(below + clip('index.html#button')));
    await banner.at(0.1);
    for (const input of [(x, y) => page.mouse.click(x, y), (x, y) => page.touchscreen.tap(x, y)]) {
      await input(170, 70);
      await expect.poll(hash(page)).toBe('#button');
      await input(110, 60);
      await letTimePass(page);
      expect(hash(page)()).toBe('#button');
      await input(135, 100);
      await expect.poll(hash(page)).toBe('#below');
    }
    await banner.load(oneSlide(clip('index.html#button', { link: 'index.html#item' })));
    await banner.at(0.1);
    await page.mouse.click(170, 70);
    await expect.poll(hash(page)).toBe('#item');
  });

  test('run no script, and open no more than the embed allowed', async ({ banner, page, open, site }) => {
    const dialogs = [];
    page.on('dialog', (dialog) => dialogs.push(dialog.message()) && dialog.dismiss());
    await banner.load(oneSlide(clip('javascript:alert(1)')));
    await banner.at(0.1);
    await page.mouse.click(170, 70);
    await expect.poll(() => diagnostics(banner, 'navigation-blocked')).toHaveLength(1);

    site.add({ 'contents.xml': oneSlide(clip('index.html#button')) });
    await open(`<!doctype html><script src="/afterflash.js"></script><body style="margin:0">
      <embed src="/movies/presentor/presentor.swf" width="400" height="200" allownetworking="internal">`);
    await expect.poll(async () => (await banner.shot()).find(RED).count).toBe(400);
    const refusal = page.waitForEvent('console', (message) => message.text().includes('allowNetworking'));
    await page.mouse.click(170, 70);
    await refusal;
    expect(hash(page)()).toBe('');
    expect(dialogs).toEqual([]);
  });
});

test('a movie that is cut off plays its whole frames', async ({ banner }) => {
  const whole = avm1Movie({
    frames: [{ place: [{ colour: RED }] }, { actions: [set('padding', 'x'.repeat(100))] }],
  });
  await banner.load(oneSlide(swf('cut.swf')), { files: { 'cut.swf': whole.subarray(0, -50) } });
  expectBox(await banner.at(0.5), RED, [0, 0, 20, 20]);
  expect(await diagnostics(banner, 'truncated-movie')).toHaveLength(1);
});

test('a movie that is missing, broken, cut off or stalled is a diagnostic, and the rest plays', async ({
  banner,
}) => {
  const bytes = readFileSync(`test${CLIP}`);
  const files = {
    'page.swf': '<html>Not found</html>',
    'short.swf': bytes.subarray(0, 300),
    'dropped.swf': partly(bytes, 300, 'drop'),
    'stalled.swf': partly(bytes, 300),
    'silent.swf': hang,
  };
  const names = ['missing.swf', ...Object.keys(files)];
  const head = '<script>Afterflash.configure({ downloadTimeout: 2 })</script>';
  await banner.load(xml(slide(names.map((name) => swf(name)).join('') + image('green.png'))), {
    files,
    head,
  });
  expectPixel(await banner.at(1), 10, 10, GREEN);
  const found = await diagnostics(banner);
  const codes = names.map((name) => found.find(({ file }) => file.endsWith(name))?.code);
  expect(codes).toEqual([
    'missing-file',
    'broken-movie',
    'broken-movie',
    ...Array(3).fill('download-failed'),
  ]);
});
