import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../../support/fixtures.js';
import { expectColour, solidPng } from '../../support/pixels.js';
import { root } from '../../support/server.js';

const ENGINE = readFileSync(join(root, 'test/movies/presentor/presentor.swf'));

const bannerOf = (image) => `<presentor><maskwidth>200</maskwidth><maskheight>100</maskheight>
  <slide nr="1" duration="60"><slideitem filetype="image"><filename>${image}</filename></slideitem></slide></presentor>`;

const ARCHIVE = {
  'contents.xml': bannerOf('red.png'),
  'data/summer.xml': bannerOf('green.png'),
  'contents_product_showcase.xml': bannerOf('blue.png'),
  'red.png': solidPng(200, 100, '#ff0000'),
  'green.png': solidPng(200, 100, '#00ff00'),
  'blue.png': solidPng(200, 100, '#0000ff'),
};

const pageOf = (movie, flashvars = {}, script = '') => `<!doctype html><script src="swfobject.js"></script>
  <script>${script}; swfobject.embedSWF('${movie}', 'banner', 200, 100, '9', false, ${JSON.stringify(flashvars)});</script>
  <body style="margin: 0"><div id="banner">Get Flash</div>`;

const CASES = [
  ['by its bytes, whatever its name', pageOf('flash/header.swf'), { 'flash/header.swf': ENGINE }, '#ff0000'],
  [
    'with the XML that flashvars name',
    pageOf('top.swf', { source: 'data/summer.xml' }),
    { 'top.swf': ENGINE },
    '#00ff00',
  ],
  [
    'with the XML that its query string names',
    pageOf('top.swf?x=data/summer.xml'),
    { 'top.swf': ENGINE },
    '#00ff00',
  ],
  ['by its name when it is missing', pageOf('presentor.swf'), {}, '#ff0000'],
  ["by the manual's other names", pageOf('presentor_product_showcase.swf'), {}, '#0000ff'],
];

for (const [how, html, files, colour] of CASES) {
  test(`a Presentor movie plays natively ${how}`, async ({ page, open, site }) => {
    await open(html, { ...ARCHIVE, ...files });
    await expectColour(page, 100, 50, colour);
    expect(site.requests.filter((path) => /ruffle|player|\.wasm/.test(path))).toEqual([]);
  });
}

test('a setting runs the original movie in the emulator instead', async ({ page, open, site }) => {
  await open(pageOf('presentor.swf', {}, "Afterflash.configure({ presentor: 'emulated' })"), {
    ...ARCHIVE,
    'presentor.swf': ENGINE,
  });
  await expect(page.locator('#banner canvas')).toBeVisible();
  await expect.poll(() => site.requests).toContain('/contents.xml');
  await expect(page.locator('presentor-banner')).toHaveCount(0);
});

test('the emulator is fetched while a movie that is no Presentor is still arriving', async ({
  open,
  site,
}) => {
  const probe = readFileSync(join(root, 'test/movies/probe/probe.swf'));
  const allButTheEnd = (_request, response) => {
    response.writeHead(200, { 'content-length': probe.length + 1 }).write(probe);
  };
  await open(pageOf('large.swf'), { 'large.swf': allButTheEnd });
  await expect.poll(() => site.requests.some((path) => path.endsWith('.wasm'))).toBe(true);
});
