import { readFileSync, statSync } from 'node:fs';
import { constants, deflateSync } from 'node:zlib';
import { compress } from '../../../node_modules/lzma1/lib/index.js';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';
import {
  avm1Movie,
  callMethod,
  callPage,
  construct,
  get,
  getUrl,
  lambda,
  member,
  run,
  set,
  stop,
} from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { root } from '../../support/server.js';
import { embed, loaded, page as pageWith } from './pages.js';

const CALLER = '/movies/caller/caller.swf';

const signed = (letter, plain, ...rest) =>
  Buffer.concat([Buffer.from(letter), plain.subarray(1, 8), ...rest]);

test('a movie reads its own length, and sees nothing of what was added', async ({
  page,
  open,
  complaints,
}) => {
  const progress = lambda(() => [
    set('file', member(callMethod(construct('MovieClipLoader'), 'getProgress', get('_root')), 'bytesTotal')),
  ]);
  const plain = avm1Movie({
    frames: [
      {
        label: 'start',
        place: [
          { name: 'a', clip: [{ label: 'one' }] },
          { name: 'b', clip: [{ label: 'two' }] },
          { name: 'c', clip: [{ label: 'renamed' }] },
        ],
        actions: [
          set('total', callMethod(get('_root'), 'getBytesTotal')),
          set('loaded', callMethod(get('_root'), 'getBytesLoaded')),
          set('clip', callMethod(get('a'), 'getBytesTotal')),
          set('c._name', 'd'),
          run(callMethod(progress, undefined)),
          run(callPage('report', get('total'), get('file'))),
          // For these the movie gets scripts of ours.
          set('names', 'LocalConnection send'),
        ],
      },
    ],
  });
  const packed = signed('C', plain, deflateSync(plain.subarray(8)));
  const untouched = embed('untouched', 'old.swf', {}, 'width="200" height="100" data-modify-movies="false"');
  const report =
    '<script>var totals = []; function report(total, file) { totals.push([total, file]); }</script>';
  const movies =
    embed('old', 'old.swf', { play: 'false', loop: 'false' }) + embed('modern', CALLER) + untouched;
  const listen = `<script>var sizes = {}; document.addEventListener('loadedmetadata', function (event) {
    sizes[event.target.id] = event.target.metadata; }, true);</script>`;
  await open(pageWith(listen + report + movies + embed('shell', 'shell.swf')), {
    'old.swf': packed,
    'shell.swf': avm1Movie({ frames: [{ actions: [getUrl('old.swf', '_level1')] }] }),
  });
  await loaded(page, 'old', 'modern', 'untouched');
  await page.waitForFunction(() => totals.length === 3);
  const seen = await page.evaluate(() => ({
    old: ['total', 'loaded', 'file', 'clip'].map((name) => Number(old.GetVariable(name))),
    labels: ['/', '/a', '/b', '/d'].map((target) => old.TCurrentLabel(target)),
    modern: [...modern.length(), modern.construct(), modern.describe(new Date(7))],
    untouched: untouched.GetVariable('total'),
    totals,
  }));
  const { size } = statSync(root + `test${CALLER}`);
  expect(seen).toEqual({
    old: [plain.length, plain.length, packed.length, 14],
    labels: ['start', 'one', 'two', 'renamed'],
    modern: [size, size, expect.stringContaining('#2012'), 'Date 7'],
    untouched: null,
    totals: Array(3).fill([plain.length, packed.length]),
  });
  expect(await page.evaluate(() => sizes.old)).toEqual({
    width: 200,
    height: 100,
    frameRate: 30,
    numFrames: 1,
    swfVersion: 8,
    backgroundColor: '#FFFFFF',
    isActionScript3: false,
    uncompressedLength: plain.length,
  });
  expect(complaints).toEqual([expect.stringContaining('modifyMovies')]);
});

test('damaged movies play as far as they are whole', async ({ page, open }) => {
  const later = Array.from({ length: 300 }, (_, index) => ({ actions: [set('noise', Math.sin(index))] }));
  const plain = avm1Movie({ frames: [{ actions: [set('ran', 'yes'), stop] }, ...later] });
  const half = plain.subarray(8, plain.length / 2);
  const lzma = Buffer.from(compress(plain.subarray(8), 1));
  const overstated = signed('C', plain, deflateSync(plain.subarray(8)));
  overstated.writeUInt32LE(0x7fffffff, 4);
  const caller = await readSwf(readFileSync(root + `test${CALLER}`));
  const unreadable = { code: 82, body: Uint8Array.of(1, 0, 0, 0, 0, 16, 0, 46, 0, 99) };
  const files = {
    'zlib.swf': signed(
      'C',
      plain,
      deflateSync(half, { finishFlush: constants.Z_FULL_FLUSH }),
      Buffer.alloc(9, 0xff),
    ),
    'lzma.swf': signed('Z', plain, Buffer.alloc(4), lzma.subarray(0, 5), lzma.subarray(13, lzma.length / 2)),
    'long.swf': overstated,
    'abc.swf': writeSwf({ ...caller, tags: caller.tags.toSpliced(-1, 0, unreadable) }),
  };
  const ids = ['zlib', 'lzma', 'long', 'abc'];
  await open(pageWith(ids.map((id) => embed(id, `${id}.swf`)).join('')), files);
  const ran = () => [...[zlib, lzma, long].map((movie) => movie.GetVariable?.('ran')), abc.echo?.('yes')];
  await expect.poll(() => page.evaluate(ran)).toEqual(['yes', 'yes', 'yes', 'yes']);
});
