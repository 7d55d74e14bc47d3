import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.js';
import { isNear, readPicture, shareDiffering, solidPng } from './pixels.js';
import { root } from './server.js';

export const HEAD = `<!doctype html><meta charset="utf-8"><script src="/afterflash.js"></script>
  <script>
    var problems = [];
    Afterflash.on('diagnostic', function (found) { if (found.severity !== 'info') problems.push(found.message); });
    addEventListener('error', function (event) { problems.push(event.message); });
  </script><body style="margin: 0">`;

/** WebKit's driver takes the last frame that reached the screen, which may be older than the page. */
const expectOnScreen = (check) => expect(check).toPass({ timeout: 30_000 });

/** Shows the same moment in each browser. The function that it returns takes their pictures. */
async function showMoment(pages, slide, seconds, clip) {
  const show = async ({ slide, seconds }) => {
    const banner = document.querySelector('presentor-banner');
    await banner.ready;
    if (banner.slide !== slide) banner.goTo(slide);
    await banner.seek(seconds);
  };
  const take = async (page, index) => {
    const bytes = Buffer.from(await page.screenshot({ clip }));
    writeFileSync(test.info().outputPath(`${slide}-${seconds}-${['chromium', 'other'][index]}.png`), bytes);
    return readPicture(bytes);
  };
  await Promise.all(pages.map((page) => page.evaluate(show, { slide, seconds })));
  return () => Promise.all(pages.map(take));
}

async function openBanner(pages, site, src) {
  // As in the gallery: only the 2009 page has an effect movie of its own.
  const textEffects = src.includes('meridian') ? 'original' : 'built-in';
  site.add({
    'index.html': `${HEAD}<script>Afterflash.configure({ textEffects: '${textEffects}' })</script>
      <presentor-banner src="${src}" paused style="width: 960px"></presentor-banner>`,
  });
  await Promise.all(pages.map((page) => page.goto(site.url('/index.html'))));
}

const GALLERY = [
  'banners/feature-tour.xml',
  'banners/slide-show.xml',
  'banners/product-showcase.xml',
  'meridian/contents.xml',
];

const LOOKS = [
  ...[1, 2, 3, 4, 5, 6, 7].map(
    (type) => `<inmask elementsize="20">${type}</inmask><intime transition="linear">2</intime>`,
  ),
  ...[1, 3, 5].map(
    (type) => `<outmask elementsize="20">${type}</outmask><outtime transition="linear">2</outtime>`,
  ),
  '<fill>1</fill>',
  '<startFilterBLUR>blurX=30, blurY=4</startFilterBLUR>',
  '<startFilterGLOW>blurX=20, blurY=20, color=0x0000ff, strength=3</startFilterGLOW>',
  '<startFilterGLOW>blurX=20, blurY=20, color=0x00ff00, inner=true</startFilterGLOW>',
  '<startFilterGLOW>blurX=12, blurY=12, color=0x0000ff, knockout=true</startFilterGLOW>',
  '<startFilterDROPSHADOW>distance=14, blurX=4, blurY=4</startFilterDROPSHADOW>',
  '<startFilterBEVEL>distance=8, blurX=6, blurY=6</startFilterBEVEL>',
];

/** Declares the tests for a browser beside Chromium. Its fixture `other` has `goto`, `evaluate` and `screenshot`. */
export function testLikeChromium(test, name) {
  for (const document of GALLERY) {
    test(`${name} shows each slide of ${document} as Chromium does`, async ({ page, other, site }) => {
      site.mount('/samples/', join(root, 'samples'));
      await openBanner([page, other], site, `/samples/${document}`);
      const slides = [
        ...readFileSync(join(root, 'samples', document), 'utf8').matchAll(/<slide nr="(\d+)"/g),
      ];
      expect(slides.length).toBeGreaterThan(2);
      for (const [, slide] of slides) {
        const clip = { x: 0, y: 0, width: 960, height: 384 };
        const takePictures = await showMoment([page, other], Number(slide), 4, clip);
        await expectOnScreen(async () => {
          const pictures = await takePictures();
          expect(pictures[1].find('#ffffff').count, `slide ${slide} is not blank`).toBeLessThan(
            (960 * 384) / 2,
          );
          expect(shareDiffering(pictures), `slide ${slide}`).toBeLessThan(0.04);
        });
      }
      expect(await other.evaluate(() => window.problems)).toEqual([]);
    });
  }

  test(`${name} draws masks and filters as Chromium does`, async ({ page, other, site }) => {
    const cell = (index) => ({
      x: (index % 6) * 160,
      y: Math.floor(index / 6) * 120,
      width: 160,
      height: 120,
    });
    const item = (look, index) => `<slideitem filetype="image"><filename>red.png</filename>
    <startX>${cell(index).x + 20}</startX><startY>${cell(index).y + 20}</startY>${look}</slideitem>`;
    const slide = (nr, looks) => `<slide nr="${nr}" duration="9">${looks.map(item).join('')}</slide>`;
    site.add({
      'red.png': solidPng(120, 80, '#ff0000'),
      'looks.xml': `<presentor><maskwidth>960</maskwidth><maskheight>360</maskheight>
      ${slide(1, LOOKS)}${slide(
        2,
        LOOKS.map(() => ''),
      )}</presentor>`,
    });
    await openBanner([page, other], site, 'looks.xml');
    const clip = { x: 0, y: 0, width: 960, height: 360 };
    const takePlain = await showMoment([page], 2, 5, clip);
    const [plain] = await takePlain();
    const takePictures = await showMoment([page, other], 1, 1, clip);
    await expectOnScreen(async () => {
      const pictures = await takePictures();
      LOOKS.forEach((look, index) => {
        expect(shareDiffering([pictures[1], plain], cell(index)), `${look} shows`).toBeGreaterThan(0.04);
        expect(shareDiffering(pictures, cell(index)), look).toBeLessThan(0.03);
      });
    });
  });

  test(`${name} plays a scripted movie in its markup, and a FABridge movie`, async ({ other, site }) => {
    const flex = '/npm/socket.io/support/socket.io-client/lib/vendor/web-socket-js/WebSocketMain.swf';
    site.add({
      'index.html': `${HEAD}
      <object classid="clsid:d27cdb6e-ae6d-11cf-96b8-444553540000" id="probe" width="200" height="100">
        <param name="movie" value="/movies/probe/probe.swf">
        <embed src="/movies/probe/probe.swf" name="probe" flashvars="name=caf%E9" width="200" height="100">
      </object>
      <div id="flex"></div>
      <script>
        var called, bridged;
        function onFrame(name) { called = name; }
        FABridge.addInitializationCallback('flash', function () {
          this.root().setCallerUrl('http://example.test:81/page');
          bridged = this.root().getOrigin();
        });
        swfobject.embedSWF('${flex}', 'flex', 100, 100, '9');
      </script>`,
    });
    await other.goto(site.url('/index.html'));
    const state = () => other.evaluate(() => [window.called, window.bridged]);
    await expect.poll(state, { timeout: 90_000 }).toEqual(['café', 'http://example.test:81']);
    expect(await other.evaluate(() => document.getElementById('probe').frames())).toBeGreaterThan(0);
    await expectOnScreen(async () => {
      const shown = readPicture(Buffer.from(await other.screenshot()));
      expect([isNear(shown.at(25, 25), '#ff0000'), isNear(shown.at(150, 75), '#336699')]).toEqual([
        true,
        true,
      ]);
    });
    expect(await other.evaluate(() => window.problems)).toEqual([]);
  });
}
