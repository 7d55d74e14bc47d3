import {
  BLACK,
  BLUE,
  expect,
  expectBox,
  expectPixel,
  GREEN,
  image,
  RED,
  slide,
  test,
  WHITE,
  xml,
} from './banner.js';

/** A green box from 100, 50 to 200, 100. */
const filtered = (values) => xml(slide(image('green.png', { startX: 100, startY: 50, ...values })));
const SHADOW = 'distance=20,angle=0,color=0x0000ff';

test('blur has a width and a height, and tweens from point to point', async ({ banner }) => {
  await banner.load(
    filtered({
      intime: 1,
      duration: 1,
      outtime: 1,
      startFilterBLUR: '_Blur_blurX=40',
      outFilterBLUR: 'blurX=0',
    }),
  );
  const spill = async (time) => 100 - (await banner.at(time)).find(([red]) => red < 245).left;
  expect(await spill(0)).toBe(0);
  const [half, full] = [await spill(0.5), await spill(1)];
  expect(Math.abs(full - 20)).toBeLessThanOrEqual(3);
  expect(Math.abs(half - 10)).toBeLessThanOrEqual(2);
  expectPixel(await banner.shot(), 150, 48, WHITE);
  expect(await spill(2)).toBe(full);
  expect(await spill(3)).toBe(0);
});

test('a drop shadow is outer, inner, knocked out or alone', async ({ banner }) => {
  for (const [more, colours] of [
    ['', [GREEN, GREEN, BLUE]],
    ['alpha=0.5', [GREEN, GREEN, '#8080ff']],
    ['strength=0.5', [GREEN, GREEN, '#8080ff']],
    ['inner=true', [BLUE, GREEN, WHITE]],
    ['knockout=true', [WHITE, WHITE, BLUE]],
    ['inner=true,knockout=true', [BLUE, WHITE, WHITE]],
    ['hideObject=true', [WHITE, BLUE, BLUE]],
  ]) {
    await banner.load(filtered({ startFilterDROPSHADOW: `${SHADOW},${more}` }));
    const shot = await banner.shot();
    [110, 150, 210].forEach((x, index) => expectPixel(shot, x, 75, colours[index]));
  }
});

test('a glow is red unless told otherwise, and its colour tweens', async ({ banner }) => {
  await banner.load(
    filtered({
      duration: 2,
      startFilterGLOW: 'blurX=20,blurY=20,strength=20',
      endFilterGLOW: 'color=0x0000ff',
    }),
  );
  expectPixel(await banner.at(0), 97, 75, RED);
  expectPixel(await banner.at(1), 150, 103, '#800080');
});

test('a bevel is inner, outer or full', async ({ banner }) => {
  for (const [type, colours] of [
    ['inner', [WHITE, RED, GREEN, BLACK, WHITE]],
    ['outer', [RED, GREEN, GREEN, GREEN, BLACK]],
    ['full', [RED, RED, GREEN, BLACK, BLACK]],
  ]) {
    await banner.load(
      filtered({ startFilterBEVEL: `distance=10,angle=0,highlightColor=0xff0000,type=${type}` }),
    );
    const shot = await banner.shot();
    [95, 105, 150, 195, 205].forEach((x, index) => expectPixel(shot, x, 75, colours[index]));
  }
});

test('as in Flash, a filter neither scales nor turns with its item', async ({ banner }) => {
  await banner.load(
    filtered({
      startXSCALE: 0.5,
      startYSCALE: 0.5,
      startROT: 90,
      startFilterDROPSHADOW: `${SHADOW},strength=2`,
    }),
  );
  expectBox(await banner.shot(), BLUE, [100, 50, 120, 100]);
});

test('contentonly leaves the background out', async ({ banner }) => {
  const background = { 'standardbackground color="0xff0000" extraH="40"': true };
  await banner.load(filtered({ ...background, startFilterDROPSHADOW: SHADOW }));
  expectBox(await banner.shot(), BLUE, [200, 30, 220, 120]);
  await banner.load(filtered({ ...background, 'startFilterDROPSHADOW contentonly="true"': SHADOW }));
  expectBox(await banner.shot(), BLUE, [200, 50, 220, 100]);
});
