import { readdir, readFile } from 'node:fs/promises';
import { BLUE, FLASH, GREEN, HEAD, MOVIE, RECORDER, RED, WHITE } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour, solidPng } from '../../support/pixels.js';
import { root } from '../../support/server.js';

const FILES = { 'green.png': solidPng(400, 200, GREEN), 'red.png': solidPng(400, 200, RED) };
const FLEX = '<body style="margin: 0; display: flex; flex-wrap: wrap; align-items: start">';
const SIZE = 'width="200" height="100"';

/** Holds back the emulator. Returns the function that lets it through. */
async function holdEmulator(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.wasm*', (route) => released.then(() => route.continue()));
  return release;
}

test('a poster and a progress bar show until the first frame, and the poster in print', async ({
  page,
  open,
  complaints,
}) => {
  const release = await holdEmulator(page);
  await open(
    `${HEAD}${FLEX}<embed src="${MOVIE}" width="300" height="100" salign="l" data-poster="green.png">`,
    FILES,
  );
  await expectColour(page, 190, 50, GREEN);
  await expectColour(page, 250, 50, WHITE);
  // It is quiet there.
  await expect(page.getByRole('progressbar')).toHaveCSS('height', '4px');
  release();
  await expectColour(page, 190, 50, BLUE);
  await expect(page.locator('afterflash-status')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expectColour(page, 20, 20, GREEN);
  await expectColour(page, 250, 50, WHITE);
  expect(complaints).toEqual([]);
});

test('the progress bar follows the bytes of the movie, and then those of the emulator', async ({
  page,
  open,
}) => {
  const folder = `${root}/dist/web/afterflash/ruffle`;
  const files = {};
  const sendRest = {};
  const sendFirst = (name, bytes, share) => (request, response) => {
    if (request.method === 'HEAD') return response.end();
    const part = Math.ceil(bytes.length * share);
    response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, part));
    sendRest[name] = () => response.end(bytes.subarray(part));
  };
  for (const name of (await readdir(folder)).filter((name) => name.includes('.wasm')))
    files[`afterflash/ruffle/${name}`] = sendFirst('core', await readFile(`${folder}/${name}`), 0.6);
  files['slow.swf'] = sendFirst('movie', await readFile(`${root}/test${MOVIE}`), 0.25);
  await open(`${HEAD}<embed src="slow.swf" ${SIZE}>`, files);
  const bar = page.getByRole('progressbar');
  await expect(bar).toHaveText('Loading 25%');
  sendRest.movie();
  await expect(bar).toHaveAttribute('aria-valuenow', '60');
  sendRest.core();
  await expectColour(page, 100, 50, BLUE);
  await expect(bar).toHaveCount(0);
});

for (const [lack, script] of [
  ['WebAssembly', 'delete window.WebAssembly'],
  [
    'constructed style sheets',
    'delete Document.prototype.adoptedStyleSheets; delete ShadowRoot.prototype.adoptedStyleSheets; delete URL.canParse; CSSStyleSheet = null',
  ],
]) {
  test(`a browser without ${lack} shows the poster, the alternative content or a message`, async ({
    page,
    open,
    site,
    complaints,
  }) => {
    const posters = { [MOVIE]: 'green.png', [`${MOVIE}#a=1#2`]: 'red.png' };
    await open(
      `<!doctype html>${RECORDER}<script>${script}</script>
      <script src="/afterflash.js" data-posters='${JSON.stringify(posters)}'></script>${FLEX}
      <object ${FLASH} data="${MOVIE}?x=1" ${SIZE}>unseen</object><p id="a">unseen</p>
      <object ${FLASH} data="other.swf" ${SIZE}><param name="poster" value="missing.png">words</object>
      <embed src="other.swf" ${SIZE}>
      <script>swfobject.embedSWF('${MOVIE}', 'a', 200, 100, '9', false, { a: '1#2' })</script>`,
      { ...FILES, 'other.swf': await readFile(`${root}/test${MOVIE}`) },
    );
    await expect.poll(() => complaints.filter((text) => text.includes('too old'))).toHaveLength(4);
    await expect(page.getByText('words')).toBeVisible();
    await expect(page.getByText('It needs a newer browser').filter({ visible: true })).toHaveCount(4);
    await expectColour(page, 100, 20, GREEN);
    await expectColour(page, 300, 20, RED);
    expect(await page.locator('body').innerText()).not.toContain('unseen');
    expect(complaints.join()).toContain('missing.png: The poster cannot be loaded');
    expect(site.requests.join()).not.toContain('.wasm');
  });
}

test('a movie that cannot play says so, unless it is a helper that nobody should see', async ({
  page,
  open,
}) => {
  await open(`${HEAD}${FLEX}
    <embed id="lone" src="missing.swf" ${SIZE}>
    <object id="spaced" ${FLASH} data="missing.swf" ${SIZE}><br> <script></script></object>
    <div id="empty"></div>
    <embed id="bar" src="missing.swf" width="200" height="20">
    <embed id="tiny" src="missing.swf" width="8" height="8">
    <embed id="button" src="missing.swf" width="110" height="30" wmode="transparent">
    <embed id="unseen" src="missing.swf" ${SIZE} style="visibility: hidden">
    <script>swfobject.embedSWF('missing.swf', 'empty', 200, 100, '9')</script>`);
  await expect(page.locator('afterflash-status[state=failed]')).toHaveCount(7);
  for (const id of ['lone', 'spaced', 'empty'])
    await expect(page.locator(`#${id} p`)).toHaveText(/This movie cannot play\.\s+Its file is missing\./, {
      useInnerText: true,
    });
  await expect(page.locator('#bar p')).toHaveText('Its file is missing.', { useInnerText: true });
  for (const id of ['tiny', 'button', 'unseen']) await expect(page.locator(`#${id} p`)).toBeHidden();
});
