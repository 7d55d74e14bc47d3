import { picture } from '../../support/pixels.js';
import { root } from '../../support/server.js';
import {
  BLUE,
  expect,
  expectBox,
  expectPixel,
  GREEN,
  html,
  image,
  IMAGES,
  RED,
  slide,
  test,
  text,
  xml,
} from './banner.js';

const PLAIN = xml(slide(image('red.png', { startX: 100, startY: 100 }), 'bgcolor="0xff"'));
const allReady = (page) =>
  page.evaluate(() =>
    Promise.all([...document.querySelectorAll('presentor-banner')].map((banner) => banner.ready)),
  );

test('several banners scale to their boxes under a strict CSP, without Ruffle or globals', async ({
  page,
  open,
  site,
  complaints,
}) => {
  site.headers['content-security-policy'] = "default-src 'self'";
  const css = 'body { margin: 0 } #a { width: 800px } #b { width: 400px; height: 100px } #c { float: left }';
  await open(
    `<!doctype html><link rel="stylesheet" href="page.css"><script src="/afterflash.js"></script>
    ${['a', 'b', 'c'].map((id) => `<presentor-banner id="${id}" src="in/${id}.xml"></presentor-banner>`).join('')}`,
    {
      'page.css': css,
      'in/a.xml': PLAIN,
      'in/b.xml': PLAIN.replace('0xff', '0xff00'),
      'in/c.xml': PLAIN.replace('0xff', '0'),
      'in/red.png': IMAGES['red.png'],
    },
  );
  await allReady(page);
  const shot = await picture(page);
  expectBox(shot, BLUE, [0, 0, 800, 400]);
  expectPixel(shot, 395, 295, RED);
  expectBox(shot, GREEN, [100, 400, 300, 500]);
  expectBox(shot, '#000000', [0, 500, 400, 700]);
  expect(site.requests.join()).not.toMatch(/ruffle|wasm/i);
  expect(await page.evaluate(() => ['gsap', 'gsapVersions'].filter((name) => name in window))).toEqual([]);
  expect(complaints).toEqual([]);
});

test('a banner shrinks as a grid or flex item', async ({ banner, page }) => {
  await banner.load(PLAIN);
  for (const style of ['display:flex', 'display:grid;grid-template-columns:1fr']) {
    await page.evaluate((style) => (document.body.style.cssText = `margin:0;width:200px;${style}`), style);
    expect(await page.locator('presentor-banner').boundingBox()).toEqual({
      x: 0,
      y: 0,
      width: 200,
      height: 100,
    });
  }
});

test('without a size of its own, a banner takes the size of the element', async ({ banner }) => {
  const head = '<style>presentor-banner { width: 300px; height: 120px }</style>';
  await banner.load(`<banner>${slide(image('red.png'), 'bgcolor="0xff"')}</banner>`, { head });
  const shot = await banner.shot();
  expectBox(shot, BLUE, [0, 0, 300, 120]);
  expectBox(shot, RED, [0, 0, 100, 50]);
});

test("the page's CSS does not reach in", async ({ banner, page }) => {
  await banner.load(
    xml(slide(text('Some <b>words</b>') + image('red.png', { startY: 50 })), { buttonmenu: true }),
  );
  const before = await banner.shot();
  await page.addStyleTag({
    content:
      '* { color: red !important; font: italic 30px/3 serif; letter-spacing: 4px; text-transform: uppercase; --leading: 9px } img, b, button { display: none }',
  });
  expect((await banner.shot()).data.equals(before.data)).toBe(true);
});

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('a text that is scaled up while it moves stays sharp', async ({ banner }) => {
    const growing = { startXSCALE: 1, startYSCALE: 1, endXSCALE: 8, endYSCALE: 8, duration: 10 };
    await banner.load(xml(slide(text('H', growing))), { paused: false });
    const shot = await banner.at(9);
    const edge = shot.find(([red]) => red > 40 && red < 215).count;
    expect(edge / shot.find('#000000', 40).count).toBeLessThan(0.2);
  });
});

test('broken XML is an error with its line, and the alternative content comes back', async ({
  banner,
  page,
  site,
  complaints,
}) => {
  await banner.load('<banner>\n<slide>\n</banner>');
  expect(await banner.get('diagnostics')).toMatchObject([
    { severity: 'error', code: 'invalid-xml', file: site.url('/contents.xml'), line: 3 },
  ]);
  expect(await page.evaluate(() => window.refusal)).toContain('cannot be read');
  expect(await page.locator('presentor-banner').innerText()).toBe('Alternative');
  expect(complaints).toEqual([expect.stringContaining('contents.xml:3')]);
  await banner.load(PLAIN);
  expect(await page.locator('presentor-banner').innerText()).toBe('');
  expect(await banner.get('diagnostics')).toEqual([]);
});

