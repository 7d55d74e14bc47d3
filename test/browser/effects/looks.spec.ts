import { EFFECTS } from '../../../runtime/presentor/effects/catalogue.js';
import { expect, test } from '../../support/fixtures.js';
import { OWN_CASES, SHARED_CASES } from './parameter-cases.js';
import { countDifferent, countInk, drawCells, VIEWPORT } from './sheet.js';

test.use({ viewport: VIEWPORT });

const pairsOf = (list) =>
  list.flatMap((first, index) => list.slice(index + 1).map((second) => [first, second]));

for (const [title, cases] of [
  ["each effect's own parameters", OWN_CASES],
  ['the shared parameters', SHARED_CASES],
]) {
  test(`${title} all change the picture`, async ({ page, open, complaints }) => {
    const distinct = new Map(cases.flatMap(({ cells }) => cells.map((cell) => [JSON.stringify(cell), cell])));
    const cells = [...distinct.values()];
    const drawn = await drawCells({ page, open }, [...cells, ...cells.slice(-9)]);
    const pixels = new Map([...distinct.keys()].map((key, index) => [key, drawn[index]]));

    // The control: the same parameters in another cell give the same picture.
    const noise = drawn.slice(-9).map((cell, index) => countDifferent(cell, drawn[cells.length - 9 + index]));
    expect(noise).toEqual(Array(9).fill(0));
    const idle = cases.filter(({ cells }) =>
      pairsOf(cells.map((cell) => pixels.get(JSON.stringify(cell)))).some(
        ([a, b]) => countDifferent(a, b) < 8,
      ),
    );
    expect(idle.map(({ name }) => name)).toEqual([]);
    expect(complaints).toEqual([]);
  });
}

test('no two variations look the same on their way in', async ({ page, open, complaints }) => {
  const frames = [9, 18];
  const choices = EFFECTS.flatMap(({ name, variations }) =>
    Object.keys(variations).map((variation) => ({
      file: name,
      variation,
      text: 'Afterflash',
      parameters: 'fontframe=3',
    })),
  );
  expect(choices).toHaveLength(58);
  const drawn = await drawCells(
    { page, open },
    choices.flatMap((choice) => frames.map((frame) => ({ ...choice, frame }))),
  );
  const looks = choices.map(({ file, variation }, index) => {
    const pixels = drawn.slice(index * frames.length, (index + 1) * frames.length);
    return {
      name: `${file} ${variation}`,
      pixels: Buffer.concat(pixels),
      ink: countInk(pixels[0]) + countInk(pixels[1]),
    };
  });
  expect(looks.filter(({ ink }) => ink < 100).map(({ name }) => name)).toEqual([]);
  const alike = pairsOf(looks).filter(
    ([a, b]) => countDifferent(a.pixels, b.pixels) < 0.7 * Math.max(a.ink, b.ink),
  );
  expect(alike.map(([a, b]) => `${a.name} and ${b.name}`)).toEqual([]);
  expect(complaints).toEqual([]);
});
