import { expectColour } from '../../support/pixels.js';
import {
  BLACK,
  BLUE,
  expect,
  expectBox,
  expectPixel,
  GREEN,
  image,
  RED,
  slide,
  test,
  text,
  WHITE,
  xml,
} from './banner.js';

const BLOCKS = '<font color="#ff0000" size="40">███</font>';

test("Flash's HTML subset becomes real text", async ({ banner, page }) => {
  const html = `plain <b>bold</b> <i>slanted</i> <u>lined</u><br><font face="_serif" size="20" color="#00FF00">green
    <font size="+4">larger</font></font><p align="right">right</p><li>point</li><a href="more.htm" target="_top">more</a>
    <textformat leftmargin="30" leading="10">set in</textformat><img src="blue.png" width="20" height="10">`;
  await banner.load(xml(slide(text(html, { textfieldwidth: 300 }))));
  for (const [words, property, value] of [
    ['plain', 'font-size', '14px'],
    ['plain', 'color', 'rgb(0, 0, 0)'],
    ['plain', 'width', '300px'],
    ['bold', 'font-weight', '700'],
    ['slanted', 'font-style', 'italic'],
    ['lined', 'text-decoration-line', 'underline'],
    ['green', 'color', 'rgb(0, 255, 0)'],
    ['green', 'font-family', /^"Times New Roman"/],
    ['larger', 'font-size', '24px'],
    ['right', 'text-align', 'right'],
    ['point', 'display', 'list-item'],
    ['set in', 'margin-left', '30px'],
    ['set in', 'line-height', '26.1px'],
  ])
    await expect(page.getByText(words)).toHaveCSS(property, value);
  await expect(page.getByRole('link', { name: 'more' })).toHaveAttribute('target', '_top');
  expect((await banner.shot()).find(BLUE).count).toBe(200);
});

test('a font is fetched only when it is used and the system lacks the original', async ({
  banner,
  page,
  site,
}) => {
  const fonts = () =>
    site.requests.filter((path) => path.includes('/fonts/')).map((path) => path.split('/').pop());
  await banner.load(xml(slide(image('red.png'))));
  expect(fonts()).toEqual([]);
  await page.evaluate(() => window.Afterflash.configure({ fonts: { 7: 'monospace' } }));
  await banner.load(
    xml(slide(text('pixel', { fontMC: 0 }) + text('mine', { fontMC: 7 }) + text('odd', { fontMC: 8 }))),
  );
  expect(fonts().filter((name) => !name.startsWith('arimo'))).toEqual(['silkscreen-latin-400-normal.woff2']);
  await expect(page.getByText('mine')).toHaveCSS('font-family', 'monospace');
  expect(await banner.get('diagnostics')).toMatchObject([{ code: 'unknown-font' }]);
});

test("cssfile formats css texts in Flash's dialect, and nothing else", async ({ banner, page }) => {
  const css = `/* } */ .Big, h1 { fontSize: 30; color: #F00; position: fixed } a:hover { color: #0000FF }
    body, div, .text, .slide, * { display: none } 12 . { color: red }`;
  const items =
    text('<span class="big">styled</span> <a href="a.htm">link</a>', { css: true }) +
    text('<h1>bare</h1>', { startY: 99 });
  await banner.load(xml(slide(items)), { files: { 'bannerstyles.css': css } });
  await expect(page.getByText('styled')).toHaveCSS('font-size', '30px');
  await expect(page.getByText('styled')).toHaveCSS('position', 'static');
  await expect(page.getByText('bare')).toHaveCSS('font-size', '14px');
  await page.getByText('link').hover();
  await expect(page.getByText('link')).toHaveCSS('color', 'rgb(0, 0, 255)');
  expect((await banner.shot()).find(RED).count).toBeGreaterThan(100);
  expect(await banner.get('diagnostics')).toEqual([]);
});

