import { expect, test } from '../../support/fixtures.js';
import { picture } from '../../support/pixels.js';
import { call, HEAD, probe, problems } from './probe.js';

const MOVIES = ['saving', 'plain'];
const COLUMN = 500;

const scenes = (id, index) =>
  probe(id, {
    data: '/movies/scenes/scenes.swf',
    width: 320,
    height: 240,
    style: `position: absolute; top: 0; left: ${index * COLUMN}px`,
    params: { skipRepeatedFrames: id === 'saving', wmode: 'transparent' },
  });

/** Counts each canvas's draws, and the pixels that are copied to its screen. */
function countWork() {
  const { prototype } = WebGL2RenderingContext;
  const { blitFramebuffer, drawElements } = prototype;
  const workOf = (gl) => (gl.canvas.work ??= { draws: 0, pixels: 0 });
  prototype.drawElements = function (...args) {
    workOf(this).draws++;
    drawElements.apply(this, args);
  };
  prototype.blitFramebuffer = function (left, bottom, right, top, ...rest) {
    // Only the copy to the screen turns the picture over.
    if (bottom > top) workOf(this).pixels += (right - left) * (bottom - top);
    blitFramebuffer.call(this, left, bottom, right, top, ...rest);
  };
}

async function playFrames(page, count) {
  await page.evaluate(
    async ([ids, count]) => {
      const movies = ids.map((id) => document.getElementById(id));
      const targets = movies.map((movie) => movie.frames() + count);
      while (movies.some((movie, index) => movie.frames() < targets[index]))
        await new Promise(requestAnimationFrame);
    },
    [MOVIES, count],
  );
}

/** Both movies' pixels, from one screenshot. */
async function pictures(page) {
  await playFrames(page, 2);
  const { data, width, height } = await picture(page, {
    clip: { x: 0, y: 0, width: 2 * COLUMN, height: 340 },
  });
  const rows = (left) =>
    Array.from({ length: height }, (_, row) =>
      data.subarray(4 * (row * width + left), 4 * (row * width + left + COLUMN)),
    );
  return [0, COLUMN].map((left) => Buffer.concat(rows(left)));
}

test('drawing only what changes gives the same pixels as drawing everything', async ({ page, open }) => {
  test.slow();
  await page.addInitScript(countWork);
  // On a transparent stage Ruffle adds Stage3D's colours to the page's, so a white page would hide them.
  await open(`${HEAD}<style>html { background: #102030 }</style>
    <script>var ready = 0; function onScenesReady() { ready++; }</script>${MOVIES.map(scenes).join('')}`);
  await page.waitForFunction(() => window.ready === 2);

  let before = Buffer.alloc(0);
  async function expectSameChange(what) {
    const [saving, plain] = await pictures(page);
    const differing = saving.filter((value, index) => value !== plain[index]).length;
    expect.soft(differing, `channels that differ after ${what}`).toBe(0);
    expect.soft(plain.equals(before), `${what} changes nothing`).toBe(false);
    before = plain;
  }
  async function change(names, step) {
    for (const name of names) for (const id of MOVIES) await call(page, id, 'change', name, step);
    await expectSameChange(`${names.join(', ')} ${step}`);
  }
  const takeWork = () =>
    page.locator('#saving canvas').evaluate((canvas) => {
      const { work } = canvas;
      canvas.work = { draws: 0, pixels: 0 };
      return work;
    });
  await expectSameChange('the start');

  // The movie draws its gradient and its blur again on every frame.
  await takeWork();
  await playFrames(page, 4);
  expect(await takeWork()).toEqual({ draws: 0, pixels: 0 });
  await change(['move'], 3);
  const work = await takeWork();
  expect(work.pixels).toBeGreaterThan(40 * 40);
  expect(work.pixels).toBeLessThan(80 * 80);
  expect(work.draws).toBeLessThan(10);

  const names = await call(page, 'saving', 'changes');
  for (const name of names.filter((each) => each !== 'quality').sort()) await change([name], 1);
  await change(['quality'], 1);
  await change(['mask', 'blur', 'blended', 'slide', 'draw'], 2);
  await change(names, 4);

  for (const [index, id] of MOVIES.entries()) {
    await page.mouse.click(index * COLUMN + 220, 197);
    await page.keyboard.type('ab');
    expect(await call(page, id, 'blurText')).toContain('ab');
  }
  await page.mouse.click(900, 600);
  await expectSameChange('typing');

  for (const id of MOVIES)
    await page
      .locator(`#${id}`)
      .evaluate((movie) => Object.assign(movie.style, { width: '437px', height: '331px' }));
  await expectSameChange('resizing');
  await change(['move', 'masked', 'erase', 'cross-fade', 'video', 'slide'], 5);

  // With only the saving movie left, and that one still, the page asks for no animation frames.
  await page.locator('#plain').evaluate((movie) => movie.remove());
  const animationFramesInTwoFrames = async () => {
    const { requestAnimationFrame } = window;
    const movie = document.getElementById('saving');
    let count = 0;
    window.requestAnimationFrame = (callback) => ++count && requestAnimationFrame(callback);
    for (const end = movie.frames() + 2; movie.frames() < end;) await new Promise(requestAnimationFrame);
    window.requestAnimationFrame = requestAnimationFrame;
    return count;
  };
  await expect.poll(() => page.evaluate(animationFramesInTwoFrames)).toBe(0);
  expect(await problems(page)).toEqual([]);
});
