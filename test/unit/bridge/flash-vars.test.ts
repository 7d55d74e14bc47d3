import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseFlashVars } from '../../../bridge/index.js';

it.each([
  ['', {}],
  ['&a=1&&b=2&', { a: '1', b: '2' }],
  ['a=x+y%2Bz', { a: 'x y+z' }],
  ['a=1&a=2', { a: '2' }],
  ['flag&url=a=b', { flag: '', url: 'a=b' }],
  ['a=caf%E9&b=%u4E2D%uD83D%uDE00&c=caf%C3%A9', { a: 'café', b: '中😀', c: 'café' }],
  ['a=100%&b=%zz%u12&c=%2541', { a: '100%', b: '%zz%u12', c: '%41' }],
])('reads %j', (text, expected) => expect(parseFlashVars(text)).toEqual(expected));

it('keeps __proto__ as a name', () => {
  expect(Object.entries(parseFlashVars('__proto__=x'))).toEqual([['__proto__', 'x']]);
});

it('reads back whatever encodeURIComponent wrote', () => {
  const text = fc.string({ unit: 'binary' });
  const readBack = (name, value) =>
    parseFlashVars(`${encodeURIComponent(name)}=${encodeURIComponent(value)}`)[name];
  fc.assert(
    fc.property(text, text, (name, value) => readBack(name, value) === value),
    { seed: 6 },
  );
});

it.each([
  ['a=%83e%83X%83g', 'shift_jis', 'テスト'],
  ['a=%D6%D0%CE%C4', 'gbk', '中文'],
  ['a=%CF%F0%E8%E2%E5%F2+%EC%E8%F0', 'windows-1251', 'Привет мир'],
  ['a=я%FF', 'windows-1251', 'яя'],
  ['a=%E6%97%A5%E6%9C%AC', 'shift_jis', '日本'],
  ['a=caf%E9%u20AC', 'windows-1251', 'café€'],
  ['a=caf%E9', 'shift_jis', 'café'],
  ['a=100%25+or+100%', 'gbk', '100% or 100%'],
])('reads %j in %s', (text, encoding, a) => expect(parseFlashVars(text, encoding)).toEqual({ a }));
