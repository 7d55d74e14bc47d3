import { expect, test } from '../../support/fixtures.js';
import { picture } from '../../support/pixels.js';
import { effectItem, pageWith } from './sheet.js';

const PLACE = '<startX>100</startX><startY>100</startY>';
const isInk = ([red, green, blue]) => red + green + blue < 500;

async function show({ page, open }, items, head) {
  await open(
    pageWith('<presentor-banner src="contents.xml" paused style="width: 600px"></presentor-banner>', head),
    {
      'contents.xml': `<presentor><maskwidth>600</maskwidth><maskheight>300</maskheight>
      <slide duration="60" bgcolor="0xFFFFFF">${items}</slide></presentor>`,
    },
  );
  const banner = page.locator('presentor-banner');
  const at = async (seconds) => {
    await banner.evaluate((element, time) => element.seek(time), seconds);
    return picture(banner);
  };
  return { banner, at };
}

test('a moment is the same however it is reached, and under a strict policy', async ({
  page,
  open,
  site,
  complaints,
}) => {
  site.headers['content-security-policy'] = "default-src 'self'; style-src-attr 'unsafe-inline'";
  const { at } = await show(
    { page, open },
    effectItem({ file: 'dna', variation: 'Mutating', rescale: 3 }, PLACE),
  );
  const first = await at(0.8);
  expect(first.find(isInk).count).toBeGreaterThan(500);
  for (const seconds of [4.1, 0.2, 2.5]) expect((await at(seconds)).data.equals(first.data)).toBe(false);
  expect((await at(0.8)).data.equals(first.data)).toBe(true);
  expect(complaints).toEqual([]);
  expect(site.requests.filter((path) => /\.(swf|wasm)/.test(path))).toEqual([]);
});

test('its bounds fit the letters at rest, after rescale', async ({ page, open }) => {
  const nodes = `${PLACE}<textbackground color="0xFFFF00">true</textbackground>`;
  const { at } = await show(
    { page, open },
    effectItem({ text: 'HIGH', rescale: 4, parameters: 'fontframe=2' }, nodes),
  );
  const shot = await at(2);
  const [box, ink] = [shot.find('#ffff00'), shot.find('#000000')];
  expect([box.left, box.top, box.bottom]).toEqual([100, 100, 196]);
  for (const margin of [ink.left - box.left, box.right - ink.right]) {
    expect(margin).toBeGreaterThan(0);
    expect(margin).toBeLessThan(9);
  }
  expect(Math.abs((ink.top + ink.bottom) / 2 - 148)).toBeLessThan(6);
});

test("letters at rest stand where the browser's own would, in any direction", async ({ page, open }) => {
  const texts = ['AVATAR To', 'שלום (abc) 12', 'مرحبا بالعالم'];
  const items = texts.map((text, row) =>
    effectItem(
      { text, rescale: 2, parameters: 'fontframe=2, letterspace=0, dolettersout=false' },
      `<startY>${row * 80}</startY>`,
    ),
  );
  const { at } = await show({ page, open }, items.join(''));
  const ours = await at(5);
  const font =
    'font: 40px/48px Arial, Liberation Sans, Arimo, afterflash-arimo, sans-serif; text-rendering: geometricPrecision';
  await page.evaluate(
    async ([texts, font]) => {
      document.body.innerHTML = texts
        .map(
          (text, row) =>
            `<div dir="auto" style="position: absolute; left: 0; top: ${row * 80}px; ${font}">${text}</div>`,
        )
        .join('');
      await document.fonts.ready;
    },
    [texts, font],
  );
  const theirs = await picture(page);
  const nearInk = (x, y) =>
    [-1, 0, 1].some((dx) => [-2, -1, 0, 1, 2].some((dy) => isInk(theirs.at(x + dx, y + dy))));
  texts.forEach((text, row) => {
    let [ink, stray] = [0, 0];
    for (let y = row * 80 + 2; y < row * 80 + 60; y++) {
      for (let x = 1; x < 500; x++) {
        if (!isInk(ours.at(x, y))) continue;
        ink++;
        if (!nearInk(x, y)) stray++;
      }
    }
    expect(ink, text).toBeGreaterThan(500);
    expect(stray / ink, text).toBeLessThan(0.02);
  });
});

test('a screen reader gets the text once, whole and as typed', async ({ page, open }) => {
  const { banner, at } = await show(
    { page, open },
    effectItem({ file: 'five_directions', text: 'Fish &amp; chips 007.50' }, PLACE),
  );
  await at(0.4);
  const snapshot = await banner.ariaSnapshot();
  expect(snapshot.match(/Fish & chips 007\.50/g)).toHaveLength(1);
  expect(snapshot).not.toMatch(/F ?F|i s h/);
});

test('an unknown effect shows its text, and mistakes are warnings with a line', async ({ page, open }) => {
  const items = [
    effectItem({ file: 'sparkle', rescale: 2 }, PLACE),
    effectItem({ variation: 'Bonzai', parameters: 'leterdelay=2', rescale: 0 }),
  ];
  const { banner, at } = await show({ page, open }, items.join('\n'));
  expect((await at(30)).find(isInk).count).toBeGreaterThan(300);
  const warnings = (await banner.evaluate((element) => element.diagnostics)).filter(
    ({ severity }) => severity !== 'info',
  );
  expect(warnings.map(({ code }) => code).sort()).toEqual([
    'invalid-value',
    'unknown-effect',
    'unknown-parameter',
    'unknown-variation',
  ]);
  for (const { file, line } of warnings)
    expect([file.endsWith('contents.xml'), line > 1]).toEqual([true, true]);
});

test('with reduced motion, the letters stand in their places', async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const { at } = await show({ page, open }, effectItem({ file: 'dna', rescale: 2 }, PLACE));
  // The rows of the text, without the banner's play button.
  const rows = async (seconds) => (await at(seconds)).data.subarray(60 * 600 * 4, 200 * 600 * 4);
  const early = await rows(1);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect((await rows(1)).equals(early)).toBe(false);
  expect((await rows(4)).equals(early)).toBe(true);
});

test("it survives an old page's libraries", async ({ page, open, complaints }) => {
  const head = `<script src="/npm/prototype-js-core/prototype.js"></script>
    <script>Object.prototype.extend = function () {};</script>`;
  const { at } = await show(
    { page, open },
    effectItem({ text: 'Wave שלום', file: 'bump', variation: 'Wicko', rescale: 2 }, PLACE),
    head,
  );
  expect((await at(2)).find(isInk).count).toBeGreaterThan(300);
  expect(complaints).toEqual([]);
});
