import { expect, test } from 'vitest';
import { TRANSITIONS } from '../../../runtime/presentor/document/values.js';
import { easing } from '../../../runtime/presentor/motion/easing.js';

const curve = (name) => easing(name.toLowerCase());

test('42 names give 41 curves, which all run from exactly 0 to exactly 1', () => {
  expect(TRANSITIONS).toHaveLength(42);
  const shapes = TRANSITIONS.map((name) => [0.13, 0.37, 0.81].map(curve(name)).join());
  expect(new Set(shapes).size).toBe(41);
  for (const name of TRANSITIONS) expect([0, 1].map(curve(name)), name).toEqual([0, 1]);
});

test.each([
  ['linear', 0.3, 0.3],
  ['easeInQuad', 0.5, 0.25],
  ['easeOutCubic', 0.5, 0.875],
  ['easeInOutQuart', 0.25, 0.03125],
  ['easeOutInQuint', 0.25, 0.484375],
  ['easeOutSine', 0.5, Math.SQRT1_2],
  ['easeInCirc', 0.6, 0.2],
  ['easeInExpo', 0.5, 1 / 32 - 0.001],
  ['easeOutExpo', 0.5, 1.001 * (31 / 32)],
  ['easeInOutExpo', 0.4999999, 0.4995],
  ['easeInOutExpo', 0.5, 0.50025],
  ['easeOutInExpo', 0.9999999, 0.9995],
  ['easeInBack', 0.5, -0.0876975],
  ['easeInOutBack', 0.25, -0.0996818],
  ['easeOutInBack', 0.25, 0.5438487],
  ['easeOutElastic', 0.15, 1 + 2 ** -1.5],
  ['easeInElastic', 0.85, -(2 ** -1.5)],
  ['easeInOutElastic', 0.6125, 1 + 2 ** -2.25 / 2],
  ['easeOutBounce', 1.5 / 2.75, 0.75],
  ['easeOutBounce', 2.25 / 2.75, 0.9375],
  ['easeInBounce', 1 - 2.625 / 2.75, 1 - 0.984375],
])("%s at %f has Tweener's value", (name, progress, expected) => {
  expect(curve(name)(progress)).toBeCloseTo(expected, 5);
});
