import fc from 'fast-check';
import { expect, it } from 'vitest';
import { codepageNamed, codepageOfLanguage } from '../../../runtime/codepage.js';
import {
  codepageOfXml,
  decodeLegacy,
  isLegacyForm,
  isLegacyText,
  letterCodes,
} from '../../../runtime/emulator/extensions/code-pages/encodings.js';
import { traceOutline } from '../../../runtime/emulator/extensions/traced-fonts/trace-outline.js';

const SIZE = 64;
const bytesOf = (text) => Buffer.from(text, 'latin1');

function pictureOf(coverageAt) {
  const data = new Uint8ClampedArray(SIZE * SIZE * 4);
  for (let at = 0; at < SIZE * SIZE; at++)
    data[at * 4 + 3] = 255 * coverageAt(at % SIZE, Math.floor(at / SIZE));
  return { data, width: SIZE, height: SIZE };
}

const areaOf = (contour) =>
  contour.reduce(
    (sum, { x, y }, index) => sum + contour.at(index - 1).x * y - x * contour.at(index - 1).y,
    0,
  ) / 2;

it('traces a ring to a fifth of a pixel, with its hole the other way round', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const property = fc.property(between(31, 33), between(5, 15), between(18, 28), (centre, inner, outer) => {
    const distance = (x, y) => Math.hypot(x - centre, y - centre);
    const contours = traceOutline(
      pictureOf(
        (x, y) => 0.5 + Math.min(outer - distance(x + 0.5, y + 0.5), distance(x + 0.5, y + 0.5) - inner),
      ),
    );
    expect(contours.map((contour) => Math.sign(areaOf(contour)))).toEqual([1, -1]);
    [outer, inner].forEach((radius, index) => {
      for (const { x, y } of contours[index]) expect(Math.abs(distance(x, y) - radius)).toBeLessThan(0.2);
    });
  });
  fc.assert(property, { seed: 3, numRuns: 30 });
});

it('keeps within the picture, whatever it shows', () => {
  const property = fc.property(fc.uint8Array({ minLength: 67, maxLength: 67 }), (noise) => {
    const points = traceOutline(pictureOf((x, y) => noise[(x * 7 + y * y) % noise.length] / 255)).flat();
    return points.every(({ x, y }) => Math.min(x, y) >= 0 && Math.max(x, y) <= SIZE);
  });
  fc.assert(property, { seed: 3, numRuns: 30 });
});

it.each([
  ['ja-JP', 'shift_jis'],
  ['zh-CN', 'gbk'],
  ['zh-Hant-TW', 'big5'],
  ['sr-Latn', 'windows-1250'],
  ['uk', 'windows-1251'],
  ['kok', 'windows-1252'],
])('takes %s for %s', (language, codepage) => expect(codepageOfLanguage(language)).toBe(codepage));

it('knows code pages by their old labels, and Unicode as none', () => {
  expect(['x-sjis', 'GB2312', 'utf-8', 'utf-16', 'klingon'].map(codepageNamed)).toEqual([
    ...['shift_jis', 'gbk'],
    ...[undefined, undefined, undefined],
  ]);
  expect(codepageOfXml(bytesOf('\n<?xml version="1.0" encoding = "koi8-r"?>'))).toBe('koi8-r');
});

it.each([
  ['caf\xe9', true],
  ['caf\xe9\0', true],
  ['caf\xc3\xa9', false],
  [Buffer.from('Привет').toString('latin1').slice(0, -1), false],
  ['\xc1\xaa\xcd\xa8\xd6\xd0', true],
  ['\xef\xbb\xbfcaf\xe9', false],
  ['\xff\xfe\x2d\x4e', false],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', false],
])('whether %j is legacy text: %s', (text, expected) => expect(isLegacyText(bytesOf(text))).toBe(expected));

it("rewrites a form's escapes only where they are not UTF-8", () => {
  expect(isLegacyForm(bytesOf('a=%E4%B8%AD&b=100%'))).toBe(false);
  expect(decodeLegacy(bytesOf('&a=%83e+%3D&b=x'), 'shift_jis')).toBe('&a=%E3%83%86+%3D&b=x');
});

it("finds a letter's code in a code page", () => {
  expect(letterCodes('shift_jis').get('あ'.charCodeAt(0))).toBe(0x82a0);
  expect(letterCodes('windows-1251').get('П'.charCodeAt(0))).toBe(0xcf);
});
