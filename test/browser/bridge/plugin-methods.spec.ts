import { PNG } from 'pngjs';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';
import {
  avm1Movie,
  callPage,
  fsCommand,
  get,
  member,
  op,
  play,
  run,
  set,
  stop,
} from '../../support/avm1-movie.js';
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

const ACTIONSCRIPT_3 = { code: 69, body: Uint8Array.of(8, 0, 0, 0) };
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

test('commands made before the movie arrives are applied in order', async ({ page, open, complaints }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const early = `<script>
    var before = [typeof m.SetVariable, m.PercentLoaded(), m.GetVariable('message'), m.IsPlaying()];
    m.SetVariable('message', 'lost to the frame'); m.GotoFrame(2); m.SetVariable('/box:score', 'first');
    m.SetVariable('/box:score', 'second'); m.SetVariable('message', 'last'); m.TGotoLabel('/box', 'two');
    var answers = [];
    function eager_DoFSCommand() { eager.SetVariable('reply', 'pong'); answers.push(eager.GetVariable('reply')); }
    function onFirstFrame() { answers.push(eager.GetVariable('queued'), eager.GetVariable('own')); }
    eager.SetVariable('queued', 'in time');
  </script>`;
  const eager = avm1Movie({
    frames: [{ actions: [set('own', 'set'), run(callPage('onFirstFrame')), fsCommand('ping')] }],
  });
  await open(pageWith(embed('m', 'slow.swf') + embed('eager', 'eager.swf') + early), {
    'slow.swf': (_, response) => held.then(() => response.end(timeline(5))),
    'eager.swf': eager,
  });
  await loaded(page, 'eager');
  expect(await page.evaluate(() => [before, m.PercentLoaded(), answers])).toEqual([
    ['function', 0, null, false],
    0,
    ['in time', 'set', 'pong'],
  ]);
  release();
  await loaded(page, 'm');
  const state = () => [
    m.CurrentFrame(),
    m.GetVariable('/box:score'),
    m.GetVariable('message'),
    m.TCurrentLabel('box'),
  ];
  expect(await page.evaluate(state)).toEqual([2, 'second', 'last', 'two']);
  expect(complaints).toEqual([]);
});

test('early commands also wait for a large movie, and win over play=false', async ({ page, open }) => {
  // So many shapes come before its first frame that the emulator needs several ticks to read them.
  const frames = [
    { actions: [stop] },
    ...Array(6000).fill({ remove: [1], place: [{ colour: '#ff0000', depth: 1 }] }),
  ];
  const held = { play: 'false' };
  const movies =
    embed('large', 'large.swf') + embed('moved', 'm.swf', held) + embed('started', 'm.swf', held);
  await open(
    pageWith(`${movies}<script>large.GotoFrame(5000); moved.GotoFrame(1); started.Play();</script>`),
    {
      'large.swf': avm1Movie({ version: 6, frameRate: 250, frames }),
      'm.swf': avm1Movie({ frames: [{}, {}, {}] }),
    },
  );
  await loaded(page, 'large', 'moved', 'started');
  const state = () => [large.CurrentFrame(), moved.CurrentFrame(), moved.IsPlaying(), started.IsPlaying()];
  expect(await page.evaluate(state)).toEqual([5000, 1, false, true]);
  await page.waitForFunction(() => started.CurrentFrame() === 2);
  await page.waitForFunction(() => started.CurrentFrame() === 1);
});

test('IsPlaying follows the movie, its menu and its params', async ({ page, open, complaints }) => {
  const hideMenu = [
    set('menu', op('InitObject', 'builtInItems', op('InitObject', 'play', false, 1), 1)),
    set('Stage.showMenu', false),
  ];
  const frames = [
    { actions: hideMenu },
    {},
    { actions: [stop] },
    {},
    { actions: [op('NextFrame'), play] },
    {},
  ];
  const plain = avm1Movie({ version: 4, frames: [{}, {}, {}] });
  const swf = await readSwf(plain);
  const movies = [
    embed('own', 'own.swf', { menu: 'false' }),
    embed('held', 'plain.swf', { play: 'false' }),
    embed('once', 'plain.swf', { loop: 'false' }),
    embed('modern', 'modern.swf'),
  ];
  await open(pageWith(movies.join('')), {
    'own.swf': avm1Movie({ frames }),
    'plain.swf': plain,
    'modern.swf': writeSwf({ ...swf, version: 9, tags: [ACTIONSCRIPT_3, ...swf.tags] }),
  });
  await loaded(page, 'own', 'held', 'once', 'modern');
  await page.waitForFunction(() => own.CurrentFrame() === 2 && once.CurrentFrame() === 2);
  const seen = await page.evaluate(() => ({
    stopped: [own.IsPlaying(), held.IsPlaying(), held.CurrentFrame(), once.IsPlaying()],
    playedByItsScript: (own.GotoFrame(4), own.IsPlaying()),
    menu: [own.GetVariable('menu.builtInItems.play'), own.GetVariable('_global.Stage.showMenu')],
    released: (held.Play(), held.IsPlaying()),
    modern: [modern.TotalFrames(), modern.GetVariable('x'), modern.GetVariable('x')],
    steered: ['Play', 'StopPlay', 'Play', 'Rewind'].map((method) => (modern[method](), modern.IsPlaying())),
  }));
  expect(seen).toEqual({
    stopped: [false, false, 0, false],
    playedByItsScript: true,
    menu: ['false', 'false'],
    released: true,
    modern: [3, null, null],
    steered: [true, false, true, false],
  });
  expect(await page.evaluate(() => modern.IsPlaying())).toBe(false);
  expect(complaints).toEqual([expect.stringContaining('GetVariable did nothing')]);
});

