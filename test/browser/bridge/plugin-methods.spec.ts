import { avm1Movie, callPage, fsCommand, get, member, op, run, set, stop } from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { embed, loaded, page as pageWith } from './pages.js';

const inner = [{ actions: [stop] }, { label: 'deep' }];
const clip = [
  { place: [{ colour: '#ff0000' }, { name: 'inner', clip: inner }], actions: [set('score', '1'), stop] },
  { label: 'two' },
  { label: 'job', actions: [set('worked', 'yes')] },
  { label: 'v1.5' },
];

const timeline = (version) =>
  avm1Movie({
    version,
    frames: [
      { label: 'start', place: [{ name: 'box', x: 10, clip }], actions: [set('message', 'hello'), stop] },
      {},
      { label: 'third', actions: [set('message', 'third')] },
      { label: 'tell', actions: [fsCommand('told', 'a b')] },
      ...Array(60).fill({}),
    ],
  });

const VERSIONS = [4, 5, 6, 7, 8];

test('the methods work on movies of version 4 to 8', async ({ page, open, complaints }) => {
  const files = Object.fromEntries(VERSIONS.map((version) => [`v${version}.swf`, timeline(version)]));
  await open(pageWith(VERSIONS.map((version) => embed(`v${version}`, `v${version}.swf`)).join('')), files);
  for (const version of VERSIONS) {
    await loaded(page, `v${version}`);
    const seen = await page.evaluate((id) => {
      const movie = document.getElementById(id);
      const after = (change, read) => (change(), read());
      const told = [];
      window[`${id}_DoFSCommand`] = (...args) => told.push([...args, movie.GetVariable('message')]);
      const read = (...paths) => paths.map((path) => movie.GetVariable(path));
      const place = (target) => [movie.TCurrentFrame(target), movie.TCurrentLabel(target)];
      return {
        paths: read(
          'message',
          '/:message',
          '_root.message',
          '/box:score',
          'box.score',
          '_level0/box:score',
          '/box/score',
        ),
        missing: [...read('nothing', '/none:x'), ...place('/none'), movie.TGetProperty('/none', 0)],
        written: after(
          () => movie.SetVariable('/box/inner:text', 'a\\n "é中"'),
          () => read('box.inner.text'),
        ),
        blank: after(
          () => movie.SetVariable('blank', ''),
          () => read('blank'),
        ),
        number: after(
          () => movie.SetVariable('_root.count', 5),
          () => read('/:count'),
        ),
        start: [movie.TotalFrames(), movie.IsPlaying(), ...place('/')],
        playing: after(
          () => movie.Play(),
          () => movie.IsPlaying(),
        ),
        stopped: after(
          () => movie.StopPlay(),
          () => movie.IsPlaying(),
        ),
        moved: after(
          () => movie.GotoFrame(2),
          () => [...place('/'), movie.CurrentFrame(), ...read('message')],
        ),
        told: after(
          () => movie.TCallLabel('/', 'tell'),
          () => told,
        ),
        rewound: after(
          () => movie.Rewind(),
          () => [...place('_level0'), ...read('message')],
        ),
        unlabelled: after(
          () => movie.TGotoFrame('/', 1),
          () => place('/'),
        ),
        labelled: after(
          () => movie.TGotoLabel('/box', 'v1.5'),
          () => place('/box'),
        ),
        nested: after(
          () => movie.TGotoFrame('box.inner', 1),
          () => place('/box/inner'),
        ),
        called: after(
          () => movie.TCallFrame('/box', 2),
          () => [...place('/box'), ...read('/box:worked')],
        ),
        x: [
          movie.TGetProperty('/box', 0),
          movie.TGetPropertyAsNumber('/box', 0),
          movie.TGetProperty('/box', 11),
        ],
        shifted: after(
          () => movie.TSetProperty('/box', 0, '42.5'),
          () => movie.TGetPropertyAsNumber('/box', 0),
        ),
        hidden: after(
          () => movie.TSetProperty('/box', 7, 'false'),
          () => movie.TGetPropertyAsNumber('/box', 7),
        ),
        version: movie.GetVariable('$version'),
      };
    }, `v${version}`);
    expect.soft(seen, `version ${version}`).toEqual({
      paths: ['hello', 'hello', 'hello', '1', '1', '1', '1'],
      missing: [null, null, -1, '', null],
      written: ['a\\n "é中"'],
      blank: [''],
      number: ['5'],
      start: [64, false, 0, 'start'],
      playing: true,
      stopped: false,
      moved: [2, 'third', 2, 'third'],
      told: [['told', 'a b', 'third']],
      rewound: [0, 'start', 'hello'],
      unlabelled: [1, ''],
      labelled: [3, 'v1.5'],
      nested: [1, 'deep'],
      called: [3, 'v1.5', 'yes'],
      x: ['10', 10, '/box'],
      shifted: 42.5,
      hidden: 0,
      version: expect.stringMatching(/^(WIN|MAC|LNX) 32,0,0,0$/),
    });
    await page.evaluate((id) => window[id].TPlay('/'), `v${version}`);
    await page.waitForFunction((id) => window[id].TCurrentFrame('/') !== 1, `v${version}`);
    expect(
      await page.evaluate((id) => (window[id].TStopPlay('/'), window[id].IsPlaying()), `v${version}`),
    ).toBe(false);
  }
  expect(complaints).toEqual([]);
});
