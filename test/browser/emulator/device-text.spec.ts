import { expect, test } from '../../support/fixtures.js';
import { picture } from '../../support/pixels.js';
import { call, HEAD, probe, problems } from './probe.js';

const MOVIE = probe('movie', { data: '/movies/text/text.swf', width: 600, height: 400 });
const PAGE = `${HEAD}<script>function onReady() { window.ready = true; }</script>${MOVIE}`;

/** The margin inside a text field. */
const GUTTER = 2;

const SENTENCE = 'The quick brown fox jumps over 12 lazy dogs.';
const isDark = ([red]) => red < 128;
const write = (page, ...args) => call(page, 'movie', 'write', ...args);

async function start(page, open, before = '') {
  await open(PAGE.replace('<body>', `<body>${before}`));
  await page.waitForFunction(() => window.ready);
}

/** The page's own drawing of the same letters, at the whole-pixel advances that device text has. */
function drawReference(page, lines) {
  return page.evaluate((lines) => {
    const canvas = Object.assign(document.createElement('canvas'), { id: 'reference' });
    Object.assign(canvas, { width: 600 * devicePixelRatio, height: 400 * devicePixelRatio });
    canvas.style = 'display: block; width: 600px; background: white';
    const context = canvas.getContext('2d');
    context.scale(devicePixelRatio, devicePixelRatio);
    for (const { text, css, x: start, baseline } of lines) {
      let x = start;
      context.font = css;
      for (const letter of text) {
        context.fillText(letter, x, baseline);
        x += Math.round(context.measureText(letter).width);
      }
    }
    document.body.append(canvas);
  }, lines);
}

/** Ink, and how much of it lies in pixels that are neither black nor white. */
function inkOf({ at }, [left, top, right, bottom], scale) {
  const pixels = [];
  for (let y = top * scale; y < bottom * scale; y++)
    for (let x = left * scale; x < right * scale; x++) pixels.push(1 - at(x, y)[0] / 255);
  const amount = pixels.reduce((sum, ink) => sum + ink);
  return { pixels, amount, grey: pixels.filter((ink) => ink > 0.1 && ink < 0.9).length };
}

test.describe(() => {
  test.use({ deviceScaleFactor: 2, viewport: { width: 600, height: 810 } });

  test("device text is as sharp as the browser's, in its family and in any script", async ({
    page,
    open,
    site,
    complaints,
  }) => {
    await start(page, open);
    const lines = [
      ['Ag', '_sans', 'Arial, "Liberation Sans"', 120, 0, 0],
      ['Ag', '_serif', '"Times New Roman", "Liberation Serif"', 120, 160, 0],
      ['Ag', 'Courier New', '"Courier New", "Liberation Mono"', 120, 320, 0],
      ['永', '_sans', 'Arial, "Liberation Sans"', 120, 475, 0],
      ['Я', 'No "such" font\\', 'Arial, "Liberation Sans"', 240, 0, 130],
      ['Hi Привет 中文 かな 한글', 'Noto Sans', '"Noto Sans", Arial, "Liberation Sans"', 30, 200, 160],
      ['Serif', 'Georgia', 'Georgia, "Times New Roman", "Liberation Serif"', 60, 200, 220],
    ];
    const reference = [];
    for (const [text, font, family, size, x, y] of lines) {
      const [width, ascent, descent] = await write(page, text, font, size, x, y);
      const box = [x + GUTTER, y + GUTTER, x + GUTTER + width, y + Math.floor(ascent + descent)];
      reference.push({ text, css: `${size}px ${family}`, x: x + GUTTER, baseline: y + GUTTER + ascent, box });
    }
    await drawReference(page, reference);
    const theirs = await picture(page.locator('#reference'));
    let ours;
    await expect(async () => {
      ours = await picture(page.locator('#movie'));
      expect(inkOf(ours, reference.at(-1).box, 2).amount).toBeGreaterThan(0);
    }).toPass();
    for (const { text, css, box } of reference) {
      const [drawn, wanted] = [ours, theirs].map((shot) => inkOf(shot, box, 2));
      const wrong = drawn.pixels.filter((ink, index) => Math.abs(ink - wanted.pixels[index]) > 0.75).length;
      expect(wrong / wanted.amount, `the shape of ${text} in ${css}`).toBeLessThan(0.05);
      expect(drawn.amount / wanted.amount, `the weight of ${text} in ${css}`).toBeCloseTo(1, 0.7);
      expect(drawn.grey / wanted.grey, `the edges of ${text} in ${css}`).toBeLessThan(1.5);
    }
    expect(site.requests.filter((path) => /\.(woff2?|ttf)/.test(path))).toEqual([]);

    // The core frees the glyphs when it ends, and would crash if it did not own them.
    const canvas = await page.locator('#movie canvas').elementHandle();
    await page.evaluate(() => document.getElementById('movie').remove());
    await page.waitForFunction((canvas) => !canvas.parentNode, canvas);
    expect(complaints).toEqual([]);
  });
});

