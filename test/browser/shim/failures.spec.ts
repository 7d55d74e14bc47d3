import { readFile, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { CLASSID, FLASH, HEAD, MOVIE, SWFOBJECT_2_2 } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { root } from '../../support/server.js';

const ours = (complaints) => complaints.filter((text) => !text.startsWith('Failed to load resource'));
const visibleWords = async (page) => (await page.locator('body').innerText()).split(/\s+/).filter(Boolean);

test('a missing or broken movie brings the alternative content back, with one message', async ({
  page,
  open,
  complaints,
}) => {
  await open(
    `${HEAD}<p id="a">two</p><p id="b">one</p><p id="c">ufo</p><p id="d">module</p>
    <p><object ${CLASSID}><param name="movie" value="page.swf"><object ${FLASH} data="page.swf">nested</object></object></p>
    <p><embed src="missing.swf"><noembed><b>noembed</b></noembed></p>
    <p><object ${FLASH} data="http://[">address</object></p>
    <p><embed id="blank" src="missing.swf" width="40" height="30"></p>
    <script>
      var original = a;
      swfobject.embedSWF('missing.swf', 'a', 200, 100, '9');
      new SWFObject('first.swf', 'm', 200, 100, '8').write('b');
      new SWFObject('missing.swf', 'm', 200, 100, '8').write('b');
      UFO.create({ movie: 'missing.swf', width: '200', height: '100', majorversion: '8', build: '0' }, 'c');
      var embedded = Afterflash.embed('d', { src: 'missing.swf' });
    </script>`,
    { 'page.swf': '<html>Not found</html>' },
  );
  await expect
    .poll(() => visibleWords(page))
    .toEqual(['two', 'one', 'ufo', 'module', 'nested', 'noembed', 'address']);
  await expect.poll(() => ours(complaints)).toHaveLength(8);
  expect(ours(complaints).filter((text) => /missing\.swf: .*404.*Check/.test(text))).toHaveLength(6);
  expect(ours(complaints).join()).toMatch(/page\.swf: .*Restore/);
  // The line stands above each of them, and the tiny movie has none to be seen.
  await expect(page.getByText('Its file is missing.').filter({ visible: true })).toHaveCount(6);
  await expect(page.getByText('Its file is damaged.')).toBeVisible();
  expect(await page.evaluate('original.isConnected && embedded.started')).toBe('none');
  expect(await page.locator('#blank').boundingBox()).toMatchObject({ width: 40, height: 30 });
});

test("so does one that the page's own swfobject embedded", async ({ page, open, complaints }) => {
  await open(
    `${HEAD}${SWFOBJECT_2_2}<script>swfobject.embedSWF('missing.swf', 'a', 200, 100, '9')</script><p id="a">words</p>`,
  );
  await expect.poll(() => ours(complaints)).toHaveLength(1);
  await expect(page.getByText('words')).toBeVisible();
});

test('advice to get Flash gives way to the cause, and anything else stays beside it', async ({
  page,
  open,
}) => {
  const whole = await readFile(`${root}/test${MOVIE}`);
  const header = Buffer.from([0x46, 0x57, 0x53, 9, 0xe8, 3, 0, 0]);
  const badge = '<a href="http://www.adobe.com/go/getflashplayer"><img alt="Get Adobe Flash player"></a>';
  const cases = [
    ['missing.swf', '<strong>You need to upgrade your Flash Player</strong>', /missing/],
    ['zeros.swf', `<h1>Alternative content</h1>${badge}`, /damaged/],
    ['noise.swf', '', /damaged/],
    ['stalled.swf', 'This page requires Adobe Flash 9.', /did not arrive/],
    ['missing.swf', 'Get Flash Player, or call 555 0100.', /missing/],
    ['missing.swf', 'Get Flash Player, or use <a href="plain.html">plain pages</a>.', /missing/],
  ];
  const embedded = cases.map(
    ([movie, alternative], index) => `<div id="case${index}"><div id="m${index}">${alternative}</div></div>
      <script>swfobject.embedSWF('${movie}', 'm${index}', 300, 100, '9')</script>`,
  );
  await open(`${HEAD}<script>Afterflash.configure({ downloadTimeout: 3 })</script>${embedded.join('')}`, {
    'zeros.swf': Buffer.concat([header, Buffer.alloc(992)]),
    'noise.swf': Buffer.concat([header, Buffer.alloc(992, 'not a movie any more')]),
    'stalled.swf': (_request, response) => response.write(whole.subarray(0, 8)),
  });
  for (const [index, [, , cause]] of cases.entries())
    await expect(page.locator(`#case${index} afterflash-status p`)).toHaveText(cause);
  expect((await visibleWords(page)).join(' ')).toBe(
    'Get Flash Player, or call 555 0100. Get Flash Player, or use plain pages.',
  );

  // The line leaves with the content that it stands in.
  await page.context().setOffline(true);
  await page.evaluate(`swfobject.embedSWF('other.swf', 'm4', 300, 100, '9')`);
  await expect(page.locator('#case4 afterflash-status p')).toHaveText([/You are offline/]);
});

for (const [what, pattern] of [
  ['WebAssembly', '**/*.wasm*'],
  ['folder', '**/afterflash/**'],
  ['player module', '**/scripted-player-*'],
]) {
  test(`an emulator without its ${what} says what to copy`, async ({ page, open, complaints }) => {
    await page.route(pattern, (route) => route.fulfill({ status: 404 }));
    await open(`${HEAD}<object data="${MOVIE}">words</object>`);
    await expect(page.getByText('words')).toBeVisible();
    await expect(page.getByText('The player did not load.')).toBeVisible();
    expect(ours(complaints)).toEqual([expect.stringMatching(/afterflash.? folder/)]);
  });
}

test('a page opened from disk says how to serve it', async ({ page, complaints }, testInfo) => {
  const file = testInfo.outputPath('index.html');
  await writeFile(
    file,
    `<script src="${pathToFileURL(`${root}/dist/web/swfobject.js`)}"></script>
    <script>swfobject.embedSWF('a.swf', 'a', 200, 100, '9')</script><p id="a">words</p>`,
  );
  await page.goto(pathToFileURL(file).href);
  await expect.poll(() => complaints).toEqual([expect.stringContaining('npx afterflash serve')]);
  await expect(page.getByText('words')).toBeVisible();
});
