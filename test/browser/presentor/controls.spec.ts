import AxeBuilder from '@axe-core/playwright';
import { expectColour } from '../../support/pixels.js';
import {
  BLUE,
  expect,
  expectBox,
  expectPixel,
  GREEN,
  image,
  RED,
  slide,
  test,
  text,
  WHITE,
  xml,
} from './banner.js';

const SLIDES = [10, 20, 30]
  .map((nr) => slide('', `nr="${nr}" menutiptext="Tip ${nr}" thumbnail="blue.png"`))
  .join('');
const EVERYTHING = {
  'buttonmenu addsidebuttons="true"': true,
  addclock: true,
  addpause: true,
  addmute: true,
};
const button = (page, name) => page.getByRole('button', { name });

test('the menu numbers its buttons by position, marks the current one and shows tips', async ({
  banner,
  page,
}) => {
  const menu = 'buttonmenu align="BR" offX="-5" spacing="10" extrawidth="6" bgcolor="0x00ff00" bgheight="50"';
  await banner.load(xml(SLIDES, { order: '30,10', [menu]: true }));
  expectBox(await banner.shot(), GREEN, [0, 150, 400, 200]);
  expect(await button(page, 'Slide 1').boundingBox()).toEqual({ x: 315, y: 163, width: 30, height: 24 });
  await button(page, 'Slide 2: Tip 10').click();
  expect(await banner.get('slide')).toBe(10);
  await expect(page.locator('[aria-current]')).toHaveText('2');
  await expect(page.getByRole('tooltip')).toHaveText('Tip 10');
  const tip = await page.getByRole('tooltip').boundingBox();
  expect(tip.x + tip.width).toBeLessThanOrEqual(400);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
});

test('each button type and each bar style looks different', async ({ banner }) => {
  const looks = new Set();
  for (const attribute of [
    '',
    'type="1"',
    'type="2"',
    'type="3"',
    ...[1, 2, 3, 4].map((style) => `bgstyle="${style}"`),
  ]) {
    await banner.load(xml(SLIDES, { [`buttonmenu bgcolor="0x336699" ${attribute}`]: true }));
    looks.add((await banner.shot()).data.toString('base64'));
  }
  expect(looks.size).toBe(8);
});

test('thumbnails come from the slides or from a pattern, and a missing one leaves its number', async ({
  banner,
  page,
  site,
}) => {
  await banner.load(xml(SLIDES, { 'buttonmenu usethumbnails="true"': true }));
  await expectColour(page, 90, 30, BLUE);
  const redirect = (request, response) => response.writeHead(302, { location: '/red.png' }).end();
  site.add({ 'menu/t10.gif': redirect, 'menu/t30.gif': redirect });
  await banner.load(
    xml(SLIDES, {
      'buttonmenu usethumbnails="true" automatethumbnails="true" prefix="menu/t" extension="gif"': true,
    }),
  );
  await expectColour(page, 130, 30, RED);
  await expect
    .poll(() => banner.get('diagnostics'))
    .toMatchObject([{ code: 'missing-file', file: site.url('/menu/t20.gif') }]);
  await expect(button(page, 'Slide 2')).toHaveText('2');
});

