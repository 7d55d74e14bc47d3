import { expect, test } from 'vitest';
import { chooseFirstFiles, likelyFirst } from '../../../cli/migrate/first-files.js';
import { archiveOf } from '../../../cli/archive/archive.js';
import { abc, movie } from './support/movies.js';

const loadsOf = (named) =>
  Object.entries(named).flatMap(([holder, paths]) => paths.map((path) => ({ path, holder })));

test.for([
  [
    'a gallery’s list and first slide',
    { 'a.swf': ['a.xml'], 'a.xml': ['thumbs/1.jpg', '1.jpg', '2.jpg'] },
    ['a.xml', '1.jpg'],
  ],
  ['what a loader leads to', { 'a.swf': ['main.swf'], 'main.swf': ['b.xml'] }, ['main.swf', 'b.xml']],
  ['no section of a site', { 'a.swf': ['home.swf', 'work.swf', 'about.swf'] }, []],
  ['no video or sound', { 'p.html': ['skin.swf', 'a.flv', 'a.mp3'] }, ['skin.swf']],
])('expects a movie to need %s', ([, named, expected]) => {
  expect(likelyFirst('p.html', ['a.swf'], loadsOf(named))).toEqual(expected);
});

test('takes the Flex libraries that a movie names, and no large or unwritten file', async () => {
  const files = {
    'a.swf': movie({
      signature: 'CWS',
      avm: 2,
      tags: [abc('framework_3.2.0.3958.swz', 'framework_3.2.0.3958.swf')],
    }),
    'framework_3.2.0.3958.swz': Buffer.alloc(700_000),
    'framework_3.2.0.3958.swf': Buffer.alloc(1),
    'rpc_3.2.0.3958.swz': Buffer.alloc(1),
    'large.xml': Buffer.alloc(700_000),
    'small.xml': Buffer.alloc(1),
  };
  const archive = archiveOf(
    Object.entries(files).map(([path, bytes]) => ({ path, size: bytes.length, read: async () => bytes })),
  );
  const entries = [
    { kind: 'movie', path: 'a.swf', avm: 2, page: 'p.html' },
    { kind: 'page', path: 'p.html', page: 'p.html', embeds: ['a.swf'] },
  ];
  const loads = new Map([['p.html', loadsOf({ 'a.swf': ['large.xml', 'private.xml', 'small.xml'] })]]);
  expect([...(await chooseFirstFiles({ entries, loads }, archive, new Set(Object.keys(files))))]).toEqual([
    ['p.html', ['framework_3.2.0.3958.swz', 'small.xml']],
  ]);
});
