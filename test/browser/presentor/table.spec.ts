// Every entry of the table of nodes and attributes must change what a visitor gets: the picture, unless it is listed
// under BEHAVIOUR with something else to observe.
import { PNG } from 'pngjs';
import { picture, solidPng } from '../../support/pixels.js';
import { ENTRIES, scenesOf } from '../../support/presentor-scenes.js';
import { expect, html, test } from './banner.js';

const [WIDTH, HEIGHT, COLUMNS, ROWS] = [130, 90, 10, 9];

function tile() {
  const png = new PNG({ width: 40, height: 30 });
  for (let pixel = 0; pixel < 1200; pixel++) png.data.set([230, (pixel % 40) * 4, pixel / 8, 255], pixel * 4);
  return PNG.sync.write(png);
}

const FILES = {
  'tile.png': tile(),
  'thumb1.png': solidPng(20, 12, '#ff00ff'),
  'bannerstyles.css': '.big { font-size: 24 }',
  'other.css': '.big { color: #ff0000 }',
};

const opacityUnderPointer = (hovered, measured) => async (banner) => {
  await banner.locator(hovered).last().hover();
  return banner
    .locator(measured)
    .last()
    .evaluate(async (element) => {
      await Promise.all(element.getAnimations().map((animation) => animation.finished));
      return getComputedStyle(element).opacity;
    });
};

const slidesAfter = (milliseconds) => async (banner, page) => {
  await banner.evaluate((element) => element.seek(9.9).then(() => element.play()));
  await page.clock.runFor(milliseconds);
  return banner.evaluate((element) => element.slide);
};

const videoAfter =
  (...calls) =>
  (banner) =>
    banner.evaluate((element, calls) => {
      for (const call of calls) element[call]();
      const { loop, paused } = element.shadowRoot.querySelector('video');
      return { loop, paused };
    }, calls);

/** Whether the music is at full volume at a moment. Undefined without music. */
const isLoudAt = (seconds) => (banner) =>
  banner.evaluate(async (element, seconds) => {
    const started = new Promise((resolve) => {
      HTMLAudioElement.prototype.play = function () {
        resolve(this);
        return Promise.resolve();
      };
    });
    element.play();
    const hasSound = (await (await fetch(element.src)).text()).includes('sound=');
    const music = await Promise.race([started, ...(hasSound ? [] : [element.seek(0)])]);
    if (seconds) await element.seek(seconds);
    return music && music.volume > 0.9;
  }, seconds);

/** By id: what to observe of a banner, and additions to its scene. */
const BEHAVIOUR = {
  'base.showrandom': [(banner) => banner.evaluate((element) => element.slide)],
  'base.autonext': [slidesAfter(500)],
  'base.fadeoutslidetime': [
    async (banner, page) => {
      await banner.evaluate((element) => (element.play(), element.next()));
      await page.clock.runFor(500);
      return banner.locator('img').first().isVisible();
    },
  ],
  'base.buttonmenu@buttonalphaover': [opacityUnderPointer('.pick', '.pick')],
  'base.buttonmenu@sidebuttonalphaover': [opacityUnderPointer('.next', '.next')],
  'base.buttonmenu@menualphaover': [opacityUnderPointer('.pick', '.menu')],
  'base.buttonmenu@menualphatrigger': [
    opacityUnderPointer('.canvas', '.menu'),
    { 'base.buttonmenu@menualpha': 0.3 },
  ],
  'base.pausevideos': [videoAfter('play', 'pause')],
  'item.autoplay': [videoAfter('play')],
  'item.loop': [videoAfter()],
  'slide@sound': [isLoudAt(0)],
  'slide@soundfadein': [isLoudAt(0)],
  'slide@soundfadeout': [isLoudAt(9.7)],
  'item.link': [(banner) => banner.getByRole('link').count()],
  'item.link@target': [(banner) => banner.getByRole('link').getAttribute('target')],
  'item.link@internalslide': [(banner) => banner.getByRole('button', { name: 'Go to slide 2' }).count()],
};

const PAGE = html(
  '',
  `<style>body { width: ${WIDTH * COLUMNS}px !important } presentor-banner { float: left; width: ${WIDTH}px; height: ${HEIGHT}px }</style>`,
);

/** Shows each document at its time, with descriptions and tips out, as if the pointer were on all of them. */
function show(page, scenes) {
  return page.evaluate(async (scenes) => {
    const hovered = new CSSStyleSheet();
    hovered.replaceSync('.caption { opacity: 1 }');
    document.body.replaceChildren();
    const showOne = async ({ source, time }) => {
      const banner = document.body.appendChild(document.createElement('presentor-banner'));
      await Object.assign(banner, { paused: true, src: URL.createObjectURL(new Blob([source])) }).seek(time);
      const root = banner.shadowRoot;
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, hovered];
      return root;
    };
    const roots = await Promise.all(scenes.map(showOne));
    for (const root of roots) root.querySelector('.pick')?.dispatchEvent(new Event('pointerenter'));
  }, scenes);
}

function cellOf(shot, index) {
  const [left, top] = [(index % COLUMNS) * WIDTH, Math.floor(index / COLUMNS) * HEIGHT];
  return [...Array(WIDTH * HEIGHT).keys()].flatMap((pixel) =>
    shot.at(left + (pixel % WIDTH), top + pixel / WIDTH),
  );
}

test.use({ viewport: { width: WIDTH * COLUMNS, height: HEIGHT * ROWS } });

const drawn = ENTRIES.filter(({ id }) => !(id in BEHAVIOUR));
/** Shows that the comparison can find two pictures alike. */
const CONTROL = { id: 'item.nothing', field: { expects: 'text' } };
const BATCH = COLUMNS * ROWS - 1;

for (let start = 0; start < drawn.length; start += BATCH) {
  const entries = [...drawn.slice(start, start + BATCH), CONTROL];

  test(`${entries[0].id} to ${entries.at(-2).id} change the picture`, async ({ page, open }) => {
    const loading = new Set();
    page.on('request', (request) => request.resourceType() === 'image' && loading.add(request));
    for (const event of ['requestfinished', 'requestfailed'])
      page.on(event, (request) => loading.delete(request));
    await open(PAGE, FILES);
    await page.evaluate(() => window.Afterflash.configure({ textEffects: 'built-in' }));
    const scenes = entries.map((entry) => scenesOf(entry));
    const shots = [];
    for (const version of [0, 1]) {
      await show(
        page,
        scenes.map(({ documents, time }) => ({ source: documents[version], time })),
      );
      await expect.poll(() => loading.size).toBe(0);
      shots.push(await picture(page, { animations: 'disabled' }));
    }
    const unchanged = entries.filter((_, index) => {
      const [before, after] = shots.map((shot) => cellOf(shot, index));
      return before.every((channel, position) => Math.abs(channel - after[position]) < 8);
    });
    expect(unchanged.map(({ id }) => id)).toEqual([CONTROL.id]);
  });
}

test('the other entries change behaviour', async ({ page, open }) => {
  await page.clock.install();
  await open(PAGE, FILES);
  await page.evaluate(() => (Math.random = () => 0.9));
  const banner = page.locator('presentor-banner');
  for (const [id, [observe, additions]] of Object.entries(BEHAVIOUR)) {
    const { documents, time } = scenesOf(
      ENTRIES.find((entry) => entry.id === id),
      additions,
    );
    const seen = [];
    for (const source of documents) {
      await page.mouse.move(900, 700);
      await show(page, [{ source, time }]);
      seen.push(await observe(banner, page));
    }
    expect.soft(seen[1], id).not.toEqual(seen[0]);
  }
});
