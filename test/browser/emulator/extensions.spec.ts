import { readdirSync } from 'node:fs';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { root } from '../../support/server.js';
import { call, expectRunning, HEAD, probe, problems } from './probe.js';

const NAMES = readdirSync(`${root}runtime/emulator/extensions`).filter((name) => !/\.|^classes$/.test(name));
const ALL_CLASSES = { data: '/movies/all-classes/all-classes.swf' };
const TRACES = `<script>var traces = []; Afterflash.on('trace', function (event) { traces.push(event.text); });</script>`;

const messages = async (page) => (await problems(page)).map(({ code, message }) => `${code}: ${message}`);
const lastTrace = (page) => page.evaluate(() => traces.at(-1));
const show = (page, markup) =>
  page.evaluate((html) => {
    window.diagnostics.length = 0;
    document.body.innerHTML = html;
  }, markup);

/** Hands each extension's hooks to `window.sabotage`, as a run puts them into its map. */
const exposeHooks = (page) =>
  page.addInitScript(() => {
    const { set } = Map.prototype;
    Map.prototype.set = function (key, value) {
      if (key?.needs) window.sabotage?.(key.name, value);
      return set.call(this, key, value);
    };
  });

test("with extensions set to none, a movie has Ruffle's own classes and context, and the bridge", async ({
  page,
  open,
}) => {
  const params = { extensions: 'none' };
  await open(HEAD + TRACES + probe('movie', { params }) + probe('classes', { ...ALL_CLASSES, params }));
  await expectRunning(page, 'movie');
  await expectColour(page, 25, 25, '#ff0000');
  expect(await call(page, 'movie', 'frames')).toBeGreaterThan(0);
  await call(page, 'movie', 'write', 'Text', '_sans', 20, 0);
  await expect.poll(() => lastTrace(page)).toBe('all-classes.swf player player player player player');
  const isRecorded = (canvas) => canvas.getContext('webgl2').getContextAttributes().preserveDrawingBuffer;
  expect(await page.locator('#movie canvas').evaluate(isRecorded)).toBe(false);
  expect(await problems(page)).toEqual([]);
});

test('a movie plays without each extension that throws, and without all of them', async ({ page, open }) => {
  await exposeHooks(page);
  await open(HEAD);
  for (const [index, failing] of [...NAMES.map((name) => [name]), NAMES].entries()) {
    await page.evaluate((names) => {
      window.sabotage = (name, hooks) => {
        if (!names.includes(name)) return;
        hooks[names.length > 1 ? 'install' : 'firstFrame'] = () => {
          throw new Error('Broken.');
        };
      };
    }, failing);
    await show(page, probe(`m${index}`, { params: { renderer: 'canvas' } }));
    await expectRunning(page, `m${index}`);
    await expectColour(page, 25, 25, '#ff0000');
    expect((await messages(page)).sort()).toEqual(
      failing.map((name) => `extension-off: The movie starts again without the extension ${name}. Broken.`),
    );
  }
});

test('a movie that our changes break restarts unchanged, and one whose classes do not arrive plays', async ({
  page,
  open,
}) => {
  await exposeHooks(page);
  await open(HEAD + TRACES);
  await page.evaluate(() => {
    window.sabotage = (name, hooks) => {
      const { prepare } = hooks;
      if (name === 'local-connection')
        hooks.prepare = async (...args) => ({ ...(await prepare(...args)), scripts: [] });
    };
  });
  await page.route(/print-job-\w+\.js$/, (route) => route.abort());
  await show(page, probe('broken', ALL_CLASSES));
  await expect.poll(() => lastTrace(page)).toBe('all-classes.swf player player player player player');
  expect(await messages(page)).toEqual([
    expect.stringMatching(/^extension-off: The movie plays without the extension printing\./),
    expect.stringMatching(
      /^extension-off: The movie starts again without our changes to it\. Error #1065.*LocalConnection/,
    ),
  ]);

  await page.evaluate(() => delete window.sabotage);
  await show(page, probe('whole', ALL_CLASSES));
  await expect.poll(() => lastTrace(page)).toBe('all-classes.swf ours ours ours ours player');
});

test('a fault in the middle of drawing restarts the movie', async ({ page, open }) => {
  await open(HEAD + probe('movie'));
  await expectRunning(page, 'movie');
  const breakOnce = (name, method) =>
    page.evaluate(
      ([name, method]) => {
        const { prototype } = window[name];
        const original = prototype[method];
        prototype[method] = () => {
          prototype[method] = original;
          throw new TypeError('Broken.');
        };
      },
      [name, method],
    );
  await breakOnce('OffscreenCanvasRenderingContext2D', 'getImageData');
  await call(page, 'movie', 'write', 'Text', '_sans', 20, 0);
  const withoutFonts = 'extension-off: The movie starts again without the extension traced-fonts. Broken.';
  await expect.poll(() => messages(page)).toEqual([withoutFonts]);

  await page.evaluate(() => delete latest.movie);
  await expectRunning(page, 'movie');
  await breakOnce('WebGL2RenderingContext', 'drawElements');
  await call(page, 'movie', 'write', 'Text', '_sans', 20, 0);
  await expect
    .poll(() => messages(page))
    .toEqual([withoutFonts, 'extension-off: The movie starts again without extensions. Broken.']);
  await page.evaluate(() => delete latest.movie);
  await expectRunning(page, 'movie');
  await expectColour(page, 2, 48, '#ff0000');
});

test('a WebGL context that is lost at once holds up no movie', async ({ page, open }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      const context = getContext.call(this, kind, ...rest);
      if (kind !== 'webgl2') return context;
      HTMLCanvasElement.prototype.getContext = getContext;
      context.getExtension('WEBGL_lose_context').loseContext();
      return context;
    };
  });
  await open(HEAD + probe('first') + probe('second'));
  await expectRunning(page, 'first');
  await expectRunning(page, 'second');
  await expectColour(page, 25, 25, '#ff0000');
  expect(await problems(page)).toMatchObject([{ code: 'renderer' }]);
});

test('an endless loop stops its movie at the first timeout', async ({ page, open }) => {
  // Only a loop reads the clock this often in one task. It then finds that 16 seconds have passed.
  await page.addInitScript(() => {
    const now = performance.now.bind(performance);
    let readings = 0;
    window.timeouts = 0;
    performance.now = () => {
      if (readings++ === 0) queueMicrotask(() => (readings = 0));
      if (window.isLooping && readings % 500 === 0) timeouts++;
      return now() + timeouts * 16_000;
    };
  });
  await open(HEAD + probe('victim') + probe('bystander'));
  await expectRunning(page, 'victim');
  await expectRunning(page, 'bystander');
  await page.evaluate(() => {
    window.isLooping = true;
    victim.hang();
  });
  await expect.poll(() => problems(page)).toMatchObject([{ code: 'script-timeout', severity: 'error' }]);
  await expectRunning(page, 'bystander');
  expect(await page.evaluate(() => timeouts)).toBe(1);
});
