import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { root } from '../../support/server.js';
import { call, expectRunning, HEAD, probe, problems } from './probe.js';

const PROBE = readFileSync(join(root, 'test/movies/probe/probe.swf'));
const WASM = `afterflash/ruffle/${readdirSync(join(root, 'dist/web/afterflash/ruffle')).find((file) => file.endsWith('.wasm'))}`;
const IMPATIENT = '<script>Afterflash.configure({ downloadTimeout: 1 })</script>';

const neverAnswer = () => {};
const stallAfter = (bytes) => (request, response) => {
  if (request.method === 'HEAD') return response.end();
  response
    .writeHead(200, { 'content-length': bytes.length + 100, 'content-type': 'application/wasm' })
    .write(bytes);
};
const hangUpAfter = (bytes) => (_request, response) => {
  response.writeHead(200, { 'content-length': bytes.length + 100 }).write(bytes, () => response.destroy());
};

test('a silent, stalled or cut-off movie ends in one diagnostic and the alternative content', async ({
  page,
  open,
}) => {
  const start = PROBE.subarray(0, 40);
  const files = {
    'silent.swf': neverAnswer,
    'stalled.swf': stallAfter(start),
    'cut.swf': hangUpAfter(start),
    'short.swf': start,
  };
  const names = Object.keys(files);
  await open(HEAD + IMPATIENT + names.map((data, index) => probe(`m${index}`, { data })).join(''), files);
  for (const index of names.keys()) await expect(page.getByText(`No movie m${index}`)).toBeVisible();
  await expect
    .poll(async () =>
      (await problems(page)).map(({ file, code }) => `${file.split('/').pop()} ${code}`).sort(),
    )
    .toEqual([
      'cut.swf download-failed',
      'short.swf broken-movie',
      'silent.swf download-failed',
      'stalled.swf download-failed',
    ]);
});

test("a movie's own failed downloads reach it as errors, and the page as diagnostics", async ({
  page,
  open,
}) => {
  const files = {
    'good.txt': 'good',
    'silent.txt': neverAnswer,
    'cut.txt': hangUpAfter(Buffer.from('half')),
  };
  await open(
    `${HEAD}${probe('movie')}<script>var fetched = []; function onFetched(text) { fetched.push(text); }</script>`,
    files,
  );
  await expectRunning(page, 'movie');
  await call(page, 'movie', 'fetch', 'good.txt');
  await expect.poll(() => page.evaluate(() => window.fetched)).toEqual(['good']);
  await page.evaluate(() => window.Afterflash.configure({ downloadTimeout: 1 }));
  for (const name of ['silent.txt', 'cut.txt', 'absent.txt']) await call(page, 'movie', 'fetch', name);
  await expect
    .poll(() => page.evaluate(() => window.fetched))
    .toEqual(['good', 'failed', 'failed', 'failed']);
  const named = (await problems(page)).map(({ file }) => file.split('/').pop());
  expect(named.sort()).toEqual(['absent.txt', 'cut.txt', 'silent.txt']);
});

test('a stalled emulator is a diagnostic, and a later movie tries again whatever the MIME type', async ({
  page,
  open,
  site,
}) => {
  const wasm = readFileSync(join(root, 'dist/web', WASM));
  await open(HEAD + IMPATIENT + probe('first'), {
    [WASM]: stallAfter(wasm.subarray(0, 5000)),
    // The gzipped copy would be taken instead.
    [`${WASM}.gz`]: (_request, response) => response.writeHead(404).end(),
  });
  await expect
    .poll(() => problems(page))
    .toMatchObject([{ code: 'emulator-unavailable', message: expect.stringContaining('no data came') }]);

  site.add({
    [WASM]: (_request, response) => response.writeHead(200, { 'content-type': 'text/plain' }).end(wasm),
  });
  await page.evaluate((markup) => {
    window.Afterflash.configure({ downloadTimeout: 30 });
    document.body.insertAdjacentHTML('beforeend', markup);
  }, probe('second'));
  await expectRunning(page, 'second');
});

test('a movie that crashes the emulator stops alone', async ({ page, open }) => {
  await open(HEAD + probe('victim') + probe('bystander'));
  await expectRunning(page, 'victim');
  await call(page, 'victim', 'crash');
  await expect.poll(() => problems(page)).toMatchObject([{ code: 'emulator-crashed' }]);
  await expect(page.getByText('No movie victim')).toBeVisible();
  await expectRunning(page, 'bystander');
  await page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup), probe('newcomer'));
  await expectRunning(page, 'newcomer');
});

test('a movie whose WebGL context is lost starts again, and the second time on a canvas', async ({
  page,
  open,
}) => {
  await open(HEAD + probe('movie'));
  for (const renderer of ['webgl', 'canvas']) {
    await expectRunning(page, 'movie');
    await page.locator('canvas').evaluate(async (canvas) => {
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
      while (canvas.isConnected) await new Promise(requestAnimationFrame);
    });
    await expect(page.locator('afterflash-player')).toHaveAttribute('data-renderer', renderer);
    await expectColour(page, 25, 25, '#ff0000');
  }
  expect(await problems(page)).toMatchObject([{ code: 'renderer' }, { code: 'renderer' }]);
});