test('missing, broken, cut-off and stalled files are named, and the rest plays', async ({ banner, page }) => {
  const partly = (finish) => (request, response) => {
    response
      .writeHead(200, { 'content-length': 9999 })
      .write(IMAGES['wide.png'].subarray(0, 20), () => finish(response));
  };
  const files = {
    'broken.png': 'Not a picture',
    'cut.png': partly((response) => response.destroy()),
    'stalled.png': partly(() => {}),
    'bannerstyles.css': () => {},
  };
  await banner.load(PLAIN);
  await page.evaluate(() => {
    window.Afterflash.configure({ downloadTimeout: 2 });
    window.heard = [];
    document.addEventListener('diagnostic', ({ detail }) =>
      window.heard.push(`${detail.file.split('/').pop()} ${detail.code}`),
    );
  });
  const items = ['missing', 'broken', 'cut', 'stalled', 'green'].map((name) => image(`${name}.png`));
  await banner.load(xml(slide(items.join('') + text('Words', { css: true, startY: 99 }))), { files });
  expectBox(await banner.at(0), GREEN, [0, 0, 100, 50]);
  await expect(page.getByText('Words')).toBeVisible();
  expect((await page.evaluate(() => window.heard)).sort()).toEqual([
    'bannerstyles.css download-failed',
    'broken.png broken-file',
    'cut.png download-failed',
    'missing.png missing-file',
    'stalled.png download-failed',
  ]);
});

test('the first picture waits neither for later items nor for movies', async ({ page, open }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const items =
    image('red.png') + image('never.png', { delay: 1 }) + image('never.swf').replace('image', 'swf');
  const never = () => {};
  await page.route('**/never.*', never);
  await open(html('<presentor-banner src="a.xml"></presentor-banner>'), {
    ...IMAGES,
    'a.xml': xml(slide(items)),
  });
  await allReady(page);
  expectPixel(await picture(page), 9, 9, RED);
});

test('a banner keeps its place when it is moved, and starts again when it comes back later', async ({
  banner,
  page,
}) => {
  await banner.load(xml(slide('').repeat(3)));
  const slides = await page.evaluate(async () => {
    const { banner } = window;
    banner.next();
    document.body.prepend(banner);
    await banner.seek(0);
    const moved = banner.slide;
    banner.remove();
    await new Promise((resolve) => setTimeout(resolve));
    const left = banner.shadowRoot.childElementCount;
    document.body.append(banner);
    await banner.ready;
    return [moved, left, banner.slide];
  });
  expect(slides).toEqual([2, 0, 1]);
});

test('an embedded presentor.swf resolves paths against the page, then against the XML', async ({
  page,
  open,
}) => {
  const embed =
    '<embed src="presentor.swf" width="400" height="200" bgcolor="#00ff00" flashvars="xml=data/a.xml">';
  await open(html(embed), {
    'data/a.xml': xml(slide(image('one.png') + image('two.png', { startX: 200 }))),
    'one.png': IMAGES['red.png'],
    'data/one.png': IMAGES['green.png'],
    'data/two.png': IMAGES['blue.png'],
  });
  await page.locator('presentor-banner').evaluate((banner) => banner.seek(0));
  const shot = await picture(page);
  expectBox(shot, GREEN, [0, 0, 400, 200]);
  expectBox(shot, RED, [0, 0, 100, 50]);
  expectBox(shot, BLUE, [200, 0, 300, 50]);
  expect(await page.locator('presentor-banner').evaluate((banner) => banner.diagnostics)).toEqual([]);
});

test('links resolve like paths, except that an anchor means the page, and allowNetworking can forbid them', async ({
  page,
  open,
  site,
}) => {
  const embed =
    '<embed src="presentor.swf" width="400" height="200" allowNetworking="internal" flashvars="xml=in/a.xml">';
  await open(html(`<presentor-banner src="in/a.xml"></presentor-banner>${embed}`), {
    'in/a.xml': xml(slide(text('Shop', { link: 'shop.htm' }) + text('Top', { link: '#top', startY: 50 }))),
  });
  await expect(page.getByText('Shop')).toHaveCount(2);
  await allReady(page);
  expect(await page.getByRole('link').evaluateAll((links) => links.map((link) => link.href))).toEqual([
    site.url('/in/shop.htm'),
    site.url('/index.html#top'),
  ]);
});

test('afterflash/presentor defines the element without the classic script', async ({ page, open, site }) => {
  site.mount('/esm/', `${root}dist/esm`);
  const script =
    "import { definePresentorBanner } from '/esm/presentor.js'; definePresentorBanner(); definePresentorBanner();";
  await open(`<presentor-banner src="a.xml"></presentor-banner><script type="module">${script}</script>`, {
    ...IMAGES,
    'a.xml': PLAIN,
  });
  await allReady(page);
  expect((await picture(page)).find(RED).count).toBeGreaterThan(5000);
});
