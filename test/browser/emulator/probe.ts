import { expect } from '../../support/fixtures.js';

export const HEAD = `<!doctype html><script src="/afterflash.js"></script><style>body { margin: 0 }</style>
  <script>
    var diagnostics = [], latest = {};
    Afterflash.on('diagnostic', function (diagnostic) { diagnostics.push(diagnostic); });
    function onFrame(name, frames, timer) { latest[name] = { frames: frames, timer: timer }; }
  </script><body>`;

/** Markup for the probe movie, which reports each frame to `latest[id]`. */
export function probe(
  id,
  { params = {}, style = '', width = 200, height = 100, data = '/movies/probe/probe.swf' } = {},
) {
  const tags = Object.entries({ flashvars: `name=${id}`, ...params }).map(
    ([name, value]) => `<param name="${name}" value="${value}">`,
  );
  return `<object id="${id}" type="application/x-shockwave-flash" data="${data}" width="${width}" height="${height}"
    style="${style}">${tags.join('')}<p>No movie ${id}</p></object>`;
}

export const framesOf = (page, id) => page.evaluate((name) => window.latest[name]?.frames ?? 0, id);

export async function expectRunning(page, id, frames = 3) {
  const start = await framesOf(page, id);
  await expect.poll(() => framesOf(page, id), `${id} runs`).toBeGreaterThanOrEqual(start + frames);
}

/** Waits until a movie has run no frame while the page drew thirty. */
export async function expectResting(page, id) {
  const stoodStill = async (name) => {
    const before = window.latest[name].frames;
    for (let frame = 0; frame < 30; frame++) await new Promise(requestAnimationFrame);
    return window.latest[name].frames === before;
  };
  await expect.poll(() => page.evaluate(stoodStill, id), `${id} rests`).toBe(true);
}

export const call = (page, id, name, ...args) =>
  page.evaluate(([id, name, args]) => document.getElementById(id)[name](...args), [id, name, args]);

export const problems = (page) =>
  page.evaluate(() => window.diagnostics.filter(({ severity }) => severity !== 'info'));
