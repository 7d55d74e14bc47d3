import { avm1Movie, get, lambda, op, set, stop, callPage, run } from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { picture } from '../../support/pixels.js';
import { HEAD, probe } from './probe.js';

const NOTICES = `<script>var noticed = {};
  function onNoticed(id, what) { (noticed[id] = noticed[id] || []).push(what); }</script>`;

const form = (id, options) => probe(id, { data: '/movies/input/form.swf', ...options });

const noticed = (page, id, kind) =>
  page.evaluate(
    ([id, kind]) => (window.noticed[id] ?? []).filter((what) => what.startsWith(kind)),
    [id, kind],
  );

const expectNoticed = (page, id, kind, expected) =>
  expect.poll(() => noticed(page, id, kind)).toEqual(expected);

const focusedId = (page) => page.evaluate(() => document.activeElement.closest('[id]')?.id);

test('Tab passes through a movie, which gets keys but leaves shortcuts to the browser', async ({
  page,
  open,
}) => {
  await open(`${HEAD}${NOTICES}<input id="before">${form('movie')}<input id="after">`);
  await expectNoticed(page, 'movie', 'size', ['size 200 100']);
  const tab = async (keys, times) => {
    for (let time = 0; time < times; time++) await page.keyboard.press(keys);
    return focusedId(page);
  };
  await page.focus('#before');
  expect(await tab('Tab', 4)).toBe('movie');
  expect(await noticed(page, 'movie', 'field')).toEqual(['field 0', 'field 1', 'field 2']);
  expect(await tab('Tab', 1)).toBe('after');

  const { x, y } = await page.locator('#movie').boundingBox();
  await page.mouse.click(x + 150, y + 40);
  expect(await tab('Tab', 1)).toBe('movie');
  expect(await tab('Tab', 1)).toBe('after');
  await page.mouse.click(x + 150, y + 40);
  expect(await tab('Shift+Tab', 1)).toBe('movie');
  expect(await tab('Shift+Tab', 1)).toBe('before');

  await page.mouse.click(x + 20, y + 20);
  await page.evaluate(() => {
    window.noticed = {};
    window.kept = [];
    addEventListener('keydown', (event) => event.defaultPrevented || window.kept.push(event.key));
  });
  for (const keys of ['F5', 'Control+r', 'ArrowDown', 'Space', 'Control+s']) await page.keyboard.press(keys);
  expect(await page.evaluate(() => window.kept)).toEqual(['F5', 'r']);
  expect(await noticed(page, 'movie', 'key')).toEqual(
    [116, 17, 82, 40, 32, 17, 83].map((code) => `key ${code}`),
  );
});

test('a windowless movie under CSS zoom is sharp, and shares its presses with the page', async ({
  page,
  open,
}) => {
  await open(`${HEAD}${NOTICES}
    <div style="zoom: 2" onmousedown="onNoticed('page', 'press')">${form('movie', { params: { wmode: 'opaque' } })}</div>
    <input id="other"><script>onload = function () { document.getElementById('movie').focus(); };</script>`);
  await expectNoticed(page, 'movie', 'size', ['size 200 100']);
  await page.keyboard.press('a');
  await expectNoticed(page, 'movie', 'key', ['key 65']);

  await page.mouse.click(100, 50);
  await expectNoticed(page, 'movie', 'press', ['press 50 25']);
  expect(await noticed(page, 'page', 'press')).toEqual(['press']);
  const shown = await picture(page.locator('#movie'));
  expect(shown.find('#ff0000', 0).count).toBe(100 * 100);
  expect(shown.find('#336699', 0).count).toBe(400 * 200 - 100 * 100);
});