test('nothing in a document or its stylesheet runs script or loads more', async ({ banner, page, site }) => {
  const run = 'window.ran=1';
  const html = `<![CDATA[<script>${run}</script><img src="none.png" onerror="${run}"><svg onload="${run}"></svg>
    <iframe src="more.htm"></iframe><a href="java&#9;script:${run}" onclick="${run}">first</a>
    <font face="a;background:url(more.png)" color="url(more.png)" style="background:url(more.png)">x</font>]]>`;
  const items = text(html, { css: true }) + text('second', { startY: 150, link: `javascript:${run}` });
  const css = '@import url(more.css); a, font { background: url(more.png); color: expression(window.ran=1) }';
  await banner.load(xml(slide(items, 'menutiptext="&lt;img src=more.png&gt;"'), { buttonmenu: true }), {
    files: { 'bannerstyles.css': css },
  });
  for (const words of ['first', 'second']) await page.getByText(words).click({ force: true });
  await page.getByRole('button', { name: 'Slide 1' }).hover();
  await expect(
    page.locator('presentor-banner').locator('script, iframe, [href], [onerror], [onload], [onclick]'),
  ).toHaveCount(0);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(site.requests.filter((path) => path.includes('more'))).toEqual([]);
});

test('align, corrections, and an entrance from behind a mask', async ({ banner }) => {
  const placed = { startX: 100, startY: 50, textfieldwidth: 200 };
  await banner.load(xml(slide(text(BLOCKS, placed))));
  const { left, top, right, bottom } = (await banner.shot()).find(RED);
  expect(Math.abs(left - 102)).toBeLessThanOrEqual(1);
  await banner.load(
    xml(slide(text('', { ...placed, align: 'right', 'showtext Xcorrection="5" Ycorrection="7"': BLOCKS }))),
  );
  expectBox(await banner.shot(), RED, [303 - (right - left), top + 7, 303, bottom + 7]);
  const entrance =
    'showtext intime="2" intransition="linear" inXmove="80" infade="true" inmask="true" inmaskxpos="10"';
  await banner.load(xml(slide(text('', { ...placed, [entrance]: BLOCKS }))));
  expectBox(await banner.at(1), '#ff8080', [110, top, right - 40, bottom]);
  expectBox(await banner.at(2), RED, [left, top, right, bottom]);
});

test('backgrounds have a size, a border, corners, shifts and an entrance', async ({ banner }) => {
  const shown = async (attributes, time = 0) => {
    const background = { [`standardbackground color="0x0000ff" ${attributes}`]: '' };
    await banner.load(xml(slide(image('green.png', { startX: 100, startY: 50, ...background }))));
    return banner.at(time);
  };
  const bordered = await shown('extraW="40" extraH="20" border="4" bordercolor="0xff0000"');
  expectBox(bordered, RED, [78, 38, 222, 112]);
  expectBox(bordered, BLUE, [82, 42, 218, 108]);
  const rounded = await shown('Xpos="120" Ypos="0" width="60" height="60" roundcorner="20" alpha="0.5"');
  expectBox(rounded, '#8080ff', [220, 50, 280, 110]);
  expectPixel(rounded, 222, 52, WHITE);
  const slanted = await shown('Ypos="60" shiftTL="30" shiftTR="30" roundcorner="20"');
  expectPixel(slanted, 105, 115, WHITE);
  expectPixel(slanted, 222, 112, BLUE);
  expectPixel(await shown('Ypos="60" shiftBR="30" shiftdirection="vertical"'), 195, 180, BLUE);
  expectBox(
    await shown('Ypos="60" intime="2" intransition="linear" inXscale="0" inrotatefromcenter="true"', 1),
    BLUE,
    [125, 110, 175, 160],
  );
});

test('a text background fits its text', async ({ banner }) => {
  await banner.load(
    xml(
      slide(
        text('a<br>b', {
          startX: 200,
          startY: 100,
          contentatcenter: true,
          textfieldwidth: 120,
          textbackground: true,
        }),
      ),
    ),
  );
  expectBox(await banner.shot(), BLACK, [140, 82, 260, 118]);
});

test("an image's description shows on hover and on focus", async ({ banner, page }) => {
  const caption = {
    title: 'Harbour',
    'description backcolor="0x00ff00" backalpha="1" alignbottom="true" width="300"': 'At dusk',
  };
  await banner.load(xml(slide(image('wide.png', caption))));
  await expect(page.getByRole('img', { name: 'Harbour' })).toBeVisible();
  await expectColour(page, 290, 195, RED);
  await page.mouse.move(50, 50);
  await expectColour(page, 290, 195, GREEN);
  await expectColour(page, 310, 195, RED);
  await page.mouse.move(600, 50);
  await expectColour(page, 290, 195, RED);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expectColour(page, 290, 190, GREEN);
});