test('the clock shows progress and pauses; mute and the side buttons work', async ({ banner, page }) => {
  await banner.load(xml(SLIDES, EVERYTHING));
  const half = await banner.at(30);
  expectPixel(half, 378 + 11, 178, WHITE, 50);
  expect(half.at(378 - 12, 178)[0]).toBeLessThan(160);
  await button(page, 'Play').click();
  expect(await banner.get('paused')).toBe(false);
  await button(page, 'Pause').click();
  await expect(page.locator('presentor-banner')).toHaveAttribute('paused');
  await button(page, 'Mute').click();
  expect(await banner.get('muted')).toBe(true);
  await expect(button(page, 'Mute')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Previous slide').click();
  await button(page, 'Next slide').click();
  expect(await banner.changes()).toEqual([10, 30, 10]);
});

test('it follows the carousel pattern, works by keyboard and passes axe', async ({ banner, page }) => {
  const items =
    text('Offer', { link: 'a.htm', startY: 60 }) +
    image('red.png', { startX: 200, startY: 60, 'link internalslide="true"': 20 });
  await banner.load(xml(slide(items, 'nr="1"') + SLIDES, { order: '1,20', ...EVERYTHING }));
  await expect(page.locator('presentor-banner')).toMatchAriaSnapshot(`
    - group "Slide show":
      - button "Play"
      - button "Previous slide"
      - button "Next slide"
      - group "Slides":
        - button "Slide 1"
        - 'button "Slide 2: Tip 20"'
      - button "Mute"
      - group "1 of 2":
        - link "Offer"
        - button "Go to slide 20"`);
  await expect(page.locator('[aria-roledescription=carousel] [aria-live=polite]')).toHaveCount(1);
  expect((await new AxeBuilder({ page }).include('presentor-banner').analyze()).violations).toEqual([]);
  await button(page, 'Go to slide 20').focus();
  for (const key of ['Enter', 'ArrowRight', 'End', 'ArrowLeft']) await page.keyboard.press(key);
  expect(await banner.changes()).toEqual([1, 20, 1, 20, 1]);
});

test('without controls in the document, focus brings them up', async ({ banner, page }) => {
  await banner.load(xml(SLIDES));
  expect((await banner.shot()).find(WHITE).count).toBe(80_000);
  await page.keyboard.press('Tab');
  await expect(button(page, 'Play')).toBeFocused();
  await expect(button(page, 'Play')).toHaveCSS('opacity', '1');
});

test('under reduced motion it stands in full view, until the visitor plays it', async ({ banner, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const entering = (file) => slide(image(file, { intime: 30, inALPHA: 0, duration: 5 }));
  await banner.load(xml(entering('red.png') + entering('blue.png')), { paused: false });
  expect(await banner.get('paused')).toBe(true);
  expectPixel(await banner.shot(), 9, 9, RED);
  await button(page, 'Next slide').click();
  await expectColour(page, 9, 9, BLUE);
  await button(page, 'Play').click();
  expect(await banner.get('paused')).toBe(false);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a sideways swipe changes the slide, and follows no link', async ({ banner, page, site }) => {
    await banner.load(xml(slide(image('wide.png', { link: 'away.htm' })).repeat(3)));
    const session = await page.context().newCDPSession(page);
    const swipe = async (from, to) => {
      for (const [type, x] of [
        ['touchStart', from],
        ['touchMove', (from + to) / 2],
        ['touchMove', to],
        ['touchEnd'],
      ])
        await session.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 100 }] : [] });
    };
    await swipe(300, 100);
    await expect.poll(banner.changes).toEqual([1, 2]);
    await swipe(100, 300);
    await expect.poll(banner.changes).toEqual([1, 2, 1]);
    expect(page.url()).toBe(site.url('/index.html'));
  });
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });

  test('each control is at least 24 pixels on the screen, and clear of the others', async ({
    page,
    open,
  }) => {
    const base = { ...EVERYTHING, maskwidth: 960, maskheight: 240 };
    const files = { 'contents.xml': xml(slide('').repeat(6), base) };
    const banner = '<presentor-banner src="contents.xml" paused style="max-width: 100%"></presentor-banner>';
    for (const tag of ['', '<meta name="viewport" content="width=device-width">']) {
      await open(`<!doctype html>${tag}<script src="/afterflash.js"></script>${banner}`, files);
      const buttons = page.getByRole('button');
      await expect(buttons).toHaveCount(10);
      const unusable = (all) =>
        all.flatMap((button) => {
          const { x, y, width, height } = button.getBoundingClientRect();
          const hits = (across, down) =>
            button.contains(button.getRootNode().elementFromPoint(x + width * across, y + height * down));
          const isClear = hits(0.1, 0.5) && hits(0.9, 0.5) && hits(0.5, 0.1) && hits(0.5, 0.9);
          return isClear && Math.min(width, height) * visualViewport.scale >= 24 ? [] : [button.ariaLabel];
        });
      await expect.poll(() => buttons.evaluateAll(unusable), tag).toEqual([]);
    }
  });
});