test('the menu opens from the keyboard, and keeps its keys and its closing click from the movie', async ({
  page,
  open,
}) => {
  await open(`${HEAD}${NOTICES}${form('movie', { width: 600, height: 400 })}`);
  await expectNoticed(page, 'movie', 'size', ['size 600 400']);
  const menu = page.getByRole('menu');
  await page.mouse.click(20, 20, { button: 'right' });
  await expect(menu).toBeVisible();
  await page.mouse.click(500, 300);
  await expect(menu).toHaveCount(0);
  for (const keys of ['ContextMenu', 'Shift+F10']) {
    await page.keyboard.press(keys);
    await expect(menu.getByRole('menuitem', { disabled: false }).first()).toBeFocused();
    await page.keyboard.press('End');
    await expect(menu.getByText('Full screen')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(menu).toHaveCount(0);
  }
  await page.mouse.click(400, 300);
  await expectNoticed(page, 'movie', '', ['size 600 400', 'key 16', 'press 400 300', 'click']);
});

test('a movie in a tab that opens later measures its real size from the start', async ({ page, open }) => {
  await open(`${HEAD}${NOTICES}<div style="width: 500px">
    <div style="display: none; padding: 10px">${form('movie', { width: '50%', height: 120 })}</div></div>`);
  await expectNoticed(page, 'movie', 'size', ['size 240 120']);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a swipe over a banner scrolls the page, and one over a game is a drag', async ({ page, open }) => {
    const tell = (what) => run(callPage('onNoticed', 'movie', what));
    const banner = avm1Movie({
      frames: [
        {
          place: [{ name: 'button', clip: [{ place: [{ colour: '#ff0000', width: 200, height: 100 }] }] }],
          actions: [
            op(
              'SetMember',
              get('button'),
              'onRelease',
              lambda(() => [tell('click')]),
            ),
            op(
              'SetMember',
              get('button'),
              'onReleaseOutside',
              lambda(() => [tell('cancel')]),
            ),
            tell('ready'),
            stop,
          ],
        },
      ],
    });
    const game = avm1Movie({
      frames: [
        {
          actions: [
            set(
              'onMouseUp',
              lambda(() => [tell(op('StringAdd', 'drag ', get('_ymouse')))]),
            ),
            tell('ready'),
            stop,
          ],
        },
      ],
    });
    const size = { width: 400, height: 200 };
    await open(
      `${HEAD}${NOTICES}${probe('banner', { data: 'banner.swf', ...size })}${probe('game', { data: 'game.swf', ...size })}
      <div style="height: 3000px"></div>`,
      { 'banner.swf': banner, 'game.swf': game },
    );
    await expectNoticed(page, 'movie', 'ready', ['ready', 'ready']);
    const devtools = await page.context().newCDPSession(page);
    const swipeUp = async (x) => {
      const send = (type, touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
      await send('touchStart', [{ x, y: 180 }]);
      for (let y = 160; y >= 60; y -= 20) await send('touchMove', [{ x, y }]);
      await send('touchEnd', []);
    };

    await swipeUp(600);
    await expectNoticed(page, 'movie', 'drag', ['drag 30']);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.touchscreen.tap(100, 100);
    await expectNoticed(page, 'movie', 'click', ['click']);
    await swipeUp(100);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expectNoticed(page, 'movie', 'c', ['click', 'cancel']);
  });
});

test.describe('on a phone, in a page without a viewport tag', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });

  test('a long press opens a menu for fingers, and is no click on a button or on the stage', async ({
    page,
    open,
  }) => {
    const tell = (what) => run(callPage('onNoticed', 'button', what));
    const on = (event, what) =>
      op(
        'SetMember',
        get('button'),
        event,
        lambda(() => [tell(what)]),
      );
    const place = [{ name: 'button', clip: [{ place: [{ colour: '#ff0000', width: 200, height: 100 }] }] }];
    const actions = [on('onRelease', 'click'), on('onReleaseOutside', 'cancel'), tell('ready'), stop];
    await open(
      `${HEAD}${NOTICES}${probe('button', { data: 'button.swf' })}${form('stage', { width: 700, height: 300 })}`,
      { 'button.swf': avm1Movie({ frames: [{ place, actions }] }) },
    );
    await expectNoticed(page, 'button', 'ready', ['ready']);
    await expectNoticed(page, 'stage', 'size', ['size 700 300']);
    const devtools = await page.context().newCDPSession(page);
    const scale = await page.evaluate(() => visualViewport.scale);
    const menu = page.getByRole('menu');
    for (const [id, x, expected] of [
      ['button', 100, ['cancel', 'click']],
      ['stage', 850, ['click']],
    ]) {
      // Android sends `contextmenu` while the finger is down. An iPhone sends none, and the time of the press counts.
      const isAndroid = id === 'button';
      const timestamp = Date.now() / 1000 - (isAndroid ? 0 : 1);
      const touchPoints = [{ x, y: 250 }];
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints, timestamp });
      if (isAndroid)
        await page
          .locator('#button canvas')
          .evaluate(
            (canvas, clientX) =>
              canvas.dispatchEvent(
                new MouseEvent('contextmenu', { clientX, clientY: 250, bubbles: true, composed: true }),
              ),
            x,
          );
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await expect(menu).toBeVisible();
      for (const row of await menu.locator('button, input').all()) {
        const box = await row.boundingBox();
        expect(box.height * scale).toBeGreaterThanOrEqual(24);
        expect((box.x + box.width) * scale).toBeLessThanOrEqual(390);
      }
      await page.touchscreen.tap(id === 'stage' ? 220 : 20, 220);
      await expect(menu).toHaveCount(0);
      expect(await noticed(page, id, 'click')).toEqual([]);
      await page.touchscreen.tap(x, 250);
      await expectNoticed(page, id, 'c', expected);
    }
  });
});