test('LoadMovie fills a level, or replaces the main movie', async ({ page, open, site }) => {
  const other = avm1Movie({
    version: 6,
    frames: [{ actions: [set('who', 'other'), stop] }, { label: 'end' }],
  });
  const movies = embed('m', 'v5.swf') + embed('offline', 'v5.swf', { allowNetworking: 'none' });
  await open(pageWith(movies), { 'v5.swf': timeline(5), 'other.swf': other });
  await loaded(page, 'm', 'offline');
  await page.evaluate(() => (m.LoadMovie(3, 'other.swf'), offline.LoadMovie(3, 'forbidden.swf')));
  await page.waitForFunction(() => m.GetVariable('_level3:who') === 'other');
  expect(await page.evaluate(() => (m.TGotoFrame('_level3', 1), m.TCurrentLabel('_level3')))).toBe('end');

  await page.evaluate(() => m.LoadMovie(0, 'missing.swf'));
  await loaded(page, 'm');
  expect(await page.evaluate(() => (m.LoadMovie(0, 'other.swf'), m.GotoFrame(1), m.PercentLoaded()))).toBe(0);
  await loaded(page, 'm');
  const state = () => [m.GetVariable('who'), m.GetVariable('message'), m.TotalFrames(), m.TCurrentLabel('/')];
  expect(await page.evaluate(state)).toEqual(['other', null, 2, 'end']);
  expect(site.requests).not.toContain('/forbidden.swf');
});

test('an old movie sees nothing of what was added to it', async ({ page, open, site }) => {
  // loadVariables with GET, which sends every variable that a loop would find.
  const post = op([0x9a, 1, 0, 0xc1], 'sent', '/');
  const look = [set('seen', op('TypeOf', member(get('_global'), 'flash'))), stop];
  const movie = (version) => avm1Movie({ version, frames: [{ label: 'a', actions: [...look, post] }] });
  await open(pageWith(embed('v4', 'v4.swf') + embed('v7', 'v7.swf')), {
    'v4.swf': movie(4),
    'v7.swf': movie(7),
    sent: '',
  });
  await loaded(page, 'v4', 'v7');
  expect(await page.evaluate(() => v7.GetVariable('seen'))).toBe('undefined');
  await expect.poll(() => site.requests.filter((path) => path.includes('seen=')).length).toBe(2);
  expect(site.requests.filter((path) => path.startsWith('/sent')).join()).not.toContain('afterflash');
});

test('Zoom, Pan and SetZoomRect move the view', async ({ page, open }) => {
  const colours = ['#ff0000', '#00ff00', '#0000ff', '#ffff00'];
  const place = colours.map((colour, index) => ({
    colour,
    x: (index % 2) * 100,
    y: (index >> 1) * 50,
    width: 100,
    height: 50,
  }));
  await open(pageWith(embed('m', 'm.swf')), { 'm.swf': avm1Movie({ version: 4, frames: [{ place }] }) });
  await loaded(page, 'm');
  const corners = async () => {
    const picture = PNG.sync.read(await page.screenshot({ clip: { x: 8, y: 8, width: 220, height: 100 } }));
    const at = (x, y) =>
      `#${picture.data.subarray((y * 220 + x) * 4, (y * 220 + x) * 4 + 3).toString('hex')}`;
    expect(at(210, 50)).toBe('#ffffff');
    return [at(10, 10), at(190, 10), at(10, 90), at(190, 90)];
  };
  const [red, green, blue, yellow] = colours;
  const steps = [
    [() => m.SetZoomRect(2000, 0, 4000, 1000), [green, green, green, green]],
    [() => m.Pan(-100, 0, 0), [red, green, red, green]],
    [() => m.Pan(-500, 500, 1), [blue, blue, blue, blue]],
    [() => m.Zoom(0), colours],
    [() => (m.Zoom(50), m.Pan(50, 50, 1)), [yellow, yellow, yellow, yellow]],
    [() => m.Zoom(400), colours],
  ];
  for (const [change, expected] of steps) {
    await page.evaluate(change);
    await expect.poll(corners).toEqual(expected);
  }

  await page.evaluate(() => m.SetZoomRect(2000, 1000, 4000, 2000));
  await expect.poll(corners).toEqual([yellow, yellow, yellow, yellow]);
  await page.mouse.move(8 + 100, 8 + 50);
  const pointer = () => [20, 21].map((property) => Math.round(m.TGetPropertyAsNumber('/', property)));
  await expect.poll(() => page.evaluate(pointer)).toEqual([150, 75]);
});
