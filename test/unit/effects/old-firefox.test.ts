import { expect, onTestFinished, test, vi } from 'vitest';
import { readLines } from '../../../runtime/presentor/effects/split-text.js';

test('text splits into the same letters without Intl.Segmenter', () => {
  const text = 'Cafe\u0301 😀\r\n日本';
  const segmented = readLines(text);
  vi.stubGlobal('Intl', {});
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(readLines(text)).toEqual(segmented);
  expect(segmented.lines.map((line) => line.length)).toEqual([6, 2]);
});
