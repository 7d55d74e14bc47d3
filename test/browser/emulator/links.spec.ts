import {
  addCallback,
  avm1Movie,
  callMethod,
  callPage,
  get,
  getUrl,
  lambda,
  run,
  stop,
} from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { call, HEAD, probe, problems } from './probe.js';

const ready = run(callPage('onFrame', 'movie', 1));
const started = (page) => page.waitForFunction(() => window.latest.movie);

test('a script link and then a page link both happen, at any frame rate', async ({ page, open }) => {
  const leave = lambda(() => [
    getUrl("javascript:sessionStorage.tracked = 'caf\u00e9 100% #1'", ''),
    getUrl("javascript:sessionStorage.tracked += ' twice'", '_top'),
    getUrl('next.html', '_self'),
  ]);
  const timer = run(callMethod(get('_global'), 'setTimeout', leave, 50));
  const movie = avm1Movie({ frameRate: 200, frames: [{ actions: [timer, stop] }] });
  await open(HEAD + probe('movie', { data: 'links.swf' }), {
    'links.swf': movie,
    'next.html': '<h1>Next</h1>',
  });
  await expect(page.getByText('Next')).toBeVisible();
  expect(await page.evaluate(() => sessionStorage.tracked)).toBe('caf\u00e9 100% #1 twice');
});

test('print opens the print dialog with the stage, and the movie plays on', async ({ page, open }) => {
  await page.addInitScript(() => {
    window.print = () => {
      const canvas = document.querySelector('canvas');
      const colourAt = (x) =>
        canvas
          .getContext('2d')
          .getImageData(x * canvas.width, 5, 1, 1)
          .data.join();
      (top.printed ??= []).push([canvas.width, colourAt(0.01), colourAt(0.9)]);
    };
  });
  const actions = [
    addCallback(
      'printClip',
      lambda(() => [getUrl('printasbitmap:#bmax', get('_root.box'))]),
    ),
    addCallback(
      'printRoot',
      lambda(() => [getUrl('print:', get('_root'))]),
    ),
    ready,
    stop,
  ];
  const place = [{ name: 'box', clip: [{ place: [{ colour: '#ff0000' }] }] }];
  const movie = avm1Movie({ background: '#0000ff', frames: [{ place, actions }] });
  await open(HEAD + probe('movie', { data: 'print.swf' }), { 'print.swf': movie });
  await started(page);
  const sheet = [600, '255,0,0,255', '0,0,255,255'];
  await call(page, 'movie', 'printClip');
  await expect.poll(() => page.evaluate(() => window.printed)).toEqual([sheet]);
  await call(page, 'movie', 'printRoot');
  await expect.poll(() => page.evaluate(() => window.printed)).toEqual([sheet, sheet]);
  await expectColour(page, 10, 10, '#ff0000');
  expect(await problems(page)).toEqual([]);
});
