import { expect, image, slide, test, text, xml } from './banner.js';

const PAN = image('wide.png', { endX: -4000, endXSCALE: 2, endALPHA: 0.1, duration: 30 });

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const request = requestAnimationFrame;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, request(callback));
    /** The frames that others ask for, and the styles that the banner changes, during ten frames. */
    window.watchFrames = async () => {
      const changed = new Set();
      const observer = new MutationObserver((records) => {
        for (const { target, attributeName, oldValue } of records) {
          if (attributeName !== 'style') changed.add(attributeName ?? 'children');
          else
            for (const style of target.style.cssText.split('; '))
              if (!oldValue?.split('; ').includes(style)) changed.add(style.split(':')[0]);
        }
      });
      await new Promise(request);
      observer.observe(window.banner.shadowRoot, { subtree: true, childList: true, attributeOldValue: true });
      requests = 0;
      for (let frame = 0; frame < 10; frame++) await new Promise(request);
      observer.disconnect();
      return { running: requests > 0, changed: [...changed].sort() };
    };
  }),
);

const watch = (page) => page.evaluate(() => window.watchFrames());
const IDLE = { running: false, changed: [] };

test('a pan writes transforms and opacity only, a still slide nothing, and a pause runs no loop', async ({
  banner,
  page,
}) => {
  await banner.load(xml(slide(PAN + text('Later', { delay: 50 }))), { paused: false });
  await banner.call('seek', 1);
  expect(await watch(page)).toEqual({ running: true, changed: ['opacity', 'transform'] });
  await banner.call('pause');
  await banner.call('seek', 2);
  expect(await watch(page)).toEqual(IDLE);
  await banner.load(xml(slide(image('red.png', { duration: 60, inmask: 5, startFilterGLOW: 'blurX=5' }))), {
    paused: false,
  });
  expect(await watch(page)).toEqual(IDLE);
});

test('out of view or in a hidden tab it rests, and resumes where it was', async ({ banner, page }) => {
  await banner.load(xml(slide(PAN)), {
    paused: false,
    head: '<style>body { height: 5000px }</style><form name="hidden"></form>',
  });
  const left = async () => (await page.locator('img').boundingBox()).x;
  await page.evaluate(() => scrollTo(0, 2000));
  await expect.poll(() => watch(page)).toEqual(IDLE);
  const rested = await left();
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(left).toBeLessThan(rested);
  await page.evaluate(() => {
    Object.defineProperty(document, 'visibilityState', { value: 'hidden', configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  expect(await watch(page)).toEqual(IDLE);
  await page.evaluate(() => window.Afterflash.configure({ pauseOutOfView: false }));
  await banner.load(xml(slide(PAN)), { paused: false });
  await expect.poll(left).toBeLessThan(-1);
});

test('only the current and the next slide are built', async ({ banner, page, site }) => {
  const slides = [...Array(200).keys()].map((index) => slide(image(`red.png?${index}`)));
  await banner.load(xml(slides.join('')));
  await expect(page.locator('img')).toHaveCount(2);
  await expect
    .poll(() => site.requests.filter((path) => path.includes('red.png')))
    .toEqual(['/red.png?0', '/red.png?1']);
});

test('500 slide changes leave nodes, listeners and memory flat', async ({ banner, page }) => {
  const busy = { intime: 1, inmask: 4, inALPHA: 0, startFilterGLOW: 'blurX=4', link: 'a.htm' };
  const items =
    image('red.png', { ...busy, description: 'Words' }) + text('Words', { ...busy, textbackground: true });
  await banner.load(xml(slide(items).repeat(3), { buttonmenu: true, addclock: true, fadeoutslidetime: 1 }), {
    paused: false,
  });
  const session = await page.context().newCDPSession(page);
  const after = async (changes) => {
    await page.evaluate(async (changes) => {
      for (let change = 0; change < changes; change++) {
        window.banner.next();
        if (change % 3) await window.banner.seek(0.5);
      }
      window.banner.pause();
      await window.banner.seek(0);
    }, changes);
    await expect(page.locator('img')).toHaveCount(2);
    await watch(page);
    for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
    await banner.call('play');
    return {
      ...(await session.send('Memory.getDOMCounters')),
      ...(await session.send('Runtime.getHeapUsage')),
    };
  };
  const [before, later] = [await after(60), await after(500)];
  // One slide has more than 30 nodes, so 500 that stayed would add thousands.
  expect(later.nodes - before.nodes).toBeLessThan(100);
  expect(later.jsEventListeners - before.jsEventListeners).toBeLessThan(10);
  // Compiled code grows by some 600 KB as it warms up.
  expect(later.usedSize - before.usedSize).toBeLessThan(1_500_000);
});
