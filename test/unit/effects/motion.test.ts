import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EFFECTS } from '../../../runtime/presentor/effects/catalogue.js';
import { letterFilters } from '../../../runtime/presentor/effects/letter-filters.js';
import { LIMITS } from '../../../runtime/presentor/effects/limits.js';
import { SHARED } from '../../../runtime/presentor/effects/parameters.js';
import { AT_REST } from '../../../runtime/presentor/effects/pose.js';
import { extentOf } from '../../../runtime/presentor/effects/scene.js';
import { sceneOf, VARIATIONS } from './support.js';

const QUICK = 'dur=10, bounceduration=0, pause1=20, pause2=5';
const frames = Array.from({ length: 300 }, (_, frame) => frame);
const showing = (scene, frame) =>
  scene
    .at(frame)
    .poses.map((poses) => (poses.length ? '#' : '.'))
    .join('');
const rests = ({ poses, morph }) => !morph && poses.every((drawings) => drawings[0] === AT_REST);

test('every variation comes to a clean rest within four seconds, and then leaves', () => {
  for (const choice of VARIATIONS) {
    const scene = sceneOf(choice);
    const resting = frames.filter((frame) => rests(scene.at(frame)));
    expect(resting[0], choice.variation).toBeLessThan(120);
    expect(resting.length, choice.variation).toBeGreaterThan(30);
    expect(letterFilters(scene.values, 0, 0), choice.variation).toEqual([]);
    expect(scene.at(300).poses.flat(), choice.variation).toEqual([]);
  }
});

test('a frame is the same however it is reached', () => {
  for (const choice of VARIATIONS) {
    const [played, fresh] = [sceneOf(choice), sceneOf(choice)];
    for (const frame of frames.toReversed()) played.at(frame);
    for (const frame of [7.25, 20, 110.5]) expect(played.at(frame)).toEqual(fresh.at(frame));
  }
});

test.each([
  [0, '##...'],
  [1, '...##'],
  [2, '.###.'],
  [3, '##.##'],
])('starttype %i begins %s', (type, expected) => {
  expect(showing(sceneOf({ text: 'abcde', own: `starttype=${type}, letterdelay=4` }), 5)).toBe(expected);
});

test('letters leave pause1 after the last has arrived, and loop pause2 after the last has left', () => {
  const scene = sceneOf({ text: 'abc', own: `${QUICK}, letterdelay=2, doloop=true` });
  expect([13.9, 14, 33.9, 34.1].map((frame) => rests(scene.at(frame)))).toEqual([false, true, true, false]);
  expect([45.9, 46, 50, 54.9, 55].map((frame) => showing(scene, frame))).toEqual([
    '###',
    '.##',
    '...',
    '...',
    '#..',
  ]);
  expect(scene.at(55 * 1000 + 3).poses).toEqual(scene.at(3).poses);
});

test('letters gather at outPoint', () => {
  const own = `${QUICK}, letterdelay=0, out_type=2, outPoint_Xextra=0, outPoint_Yextra=0`;
  const scene = sceneOf({ own });
  scene.at(41.999).poses.forEach(([{ x, y }], index) => {
    expect(scene.pieces[index].x + x).toBeCloseTo(100);
    expect(scene.pieces[index].y + y).toBeCloseTo(50);
  });
});

function numbersIn(value) {
  if (typeof value === 'number') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [];
}

test.each(EFFECTS)('no values give $name a broken number or too much to draw', ({ name, parameters }) => {
  const odd = fc.constantFrom(
    '0',
    '0',
    '1',
    '2',
    '3',
    '4',
    '-1',
    '0.001',
    '1000000',
    '-1000000',
    'true',
    'x',
  );
  const names = Object.keys({ ...SHARED, ...parameters });
  const values = fc.record(Object.fromEntries(names.map((key) => [key, odd])), { requiredKeys: [] });
  fc.assert(
    fc.property(values, (chosen) => {
      const own = Object.entries(chosen).map((pair) => pair.join('='));
      const scene = sceneOf({ file: name, text: 'ab\nc', own: own.join() });
      for (const frame of [0, 0.0005, 0.5, 1, 2.5, 4, 9, 30, 70, 100, 1e6, 1e8]) {
        const picture = scene.at(frame);
        const filters = picture.poses.flat().map(({ stage }) => letterFilters(scene.values, 0, stage ?? 0));
        const numbers = numbersIn([picture, filters, scene.bounds, extentOf(scene, picture)]);
        expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
        expect(picture.poses.flat().length).toBeLessThanOrEqual(LIMITS.sprites);
      }
    }),
    { seed: 1, numRuns: 80 },
  );
});
