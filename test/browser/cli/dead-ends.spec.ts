import { expectColour, solidPng } from '../../support/pixels.js';
import { bannerXml, doAction, getUrl, movie, presentorMovie, square } from '../../unit/cli/support/movies.js';
import { expect, test } from './workspace.js';

const [PURPLE, ORANGE, GREEN] = ['#a020a0', '#ff8000', '#20a020'];
const PAGE = '<!doctype html><body style="margin: 0">';

/** A Presentor and its files, which play without the emulator. */
const SHOW = {
  'show/Show.swf': presentorMovie(),
  'show/contents.xml': bannerXml(['image', 'orange.png']),
  'show/green.xml': bannerXml(['image', 'green.png']),
  'show/orange.png': solidPng(200, 100, ORANGE),
  'show/green.png': solidPng(200, 100, GREEN),
};

async function popupOf(page, name) {
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.getByText(name).click()]);
  await popup.waitForURL((url) => url.href !== 'about:blank');
  return popup;
}

test('a link, a popup and a movie that lead to a bare movie play it, on a static host', async ({
  page,
  site,
  workspace,
}) => {
  workspace.write('site', {
    ...SHOW,
    'index.html': `${PAGE}<a href="game.swf">link</a> <a href="game.swf" download>save</a>
      <a href="game.swf" onclick="document.title = this.getAttribute('href'); return false">lightbox</a>
      <a href="#" onclick="view = window.open('SHOW/show' + '.swf?x=green.xml', 'w', 'width=400,height=200')">popup</a>
      <button onclick="location = 'show/Show.swf'">script</button>`,
    'game.swf': movie({ tags: [square(PURPLE, 80)] }),
    'intro.html': `${PAGE}<embed src="intro.swf" width="120" height="80">`,
    'intro.swf': movie({ tags: [doAction(getUrl('show/Show.swf', ''))] }),
  });
  await workspace.run('migrate', 'site', 'out');
  site.mount('/out/', workspace.path('out'));
  // A new frame's request is sent before any script can cancel it, and loopback could answer sooner than that.
  let answerFrame;
  const framePlays = new Promise((resolve) => (answerFrame = resolve));
  site.add({
    async 'out/show/Show.swf'(request, response) {
      if (request.headers['sec-fetch-dest'] === 'iframe') await framePlays;
      response.writeHead(200, { 'content-type': 'application/x-shockwave-flash' }).end(SHOW['show/Show.swf']);
    },
  });
  const downloads = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await page.goto(site.url('/out/index.html'));

  await page.getByText('lightbox').click();
  await expect(page).toHaveTitle('game.swf');
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<iframe src="show/Show.swf" style="position: fixed; top: 200px; left: 0"></iframe>',
    ),
  );
  await expectColour(page, 100, 250, ORANGE);
  answerFrame();
  const popup = await popupOf(page, 'popup');
  await expectColour(popup, 100, 50, GREEN);
  expect(await page.evaluate(() => window.view.document.title)).toBe('Show.swf');
  await popup.close();

  await page.getByText('link').click();
  await page.waitForURL('**/game.swf.html');
  await expectColour(page, 40, 40, PURPLE);
  await page.goBack();
  await page.getByText('save').click();
  await expect.poll(() => downloads).toEqual(['game.swf']);
  await page.getByText('script').click();
  await page.waitForURL('**/Show.swf.html');
  await expectColour(page, 100, 50, ORANGE);

  await page.goto(site.url('/out/intro.html'));
  await page.waitForURL('**/Show.swf.html');
  expect(downloads).toEqual(['game.swf']);
});

test('copy upgrades an embed script in a subfolder, and the site’s own code in it still runs', async ({
  page,
  site,
  workspace,
  complaints,
}) => {
  workspace.write('site', {
    ...SHOW,
    'js/swfobject/swfobject.js': Buffer.from('var greeting = "caf\xe9";', 'latin1'),
    'show/index.html': `<meta charset="windows-1252"><script src="../js/swfobject/swfobject.js"></script>${PAGE}<div id="a"></div>
      <script>swfobject.embedSWF('Show.swf', 'a', '200', '100', '9')</script><a href="../game.swf" target="_blank">game</a>`,
    'game.swf': movie({ tags: [square(PURPLE, 80)] }),
  });
  for (let run = 0; run < 2; run++) await workspace.run('copy', 'site');
  site.mount('/site/', workspace.path('site'));
  await page.goto(site.url('/site/show/index.html'));
  await expectColour(page, 100, 50, ORANGE);
  expect(await page.evaluate(() => window.greeting)).toBe('café');
  expect(complaints).toEqual([]);
  await expectColour(await popupOf(page, 'game'), 400, 300, PURPLE);
});

test('--click-url makes a banner without a button clickable', async ({ page, site, workspace }) => {
  workspace.write('site', { 'ad.swf': movie({ tags: [square(PURPLE, 80)] }) });
  site.add({ 'shop.html': '<p>Shop' });
  const shop = site.url('/shop.html?a=1&b=2');
  await workspace.run('migrate', 'site', 'out', '--click-url', shop);
  site.mount('/out/', workspace.path('out'));
  await page.goto(site.url('/out/ad.swf.html'));
  await expectColour(page, 40, 40, PURPLE);
  expect(await page.getByRole('link', { name: 'Open' }).boundingBox()).toEqual({
    x: 0,
    y: 0,
    width: 120,
    height: 80,
  });
  const [popup] = await Promise.all([page.context().waitForEvent('page'), page.mouse.click(40, 40)]);
  await popup.waitForURL(shop);
});
