import { writeFile } from 'node:fs/promises';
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

for (const [what, pattern] of [
  ['WebAssembly', '**/*.wasm'],
  ['folder', '**/afterflash/**'],
]) {
  test(`an emulator without its ${what} says what to copy`, async ({ page, open, complaints }) => {
    await page.route(pattern, (route) => route.fulfill({ status: 404 }));
    await open(`${HEAD}<object data="${MOVIE}">words</object>`);
    await expect(page.getByText('words')).toBeVisible();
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
