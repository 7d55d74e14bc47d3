import { picture } from '../../support/pixels.js';
import { image, item, nodes, slide, xml } from '../../support/presentor-xml.js';
import { BLACK, BLUE, expect, expectBox, expectPixel, GREEN, html, RED, test } from '../presentor/banner.js';
import { diagnostics, effect, letTimePass, MAGENTA, MEDIA, MOVIES, oneSlide, players } from './media.js';

const ENGINE = '/movies/presentor/presentor.swf';
const AT = { startX: 50, startY: 50 };

const routes = async (banner) =>
  (await diagnostics(banner, 'text-effect-route'))
    .sort((a, b) => a.line - b.line)
    .map(({ message }) => message);

async function useEngine(banner, page, engine = ENGINE) {
  await banner.load(oneSlide(image('red.png')));
  await page.evaluate((url) => window.banner.setAttribute('engine', url), engine);
}

test('the host movie offers the query string, with presets under the item’s own parameters', async ({
  banner,
  page,
}) => {
  const presets = `<texteffectpreset nr="1"><parameters>lettercolor=0x0000FF</parameters></texteffectpreset>
    <texteffectpreset nr="2"><parameters>lettercolor=0x00FF00</parameters></texteffectpreset>`;
  const items =
    effect('query', 'a&amp;b=c+é%', {
      ...AT,
      texteffectpreset: '1,2',
      'parameters variationname="Lower"': '',
      delay: 1,
    }) +
    effect('query', 'Hello', {
      startX: 250,
      startY: 100,
      texteffectpreset: 1,
      'parameters rescale="2"': 'lettercolor=0xFF0000',
      contentatcenter: true,
      'textbackground color="0" extraW="10" extraH="10"': true,
      link: 'index.html#effect',
    });
  await banner.load(xml(presets + slide(items)));
  expect((await banner.at(0.9)).find(GREEN).count).toBe(0);
  expect((await banner.at(1.2)).find(GREEN).count).toBe(3 * 200);
  const shot = await banner.at(3);
  expectBox(shot, GREEN, [50, 70, 130, 90]);
  expectBox(shot, RED, [200, 80, 300, 120]);
  expectBox(shot, BLACK, [195, 75, 305, 125]);
  expect(await routes(banner)).toEqual(
    Array(2).fill(expect.stringMatching(/by the host movie.*engine is not at hand/)),
  );
  await expect(page.getByText('a&b=c+é%')).toBeAttached();
  await page.mouse.click(295, 115);
  await expect(page).toHaveURL(/#effect$/);
});

test('it offers typed public variables, and an effect that takes nothing falls through', async ({
  banner,
  page,
}) => {
  const items =
    effect('variables', 'Hello', { ...AT, parameters: 'byword=true, lettercolor=0x00FF00' }) +
    ['deaf', 'engine', 'lost']
      .map((name, row) =>
        effect(name, name, { startX: 250, startY: 30 + 50 * row, parameters: 'lettercolor=0x0000FF' }),
      )
      .join('');
  await banner.load(oneSlide(items));
  const shot = await banner.at(2);
  expectBox(shot, GREEN, [50, 50, 170, 80]);
  expect(shot.find(MAGENTA).count).toBe(0);
  for (const top of [20, 70, 120]) {
    const row = await picture(page, { clip: { x: 200, y: top, width: 200, height: 50 } });
    expect(row.find(BLUE, 80).count).toBeGreaterThan(20);
  }
  expect(await routes(banner)).toEqual(
    [
      /by the host movie/,
      /by a built-in effect.*did not take the text/,
      /by a built-in effect.*drew nothing/,
      /by a built-in effect.*file cannot be used/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  await expect(players(page)).toHaveCount(1);
});

test('an effect that is slow to show its text is not given up', async ({ banner }) => {
  await banner.load(oneSlide(effect('late', 'Hello', AT)));
  expectBox(await banner.at(3), RED, [50, 50, 100, 70]);
});

test('a page that asks for built-in effects requests neither the file nor the emulator', async ({
  banner,
  site,
}) => {
  await banner.load(oneSlide(effect('query', 'Hello', AT)), {
    head: `<script>Afterflash.configure({ textEffects: 'built-in' })</script>`,
  });
  expect((await banner.at(2)).find(BLACK, 80).count).toBeGreaterThan(20);
  expect(await routes(banner)).toEqual([expect.stringMatching(/by a built-in effect.*page asks/)]);
  expect(site.requests.filter((path) => /\.(swf|wasm)/.test(path))).toEqual([]);
});

test('the original engine feeds an effect from a document cut down to its item', async ({ banner, page }) => {
  await useEngine(banner, page);
  const items =
    image('wide.png', { link: 'index.html#below' }) +
    effect('engine', 'Twenty letters, here', {
      preset: 7,
      delay: 1,
      duration: 29,
      oncomplete_invisible: true,
    }) +
    effect('engine', 'Again', { startY: 150, delay: 30, duration: 1, oncomplete_invisible: true }) +
    image('green.png', { startX: 200, startY: 60 });
  const attributes = `bgcolor="0xFFFFFF" sound="${MEDIA}/tone-440.mp3"`;
  const base = { 'addclock align="BR"': true, 'addmute align="BL"': true };
  await banner.load(xml(`<preset nr="7">${nodes(AT)}</preset>${slide(items, attributes)}`, base));
  expect((await banner.at(0.9)).find(BLUE).count).toBe(0);
  const early = await banner.at(1.5);
  const shot = await banner.at(4);
  expectBox(shot, BLUE, [50, 50, 250, 70]);
  expect(shot.find(GREEN).count).toBe(100 * 50);
  expect(shot.find(MAGENTA).count).toBe(0);
  expect(early.find(BLUE).right).toBeLessThan(130);
  expect((await banner.at(1.5)).find(BLUE)).toEqual(early.find(BLUE));
  await letTimePass(page);
  expect((await banner.shot()).find(BLUE)).toEqual(early.find(BLUE));
  await page.mouse.click(60, 60);
  await expect(page).toHaveURL(/#below$/);

  await banner.call('play');
  await expect.poll(async () => (await banner.shot()).find(BLUE).right).toBe(250);
  await banner.call('pause');
  expectPixel(await banner.at(30.9), 45, 160, BLUE);
  expect(await routes(banner)).toEqual(Array(2).fill(expect.stringMatching(/by the original engine/)));
  await banner.at(31.1);
  await expect(players(page)).toHaveCount(0);
});

test('an engine that cannot feed an effect, or is lost, gives way to the host movie', async ({
  banner,
  page,
}) => {
  const source = oneSlide(effect('query', 'Hello', AT));
  await useEngine(banner, page);
  for (const [engine, reason] of [
    [ENGINE, /engine was tried/],
    [`${MOVIES}/clip.swf`, /never asked for its XML/],
    ['lost.swf', /not at hand/],
  ]) {
    await page.evaluate((url) => window.banner.setAttribute('engine', url), engine);
    await banner.load(source);
    expectBox(await banner.at(1), RED, [50, 50, 100, 70]);
    expect(await routes(banner)).toEqual([
      expect.stringMatching(new RegExp(`by the host movie.*${reason.source}`)),
    ]);
  }
});

test('two embedded banners never get each other’s document', async ({ open, page }) => {
  const banner = (showtext) =>
    oneSlide(item('texteffect', { filename: `${MOVIES}/effect_engine.swf`, showtext, ...AT }));
  const embed = (base) =>
    `<embed src="${ENGINE}" base="${base}" width="400" height="200" style="display:block">`;
  await open(html(embed('one/') + embed('two/')), {
    'one/contents.xml': banner('Four'),
    'two/contents.xml': banner('Seven it'),
  });
  const widths = () =>
    Promise.all(
      [0, 200].map(
        async (y) =>
          (await picture(page, { clip: { x: 0, y, width: 400, height: 200 } })).find(BLUE).count / 20,
      ),
    );
  await expect.poll(widths).toEqual([40, 80]);
});
