import { expect, expectPixel, image, RED, slide, test, WHITE, xml } from './banner.js';

const masked = (type, attributes = '') =>
  xml(
    slide(
      image('wide.png', {
        intime: 2,
        duration: 1,
        outtime: 2,
        [`inmask ${attributes}`]: type,
        [`outmask ${attributes}`]: type,
      }),
    ),
  );

/** How much of each of eight columns is covered, from 0 to 1. */
const columns = (shot) =>
  [...Array(8).keys()].map(
    (column) => [...Array(50).keys()].filter((x) => shot.at(column * 50 + x, 100)[1] < 128).length / 50,
  );

for (const [type, shown, hidden] of [
  [1, [50, 100], [350, 100]],
  [2, [390, 100], [200, 100]],
  [3, [200, 100], [20, 20]],
  [4, [75, 25], [375, 175]],
  [5, [75, 25], [375, 175]],
  [6, [55, 190], [375, 10]],
  [7, [390, 10], [10, 190]],
]) {
  test(`mask ${type} goes from nothing to everything, and back`, async ({ banner }) => {
    await banner.load(masked(type));
    expect((await banner.at(0)).find(WHITE).count).toBe(80_000);
    const entering = await banner.at(1);
    expectPixel(entering, ...shown, RED);
    expectPixel(entering, ...hidden, WHITE);
    expect((await banner.at(1.9999)).find(RED, 40).count).toBe(80_000);
    const leaving = await banner.at(4);
    // The circle shrinks again. The others take away first what they showed first.
    expectPixel(leaving, ...shown, type === 3 ? RED : WHITE);
    expectPixel(leaving, ...hidden, type === 3 ? WHITE : RED);
    expect((await banner.at(5)).find(WHITE).count).toBe(80_000);
    if (type < 3) expect(entering.find(([, green]) => green > 60 && green < 200).count).toBeGreaterThan(5000);
  });
}

test('sequence, delay, flips and elementsize', async ({ banner }) => {
  const started = async (attributes) => {
    await banner.load(masked(6, `delay="0.2" ${attributes}`));
    return columns(await banner.at(0.55))
      .map((share) => Number(share > 0))
      .join('');
  };
  expect(await started('')).toBe('11100000');
  expect(await started('flipX="true"')).toBe('00000111');
  expect(await started('sequence="1"')).toBe('11000001');
  expect(await started('sequence="2"')).toBe('11100111');
  expect(await started('sequence="3"')).toBe('01111110');
  expect(await started('elementsize="100"')).toBe('10101000');
  await banner.load(masked(7, 'flipY="true"'));
  const shot = await banner.at(1);
  expectPixel(shot, 10, 190, RED);
  expectPixel(shot, 10, 10, WHITE);
});

test('a mask with too many shapes gets larger ones', async ({ banner }) => {
  await banner.load(masked(5, 'elementsize="0.001"'));
  expectPixel(await banner.at(1), 10, 100, RED);
  expect(await banner.get('diagnostics')).toMatchObject([{ code: 'too-large', line: 3 }]);
});
