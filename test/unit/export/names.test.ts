import fc from 'fast-check';
import { expect, test } from 'vitest';
import { posterList, withPosters } from '../../../cli/export/posters/poster-attribute.js';
import { targetNames } from '../../../cli/export/target-names.js';
import { scriptTag } from '../../../cli/pages/upgrade.js';

test('exports are named after their files, and no two share a name', () => {
  expect(targetNames(['a.b/c.swf', 'ad.swf', 'ad.xml', 'AD.swf'], 'gif')).toEqual([
    'a.b/c.gif',
    'ad.swf.gif',
    'ad.xml.gif',
    'AD.swf-2.gif',
  ]);
  const path = fc
    .array(fc.constantFrom('a', 'A', '.swf', '.xml', '-2'), { minLength: 1, maxLength: 4 })
    .map((parts) => `x${parts.join('')}`);
  fc.assert(
    fc.property(
      fc.uniqueArray(path),
      (paths) => new Set(targetNames(paths, 'gif').map((name) => name.toLowerCase())).size === paths.length,
    ),
    { seed: 1 },
  );
});

test('a poster’s key is only as long as it must be', () => {
  const poster = (url, flashVars, picture) => ({ url, flashVars, picture, shows: [], area: 1 });
  const list = posterList('news/index.html', [
    poster('./a.swf?random=1', 'x=1', 'p/a.jpg'),
    poster('./b.swf?id=1', '', 'p/b1.jpg'),
    poster('./b.swf?id=2', '', 'p/b2.jpg'),
    poster('/c.swf', 'text=One', 'p/c1.jpg'),
    poster('/c.swf', 'text=Two', 'p/c2.jpg'),
    poster(undefined, undefined, 'p/native.jpg'),
  ]);
  expect(Object.fromEntries(list)).toEqual({
    './a.swf': '../p/a.jpg',
    './b.swf?id=1': '../p/b1.jpg',
    './b.swf?id=2': '../p/b2.jpg',
    '/c.swf#text=One': '../p/c1.jpg',
    '/c.swf#text=Two': '../p/c2.jpg',
  });
});

test.each(['latin1', 'utf16le'])(
  'posters join our tag in %s, stay text, and can be taken off again',
  (encoding) => {
    const mark = encoding === 'utf16le' ? '\ufeff' : '';
    const page = Buffer.from(
      `${mark}<html><head>${scriptTag('index.html')}</head><body>Caf\xe9</body>`,
      encoding,
    );
    const list = new Map([["a.swf#t='></script>\u4e2d", 'a.jpg']]);
    const once = withPosters(page, list);
    const [attribute, json] = / data-posters='([ -~]*?)'(?=><\/script>)/.exec(once.toString(encoding));
    expect(json).not.toMatch(/['<]/);
    expect(JSON.parse(json)).toEqual(Object.fromEntries(list));
    expect(once.toString(encoding).replace(attribute, '')).toBe(page.toString(encoding));
    expect(withPosters(once, list)).toEqual(once);
    expect(withPosters(once, new Map())).toEqual(page);
  },
);

test('a declaration that the posters would push out of sight is repeated before them', () => {
  const page = Buffer.from(
    `<head>${scriptTag('index.html')}<script src="a.js"></script><meta charset="koi8-r">`,
  );
  expect(withPosters(page, new Map([['a.swf', 'a.jpg']])).toString()).toMatch(
    /^<head><meta charset="koi8-r"\/><script /,
  );
});