test("device text has Arial's, Times's and Courier's widths, even where the visitor's fonts have not", async ({
  page,
  open,
}) => {
  const face = (name, file) =>
    `@font-face { font-family: "${name}"; src: url(/npm/@fontsource/${file.split('-')[0]}/files/${file}.woff2) }`;
  const styles = ['400-normal', '700-normal', '400-italic', '700-italic'];
  const faces = [
    ...['Arial', 'Times New Roman', 'Courier New'].map((name) => face(name, 'anton-latin-400-normal')),
    ...['arimo', 'tinos'].flatMap((name) =>
      styles.map((style) => face(name + style, `${name}-latin-${style}`)),
    ),
  ];
  await start(page, open, `<style>${faces.join('')}</style>`);
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));

  const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 0x20 + index)).trim();
  const widthIn = (family) =>
    page.evaluate(
      ([text, family]) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.font = `1000px "${family}"`;
        return [...text].reduce((sum, letter) => sum + Math.round(context.measureText(letter).width / 10), 0);
      },
      [ascii, family],
    );
  for (const [font, twin] of [
    ['_sans', 'arimo'],
    ['Times New Roman', 'tinos'],
  ]) {
    for (const style of styles) {
      const [width] = await write(page, ascii, font, 100, 0, 500, /700/.test(style), /italic/.test(style));
      expect(Math.abs(width - (await widthIn(twin + style))), `${font} ${style}`).toBeLessThan(10);
    }
  }
  expect((await write(page, SENTENCE, '_typewriter', 20, 0, 500))[0]).toBe(SENTENCE.length * 12);
  expect(await write(page, 'Hello', 'Arial', 100, 0, 500)).toEqual([
    228,
    expect.closeTo(90.5, 0),
    expect.closeTo(21.2, 0),
  ]);

  // At the smallest size that was in use, no stroke is lost.
  await write(page, 'l'.repeat(20), '_sans', 9, 0.4, 0);
  const stems = async () => {
    const { at } = await picture(page, { clip: { x: 0, y: 7, width: 60, height: 1 } });
    const row = Array.from({ length: 60 }, (_, x) => at(x, 0)[0]);
    return row.filter((red, x) => red < 200 && red < row[x - 1] && red <= row[x + 1]).length;
  };
  await expect.poll(stems).toBe(20);
});

test("a browser that scrambles canvases gets Ruffle's own font", async ({ page, open, site }) => {
  await page.addInitScript(() => {
    OffscreenCanvasRenderingContext2D.prototype.getImageData = (_x, _y, width, height) =>
      new ImageData(
        new Uint8ClampedArray(width * height * 4).map((_, index) => (index * 97) % 256),
        width,
      );
  });
  await start(page, open);
  await write(page, 'I', '_serif', 200, 0, 0);
  const letter = async () => (await picture(page.locator('#movie'))).find(isDark);
  await expect.poll(async () => (await letter()).count).toBeGreaterThan(2000);
  const { top, bottom } = await letter();
  // Noto Sans's capitals are 0.714 em high.
  expect(Math.abs(bottom - top - 143)).toBeLessThan(2);
  expect(site.requests).toContain('/afterflash/ruffle/noto-sans.ttf');
  expect(await problems(page)).toEqual([]);
});
