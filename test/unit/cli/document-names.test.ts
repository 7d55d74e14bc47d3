import fc from 'fast-check';
import { expect, test } from 'vitest';
import { documentNames } from '../../../cli/pages/document-names.js';

const namesIn = (text) => documentNames(text).names.map(({ written }) => written);

test.each([
  ['<a1 src="x&amp;y.jpg" alt="b.jpg"><title>c.jpg</title><url> d.flv </url>', ['x&y.jpg', 'd.flv']],
  [
    '<item><a href="a.mp3">x</a><ref href="b.mp3"/><view href="c.jpg"/></item><item src=\'d.png\'>',
    ['b.mp3', 'd.png'],
  ],
  ['&count=2&\r\n&pic1=a.jpg&pic2=b%20c.jpg\r\n', ['a.jpg', 'b c.jpg']],
])('finds the files in %s', (text, expected) => expect(namesIn(text)).toEqual(expected));

test('a folder in an attribute holds inside its element, and one in an element until the next', () => {
  const { names } = documentNames(
    '<g xmlns="http://ns.example/"><album lgPath="a/"><i>1.jpg</i></album><imagePath>b</imagePath><i>2.jpg</i><imagePath>c</imagePath><i>3.jpg</i></g>',
  );
  expect(names.map(({ folders }) => [...folders.values()])).toEqual([['a/'], ['b'], ['c']]);
});

test('a name is found after any damage that leaves no comment or quote open', () => {
  const pieces = fc.constantFrom(
    '<a1>',
    '</a1>',
    '</b>',
    '<br>',
    '<c/>',
    '&',
    '<',
    '>',
    ' text ',
    '\n',
    '<!-- -->',
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 60 }), (damage) => {
      expect(namesIn(`<list>${damage.join('')}<img src="a.jpg"/>`)).toEqual(['a.jpg']);
    }),
    { seed: 3 },
  );
});
