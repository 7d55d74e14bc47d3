import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../../bridge/index.js';

const RUNS = { seed: 6, numRuns: 3000 };

const PIECES = [
  ...'\\\\\\\\"\'\n\r\0\u2028\u2029 ux{}0137889aFbfnrtv',
  'u0041',
  'u{1F600}',
  'u{110000}',
  'x41',
  '😀',
];
const tricky = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 });

const flashLiteral = (text) => `"${text.replace(/"/g, '\\"').replace(/\n/g, '\\n').replace(/\r/g, '\\r')}"`;

/** What the JavaScript parser makes of Flash Player's literal, if it is one literal. */
function parsed(text) {
  const literal = flashLiteral(text);
  if (!/^"(?:[^"\\]|\\.)*"$/s.test(literal)) return undefined;
  try {
    return new Function(`return ${literal}`)();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

describe('decode', () => {
  it('agrees with the parser, and leaves alone what the parser would not take for one string', () => {
    fc.assert(
      fc.property(tricky, (text) => decode(text) === (parsed(text) ?? text)),
      RUNS,
    );
  });

  it.each([
    [String.raw`a\\b`, 'a\\b'],
    [String.raw`\0\u2028`, '\0\u2028'],
    ['trailing\\', 'trailing\\'],
    [String.raw`\\ \"+alert(1)+\"`, String.raw`\\ \"+alert(1)+\"`],
    [String.raw`C:\users\new`, String.raw`C:\users\new`],
  ])('reads %j', (text, expected) => expect(decode(text)).toBe(expected));
});

describe('encode', () => {
  const carried = fc
    .oneof(tricky, fc.string({ unit: 'binary' }))
    .filter((text) => !/[\ufdd0-\ufdef\ufffe\uffff]/.test(text));

  it('writes what both the parser and decode read back', () => {
    fc.assert(
      fc.property(carried, (text) => parsed(encode(text)) === text && decode(encode(text)) === text),
      RUNS,
    );
  });

  it('escapes as StringForJS does, and replaces what Flash Player could not carry', () => {
    expect(encode('\\ \0 \u2028\u2029 "')).toBe(String.raw`\\ \0 \u2028\u2029 "`);
    expect(encode('\ud800 😀 \ufdd0\uffff')).toBe('\ufffd 😀 \ufffd\ufffd');
  });
});
