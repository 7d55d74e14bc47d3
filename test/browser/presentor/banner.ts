import { test as base, expect } from '../../support/fixtures.js';
import { isNear, picture, solidPng } from '../../support/pixels.js';

export { expect };
export { image, item, nodes, slide, text, xml } from '../../support/presentor-xml.js';

export const [RED, GREEN, BLUE, WHITE, BLACK] = ['#ff0000', '#00ff00', '#0000ff', '#ffffff', '#000000'];

export const IMAGES = {
  'red.png': solidPng(100, 50, RED),
  'green.png': solidPng(100, 50, GREEN),
  'blue.png': solidPng(100, 50, BLUE),
  'wide.png': solidPng(400, 200, RED),
};

export const html = (body, head = '') =>
  `<!doctype html><html lang="en"><head><title>Banner</title><script src="/afterflash.js"></script>${head}</head>
  <body style="margin:0;width:400px">${body}</body></html>`;

export function expectPixel(shot, x, y, colour, tolerance) {
  const pixel = shot.at(x, y);
  expect(isNear(pixel, colour, tolerance), `${x}, ${y} is ${pixel} and should be ${colour}`).toBe(true);
}

/** The pixels of a colour lie in this box, give or take one. */
export function expectBox(shot, colour, expected, tolerance) {
  const { left, top, right, bottom } = shot.find(colour, tolerance);
  const found = [left, top, right, bottom];
  expect(
    found.map((edge, index) => (Math.abs(edge - expected[index]) <= 1 ? expected[index] : edge)),
  ).toEqual(expected);
}

export const test = base.extend({
  /** One `<presentor-banner>`, `window.banner`, in the top left corner of a white page. */
  banner: async ({ page, site, open }, use) => {
    let loads = 0;
    const banner = {
      /** Resolves once the document is ready or refused. */
      async load(source, { files = {}, paused = true, head } = {}) {
        const src = `contents${loads++ || ''}.xml`;
        site.add({ ...IMAGES, ...files, [src]: source });
        if (loads === 1)
          await open(html('<presentor-banner id="banner">Alternative</presentor-banner>', head));
        await page.evaluate(
          async ({ src, paused }) => {
            window.changes = [];
            window.record ??= (event) => window.changes.push(event.detail.slide);
            window.banner.addEventListener('slidechange', window.record);
            await Object.assign(window.banner, { paused, src }).ready.catch(
              (error) => (window.refusal = error.message),
            );
          },
          { src, paused },
        );
      },
      /** Calls a method of the element. */
      call: (method, ...args) =>
        page.evaluate(([name, args]) => window.banner[name](...args), [method, args]),
      get: (property) => page.evaluate((name) => window.banner[name], property),
      changes: () => page.evaluate(() => window.changes),
      shot: () => picture(page, { clip: { x: 0, y: 0, width: 400, height: 200 }, animations: 'disabled' }),
      async at(seconds) {
        await banner.call('seek', seconds);
        return banner.shot();
      },
    };
    await use(banner);
  },
});
