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
