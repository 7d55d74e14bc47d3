import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectColour, picture, solidPng } from '../../support/pixels.js';
import { root } from '../../support/server.js';
import { bannerXml, doAction, getUrl, movie, presentorMovie, square } from '../../unit/cli/support/movies.js';
import { expect, test } from './workspace.js';

const COLOURS = {
  image: '#d02020',
  style: '#20a020',
  imported: '#2020d0',
  late: '#d0a020',
  frame: '#20a0a0',
};
const [CHILD, SLIDE] = ['#a020a0', '#ff8000'];

/** Saved on Windows, at the root of a host that is gone. Not one reference is right. */
const OLD_SITE = {
  'Pages/Index.htm': Buffer.from(
    `<html><head><meta http-equiv="Content-Type" content="text/html; charset=windows-1252"><title>Caf\xe9 \x80</title>
<script src="http://cdn.example/swfobject/2.2/swfobject.js"></script>
<link rel="stylesheet" href="..\\CSS\\Site.css">
<script src="/JS/First.js"></script><script>order.push('inline');
swfobject.embedSWF('http://old.example/flash/Loader.swf', 'movie', '120', '80', '8');</script></head>
<body><img src="../IMG/Caf\xe9.png"><div id="styled"></div><div id="imported"></div><img id="late">
<iframe src="FRAME.html" frameborder="0"></iframe><a href="FRAME.html#end">next</a>
<div id="first"><div id="movie"></div></div>
<div id="second"><embed src="..\\SWF\\Show.swf" width="200" height="100"></div>
<script>document.getElementById('late').src = '../img/' + 'LATE.png';</script></body></html>`,
    'latin1',
  ),
  'Pages/frame.html': `<body bgcolor="${COLOURS.frame}">`,
  'Pages/data/show.xml': bannerXml(['image', '..\\IMG\\Slide.PNG']),
  'js/first.js': 'var order = ["external"];',
  'css/site.css': `@import url(More.CSS);
    body { margin: 0 } body > * { float: left; width: 50px; height: 50px } #styled { background: url(../IMG/style.PNG) }
    #first, #second { position: absolute; top: 100px } #second { left: 200px }`,
  'css/more.css': '#imported { background: url("../img/Imported.png") }',
  'img/café.png': solidPng(50, 50, COLOURS.image),
  'img/style.png': solidPng(50, 50, COLOURS.style),
  'img/imported.png': solidPng(50, 50, COLOURS.imported),
  'img/late.png': solidPng(50, 50, COLOURS.late),
  'img/slide.png': solidPng(200, 100, SLIDE),
  'swf/loader.swf': movie({ tags: [doAction(getUrl('..\\Swf\\CHILD.swf', '_level1'))] }),
  'swf/child.swf': movie({ tags: [square(CHILD, 60)] }),
  'swf/show.swf': presentorMovie('Data\\Show.XML'),
};
const MAP = ['--map', 'http://old.example/flash/=swf'];

async function expectOldSite(page, url) {
  await page.goto(`${url}Pages/Index.htm`);
  expect(await page.evaluate('[order, document.title, document.compatMode]')).toEqual([
    ['external', 'inline'],
    'Café €',
    'BackCompat',
  ]);
  for (const [index, colour] of Object.values(COLOURS).entries())
    await expectColour(page, index * 50 + 25, 25, colour);
  await expectColour(page, 300, 150, SLIDE);
  await expectColour(page, 30, 130, CHILD);
  await page.getByText('next').click();
  await expect(page).toHaveURL(`${url}Pages/frame.html#end`);
}

async function migrateAndHost(workspace, site, files, ...options) {
  workspace.write('site', files);
  expect((await workspace.run('migrate', 'site', 'out', ...options)).code).toBe(0);
  site.mount('/some/where/', workspace.path('out'));
  return site.url('/some/where/');
}

test('a migrated site works on a case-sensitive host, under a sub-path', async ({
  page,
  site,
  workspace,
}) => {
  await expectOldSite(page, await migrateAndHost(workspace, site, OLD_SITE, ...MAP));
});

test('serve makes the same fixes on the fly', async ({ page, workspace }) => {
  workspace.write('site', OLD_SITE);
  await expectOldSite(page, await workspace.serve(['site', '--port', '0', ...MAP]));
});

test('the browser reads each migrated page in the encoding and mode that it had', async ({
  page,
  site,
  workspace,
}) => {
  const doctype = '<!DOCTYPE html>';
  const lateMeta = `${doctype}<script>/*${'-'.repeat(930)}*/</script><p><meta charset="windows-1251">\xcf\xf0\xe8`;
  const pages = {
    'japanese.html': [
      Buffer.from(`${doctype}<meta charset="shift_jis"><p>\x95\x5c`, 'latin1'),
      'Shift_JIS',
      '表',
    ],
    'chinese.html': [Buffer.from(`${doctype}<meta charset="gb2312"><p>\xd6\xd0`, 'latin1'), 'GBK', '中'],
    'late.html': [Buffer.from(lateMeta, 'latin1'), 'windows-1251', 'При'],
    'wide.html': [Buffer.from(`\uFEFF${doctype}<p>é`, 'utf16le'), 'UTF-16LE', 'é'],
    'big.html': [Buffer.from(`\uFEFF${doctype}<p>é`, 'utf16le').swap16(), 'UTF-16BE', 'é'],
  };
  const url = await migrateAndHost(
    workspace,
    site,
    Object.fromEntries(Object.entries(pages).map(([name, [bytes]]) => [name, bytes])),
  );
  for (const [name, [, encoding, text]] of Object.entries(pages)) {
    await page.goto(url + name);
    const seen = await page.evaluate(
      '[document.characterSet, document.body.innerText, document.compatMode, typeof swfobject]',
    );
    expect(seen).toEqual([encoding, text, 'CSS1Compat', 'object']);
  }
});

test('a lone movie plays at its own size, and gets its clickTAG', async ({ page, site, workspace }) => {
  const files = {
    'ad #1.swf': readFileSync(join(root, 'test/movies/embedded-assets/embedded-assets.swf')),
    'landing.html': '<p>Landed',
  };
  const destination = site.url('/some/where/landing.html?a=1&b=%202');
  const url = await migrateAndHost(workspace, site, files, '--click-url', destination);
  await page.goto(`${url}ad%20%231.swf.html`);
  await expect(page.locator('afterflash-player canvas')).toBeVisible();
  expect(await page.locator('afterflash-player').boundingBox()).toEqual({
    x: 0,
    y: 0,
    width: 120,
    height: 80,
  });
  await expect.poll(async () => (await picture(page)).at(4, 3)).not.toEqual([255, 255, 255]);
  await page.mouse.click(4, 3);
  await expect.poll(() => site.requests).toContain('/some/where/landing.html?a=1&b=%202');
});

test('a banner plays the MP4 that --transcode made, without the emulator', async ({
  page,
  site,
  workspace,
}) => {
  const files = {
    'show.xml': bannerXml(['video', 'CLIP.flv', '<autoplay>true</autoplay>']),
    'clip.flv': readFileSync(join(root, 'test/fixtures/cli/sorenson.flv')),
  };
  await page.goto(`${await migrateAndHost(workspace, site, files, '--transcode')}show.xml.html`);
  await expectColour(page, 30, 20, '#20a040', 24);
  expect(site.requests.filter((path) => /\.(flv|wasm)$/.test(path))).toEqual([]);
});
