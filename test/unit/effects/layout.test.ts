import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../runtime/presentor/effects/limits.js';
import { sceneOf, textOf } from './support.js';

const inReadingOrder = (text, own) => sceneOf({ text, own }).pieces.map(textOf);
const fromTheLeft = (text) =>
  sceneOf({ text })
    .pieces.toSorted((a, b) => a.x - b.x)
    .map(textOf);

describe('splitting', () => {
  test('keeps accents, flags and families whole', () => {
    expect(inReadingOrder('e\u0301 🇳🇴👨‍👩‍👧한')).toEqual(['e\u0301', '🇳🇴', '👨‍👩‍👧', '한']);
  });

  test('keeps the words of joined scripts whole', () => {
    expect(inReadingOrder('مرحبا بالعالم ok')).toEqual(['مرحبا', 'بالعالم', 'o', 'k']);
    expect(inReadingOrder('नमस्ते दुनिया')).toEqual(['नमस्ते', 'दुनिया']);
    expect(inReadingOrder('می\u200cخواهم')).toEqual(['می\u200cخواهم']);
  });

  test('places right-to-left text from the right, and its numbers from the left', () => {
    expect(fromTheLeft('אבג 12')).toEqual(['1', '2', 'ג', 'ב', 'א']);
    expect(fromTheLeft('a אב b')).toEqual(['a', 'ב', 'א', 'b']);
    expect(fromTheLeft('א🙂ב')).toEqual(['ב', '🙂', 'א']);
    expect(fromTheLeft('عام ١٢')).toEqual(['١٢', 'عام']);
    expect(sceneOf({ text: 'א(ב)' }).pieces.every((piece) => piece.rightToLeft)).toBe(true);
  });

  test('loses and reorders nothing but blanks', () => {
    const blanks = /[\s\p{Cf}]/gu;
    const texts = fc.array(
      fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom(' ', '\n', 'אב', 'سلام', '(1)')),
    );
    fc.assert(
      fc.property(texts, fc.boolean(), (parts, byWord) => {
        const text = parts.join('');
        expect(inReadingOrder(text, `byword=${byWord}`).join('').replace(blanks, '')).toBe(
          text.replace(blanks, ''),
        );
      }),
      { seed: 1 },
    );
  });
});

describe('placing', () => {
  const centres = (own) => sceneOf({ text: 'ab c\nd', own }).pieces.map(({ x, y }) => `${x},${y}`);

  test('starts at the origin', () => {
    expect(centres('letterspace=2, linespace=30')).toEqual(['5,12', '17,12', '41,12', '5,42']);
    expect(sceneOf({ text: 'ab c\nd' }).bounds).toEqual({ x: 0, y: 0, width: 43, height: 44 });
  });

  test('aligns lines within the widest', () => {
    expect([0, 1, 2].map((type) => centres(`letterspace=0, aligntype=${type}`)[3])).toEqual([
      '5,32',
      '20,32',
      '35,32',
    ]);
  });

  test('centres on a fixed position', () => {
    const own = 'letterspace=0, fixXpos=true, showXcenter=100, fixYpos=true, showYcenter=50';
    expect(sceneOf({ text: 'abcd', own }).bounds).toEqual({ x: 80, y: 38, width: 40, height: 24 });
  });

  test('an empty text draws nothing', () => {
    expect(sceneOf({ text: '', own: 'doloop=true' }).at(5).poses).toEqual([]);
  });
});

describe('limits', () => {
  test.each([
    ['word', 'abcd '.repeat(100), 100],
    ['line', 'a b c d e\n'.repeat(100), 100],
  ])('a long text moves by %s', (unit, text, count) => {
    const { pieces, warnings } = sceneOf({ text });
    expect(pieces).toHaveLength(count);
    expect(warnings).toEqual([{ code: 'too-large', message: expect.stringContaining(`by ${unit}`) }]);
  });

  test.each([
    [LIMITS.characters, 'x'.repeat(1_000_000)],
    [LIMITS.characters * 16, `x${'\u0301'.repeat(1_000_000)}`],
    [LIMITS.pieces, 'x\n'.repeat(100_000)],
  ])('a huge text is cut to %i', (length, text) => {
    const { pieces, warnings } = sceneOf({ text });
    expect(pieces.map(textOf).join('')).toHaveLength(length);
    expect(warnings[0].message).toContain('Only the first');
  });

  test('copies give way before letters do', () => {
    const text = 'x'.repeat(LIMITS.pieces);
    const { poses } = sceneOf({ file: 'bump', text, own: 'dotrail=true, trail=12, letterdelay=0' }).at(20);
    expect(poses.flat()).toHaveLength(LIMITS.sprites);
    expect(poses.every(([letter]) => !letter.behind)).toBe(true);
  });
});
