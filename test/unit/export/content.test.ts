import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { requireContent } from '../../../cli/export/missing-content.js';
import { videoSeconds } from '../../../runtime/export/content-length.js';
import { regionsOf } from '../../../runtime/export/regions.js';

test('a video’s length is read from its bytes, and other files have none', () => {
  const secondsOf = (name) => videoSeconds(readFileSync(`test/fixtures/media/${name}`));
  for (const name of ['sorenson.flv', 'h264.flv', 'colours.mp4']) expect(secondsOf(name)).toBeCloseTo(3, 0);
  for (const name of ['tone-440.mp3', 'every-kind.xml']) expect(secondsOf(name)).toBe(0);
});

test.for([
  ['a.flv?x=1', {}, true],
  ['a.flv', { isAsked: true }, true],
  ['a.mp4', { moves: true }, true],
  ['a.flv', { moves: true, isAsked: true }, false],
  ['a.flv', { moves: true, isBanner: true }, false],
  ['main.swf', {}, true],
  ['main.swf', { moves: true }, false],
  ['counter.gif', {}, false],
])('without %s, a recording that is %o fails: %s', ([file, recorded, fails]) => {
  const check = () =>
    requireContent([{ severity: 'warning', code: 'missing-file', message: '', file }], recorded);
  if (fails) expect(check).toThrow(file.split('?')[0]);
  else expect(check).not.toThrow();
});

test('the letters of a word are one button, and its point lies on one of them', () => {
  const word = [0, 1, 3, 5, 6].map((column) => [column, 0]);
  expect(regionsOf([...word, [20, 0]])).toEqual([
    [3, 0],
    [20, 0],
  ]);
});
