import { unzipSync } from 'fflate';
import { fontsOf } from '../../../runtime/swf/fonts.js';
import { writeSwf } from '../../../runtime/swf/swf.js';
import { trueTypeOf } from '../../../runtime/swf/true-type.js';
import { BLOCKS, brandedEngine, defineFont, engineWith, place, textField } from '../../support/font-movie.js';
import { picture } from '../../support/pixels.js';
import { readTree } from '../../support/read-tree.js';
import { test } from '../export/export.js';
import { expect, expectBox, expectPixel, html, RED, slide, text, WHITE, xml } from './banner.js';

const BRAND_FILE = Buffer.from(
  trueTypeOf(fontsOf([defineFont(1, 'Brand', BLOCKS)]).get(1), { lineHeight: 1.15 }),
);
const EMBED = '<embed src="presentor.swf" width="400" height="200">';

const words = (colour, letters, face = '') => `<font size="40" color="${colour}" ${face}>${letters}</font>`;
const shotOf = (page) => picture(page, { clip: { x: 0, y: 0, width: 400, height: 200 } });
const shown = (page) => page.evaluate(() => document.querySelector('presentor-banner').ready);
const scriptsOf = (site) => site.requests.filter((path) => path.endsWith('.js')).join();

/** "AO" in `BLOCKS` is 80 by 30 pixels if it is kerned, and stands on a baseline 36 below the gutter of 2. */
function expectBlocks(shot, colour, top = 0) {
  expectBox(shot, colour, [2, top + 8, 82, top + 38]);
  expectPixel(shot, 62, top + 23, WHITE);
}

test('a banner is set in its movie’s fonts, as Ruffle draws them, and the setting wins', async ({
  page,
  site,
  open,
}) => {
  const items =
    text(words(RED, 'AO'), { fontMC: 4 }) +
    text(words('#0000ff', 'B', 'face="brand blocks"'), { startY: 60 });
  const field = [defineFont(1, 'Brand', BLOCKS), textField(2, 1, 'AO'), place(2), { code: 1, body: [] }];
  site.add({
    'presentor.swf': await brandedEngine(),
    'plain.swf': await engineWith([]),
    'field.swf': Buffer.from(
      writeSwf({ version: 8, frameHeader: [0x78, 0, 3, 0xe8, 0, 0, 7, 0xd0, 0, 0, 12, 1, 0], tags: field }),
    ),
    'contents.xml': xml(slide(items)),
  });
  await open(html(EMBED.replace('presentor', 'plain')));
  await expect(page.getByText('AO')).toBeVisible();
  expect(scriptsOf(site)).not.toMatch(/engine-fonts|convert/);

  await open(html(EMBED, '<style>embed { display: block }</style>'));
  await expect(page.getByText('AO')).toBeVisible();
  expect(scriptsOf(site)).toMatch(/convert/);
  const shot = await shotOf(page);
  expectBlocks(shot, RED);
  // The font has no "B", so another draws it.
  expect(shot.find('#0000ff').count).toBeGreaterThan(100);
  await expect(page.getByText('B', { exact: true })).toHaveCSS('font-family', /^afterflash-\d+-Brand-Blocks/);

  await page.evaluate(() => {
    window.Afterflash.configure({ fonts: { 4: 'monospace' } });
    document.body.innerHTML =
      '<presentor-banner src="contents.xml" engine="presentor.swf"></presentor-banner>';
  });
  await expect(page.getByText('AO')).toHaveCSS('font-family', 'monospace');
  await page.evaluate(() => (document.body.innerHTML = '<embed src="field.swf" width="400" height="200">'));
  await expect.poll(async () => (await shotOf(page)).find(RED).count).toBeGreaterThan(2000);
  // This field does not kern, so its "O" stands a quarter of an em further on.
  expectBox(await shotOf(page), RED, [2, 8, 92, 38]);
  expect(
    await page.evaluate(() => [...document.fonts].filter(({ family }) => /Brand/.test(family)).length),
  ).toBe(0);
});

test('fonts from the movie, the style sheet and the page reach a migrated site and a zip', async ({
  page,
  site,
  workspace,
  run,
}) => {
  const rows = ['#ff0000', '#00ff00', '#0000ff'];
  const items =
    text(words(rows[0], 'AO'), { fontMC: 4 }) +
    text(`<span class="brand">${words(rows[1], 'AO')}</span>`, { css: true, startY: 60 }) +
    text(words(rows[2], 'AO'), { fontMC: 5, startY: 120 });
  const banner =
    '<presentor-banner src="contents.xml" engine="presentor.swf" aria-label="Offers &amp; more"></presentor-banner>';
  workspace.write('site', {
    'index.html': `<!doctype html><link rel="stylesheet" href="css/page.css"><body style="margin:0;width:400px">
      <script>Afterflash.configure({ fonts: { 5: 'Paged' } })</script>${banner}`,
    'css/page.css': '@font-face { font-family: Paged; src: url(page.ttf) }',
    'css/page.ttf': BRAND_FILE,
    'css/banner.css': '@font-face { font-family: Brand; src: url(Brand.TTF) } .brand { font-family: Brand }',
    'css/brand.ttf': BRAND_FILE,
    'presentor.swf': await brandedEngine(),
    'contents.xml': xml(slide(items, 'duration="1"'), { cssfile: 'css/banner.css', autonext: false }),
  });
  const expectRows = (shot) => rows.forEach((colour, row) => expectBlocks(shot, colour, row * 60));
  const visit = async (folder, files) => {
    site.add(
      Object.fromEntries(
        Object.entries(files).map(([path, bytes]) => [`${folder}/${path}`, Buffer.from(bytes)]),
      ),
    );
    await page.goto(site.url(`${folder}/index.html`));
    await shown(page);
    expectRows(await shotOf(page));
    expect(await page.evaluate(() => document.querySelector('presentor-banner').diagnostics)).toEqual([]);
  };
  const [, { stderr }] = await Promise.all([run('migrate site out'), run('export site/index.html ad.zip')]);
  expect(stderr).not.toContain('warning');
  await visit('out', readTree(workspace.path('out')));
  expect(scriptsOf(site)).not.toMatch(/convert/);
  expect(site.requests.filter((path) => path.endsWith('.swf'))).toEqual([]);

  const zip = unzipSync(workspace.read('ad.zip', null));
  expect(Object.keys(zip).filter((name) => /\.(ttf|woff2?|swf)$/i.test(name))).toEqual([]);
  await visit('ad', zip);
  await expect(page.getByRole('group', { name: 'Offers & more' })).toBeVisible();
});
