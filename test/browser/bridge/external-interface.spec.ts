import {
  addCallback,
  avm1Movie,
  callMethod,
  callPage,
  fsCommand,
  get,
  lambda,
  op,
  run,
  set,
} from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { embed, loaded, page as pageWith } from './pages.js';

const CALLER = '/movies/caller/caller.swf';

const avm1Caller = avm1Movie({
  frames: [
    {
      actions: [
        set('escapedBackslash', '\\\\'),
        addCallback(
          'echo',
          lambda((value) => [op('Return', value)]),
        ),
        addCallback(
          'describe',
          lambda((value) => [op('Return', op('TypeOf', value))]),
        ),
        addCallback(
          'variable',
          lambda((name) => [op('Return', get(name))]),
        ),
        addCallback(
          'relay',
          lambda((name, first) => [op('Return', callPage(name, first))]),
        ),
      ],
    },
  ],
});

/** Runs in the page, and gives an exception's name and message as a value. */
const OUTCOME = `<script>function outcome(run) { try { return run(); } catch (e) { return e.name + ': ' + e.message; } }</script>`;

test('values cross both ways', async ({ page, open, complaints }) => {
  await open(pageWith(OUTCOME + embed('a', CALLER) + embed('old', 'old.swf')), { 'old.swf': avm1Caller });
  await loaded(page, 'a', 'old');

  await test.step('plain data is kept', async () => {
    const values = [
      1.5,
      NaN,
      -Infinity,
      true,
      null,
      undefined,
      'é中😀 "<&>"\n',
      [1, [2]],
      { 'a-b': { c: [null] } },
    ];
    for (const id of ['a', 'old']) {
      expect(
        await page.evaluate(([id, all]) => all.map((value) => window[id].echo(value)), [id, values]),
      ).toEqual(values);
    }
  });

  await test.step('a function is null, and what has no copy is refused', async () => {
    for (const id of ['a', 'old']) {
      const seen = await page.evaluate((id) => {
        const movie = window[id];
        const cycle = { list: [] };
        cycle.list.push(cycle);
        const shared = {};
        let deep = [];
        for (let depth = 0; depth < 250; depth++) deep = [deep];
        const refused = [cycle, { node: document.body }, window, [[[[[[[[deep]]]]]]]]];
        return [
          ...refused.map((value) => outcome(() => movie.echo(value)).split(' cannot')[0]),
          movie.echo(deep).flat(Infinity),
          movie.echo({ f() {}, twice: [shared, shared] }),
        ];
      }, id);
      expect(seen).toEqual([
        'TypeError: A cyclic value',
        'TypeError: A DOM node',
        'TypeError: A window',
        'TypeError: A value nested more than 256 deep',
        [],
        { f: null, twice: [{}, {}] },
      ]);
    }
    expect(await page.evaluate(() => a.sendCycle())).toMatch(/^caught A cyclic/);
  });

  await test.step('dates are dates in ActionScript 3', async () => {
    const seen = await page.evaluate(() => {
      window.nextDay = (date) => new Date(date.getTime() + 86400000);
      return [
        a.describe(new Date(5)),
        a.epoch(),
        a.relayAndDescribe('nextDay', [new Date(7)]),
        a.echo({ in: [new Date(9)] }),
        old.describe(new Date()),
      ];
    });
    expect(seen).toEqual([
      'Date 5',
      { dates: [new Date(86400000)] },
      'Date 86400007',
      { in: [new Date(9)] },
      'undefined',
    ]);
  });

  await test.step('CallFunction takes invoke XML', async () => {
    const seen = await page.evaluate(() => {
      const invoke = (type, ...args) =>
        `<invoke name="echo" returntype="${type}">${__flash__argumentsToXML(args, 0)}</invoke>`;
      return [
        a.CallFunction(invoke('xml', { 'k"': ['<\\\\>', 2] })),
        eval(a.CallFunction(invoke('javascript', { text: 'a"\n', when: new Date(3) }))),
        eval(old.CallFunction(__flash__request('echo', [true]))),
        outcome(() => a.CallFunction('<invoke name="echo"><arguments>')),
        outcome(() => a.CallFunction('<invoke name="absent"/>')),
        (__flash__removeCallback(a, 'echo'), a.echo),
        (__flash__addCallback(a, 'echo'), a.echo(4)),
      ];
    });
    expect(seen).toEqual([
      '<object><property id="k&quot;"><array><property id="0"><string>&lt;\\\\&gt;</string></property>' +
        '<property id="1"><number>2</number></property></array></property></object>',
      { text: 'a"\n', when: new Date(3) },
      [true],
      'SyntaxError: The invoke XML cannot be read: <arguments> is not closed.',
      'Error: The movie has no callback named absent.',
      null,
      4,
    ]);
  });
  expect(complaints).toEqual([]);

  await test.step('exceptions are reported, or marshalled', async () => {
    const seen = await page.evaluate(() => {
      window.boom = () => {
        throw new RangeError('from the page');
      };
      window.node = () => document.body;
      const plain = [
        a.attempt('boom', []),
        a.attempt('absent.name', []),
        a.attempt('node', []),
        a.fail('unseen'),
      ];
      a.marshall(true);
      return [...plain, a.attempt('boom', []), outcome(() => a.fail('from the movie')), a.echo('alive')];
    });
    expect(seen).toEqual([
      'void undefined',
      'void undefined',
      'void undefined',
      null,
      'caught RangeError: from the page',
      'Error: Error: from the movie',
      'alive',
    ]);
    expect(complaints).toEqual([
      expect.stringContaining('The movie called boom, which threw RangeError: from the page'),
      expect.stringContaining('A DOM node cannot be passed'),
      expect.stringContaining('unseen'),
    ]);
  });
});

test('every argument arrives', async ({ page, open }) => {
  await open(pageWith(embed('caller', CALLER)));
  await loaded(page, 'caller');
  const date = new Date(5);
  const short = [
    [],
    [undefined],
    [null],
    [date],
    [undefined, 0],
    ['', date],
    [1, 2, 3],
    [1, 2, date],
    [1, 2, 3, undefined],
  ];
  const long = Array.from({ length: 100 }, (_, index) => index);
  const relay = ([id, lists]) => {
    window.list = (...args) => args;
    return lists.map((args) => window[id].relay('list', args));
  };
  expect(await page.evaluate(relay, ['caller', [...short, long]])).toEqual([...short, long]);
});

test('calls nest across movies, and reach every handle', async ({ page, open, complaints }) => {
  const nested = `<object id="outer" classid="clsid:d27cdb6e-ae6d-11cf-96b8-444553540000" width="100" height="50">
    <param name="movie" value="${CALLER}"><param name="flashvars" value="who=b">
    <embed name="inner" src="${CALLER}" flashvars="who=b" width="100" height="50"></object>`;
  const ready = `<script>function onReady(id) { window.first = [id, window[id].variable('who')]; }</script>`;
  const movies =
    embed('a', CALLER, { flashvars: 'who=a&ready=onReady' }) + nested + embed('old', 'old.swf?who=old');
  await open(pageWith(ready + movies), { 'old.swf': avm1Caller });
  await loaded(page, 'a', 'outer', 'old');

  const seen = await page.evaluate(() => {
    const { inner } = document;
    window.askB = () => [outer.variable('who'), old.relay('askA', 1)];
    window.askA = () => a.variable('who');
    const nestedCalls = a.relay('askB', []);
    const original = outer.echo;
    outer.echo = (value) => `wrapped ${original(value)}`;
    const wrapped = [outer.echo(1), inner.echo(2)];
    inner.offerAgain();
    return { first, nestedCalls, wrapped, again: outer.echo(3), ids: [a.objectId(), outer.objectId()] };
  });
  expect(seen).toEqual({
    first: ['a', 'a'],
    nestedCalls: ['b', 'a'],
    wrapped: ['wrapped 1', 'wrapped 2'],
    again: 'wrapped second',
    ids: ['a', 'inner'],
  });

  await test.step('a name may be source, or a lexical global', async () => {
    await page.addScriptTag({ content: 'const lexical = { twice: (n) => n * 2 };' });
    const results = await page.evaluate(() => [
      a.relay('function (x, y) { return x + y + (this === window); }', [1, 2]),
      a.relay('lexical.twice', [4]),
      a.relay('eval', ['1 + 1']),
      a.relay('document.getElementById("old").variable', ['who']),
    ]);
    expect(results).toEqual([4, 8, 2, 'old']);
  });

  await test.step('listeners see all traffic', async () => {
    const log = await page.evaluate(() => {
      const lines = [];
      const listener = (type, { movie, direction, name, value, command, text }) =>
        lines.push(
          [type, movie.name, direction, name, value, command, text]
            .filter((part) => part !== undefined)
            .join(' '),
        );
      window.outer_DoFSCommand = (command, args) => lines.push(`handled ${command} ${args}`);
      Afterflash.on('*', listener);
      a.relay('Math.max', [1, 2]);
      outer.command('quit', 'now');
      a.say('hello');
      Afterflash.off('*', listener);
      a.echo(0);
      return lines;
    });
    expect(log).toEqual([
      'call a to-movie relay',
      'call a to-page Math.max',
      'result a to-page Math.max 2',
      'result a to-movie relay 2',
      'call inner to-movie command',
      'result inner to-movie command',
      'fscommand inner quit',
      'handled quit now',
      'call a to-movie say',
      'trace a hello',
      'result a to-movie say',
    ]);
  });

  await test.step('a movie that the page removes during its call leaves no methods', async () => {
    await page.evaluate(() => {
      window.kept = a;
      window.removeA = () => swfobject.removeSWF('a');
      a.relay('removeA', []);
    });
    await page.waitForFunction(() => kept.echo === undefined);
  });
  expect(complaints).toEqual([]);
});

test('a dotted name needs no eval', async ({ page, open, site, complaints }) => {
  site.headers['content-security-policy'] = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  await open(pageWith(`<script src="page.js"></script>${embed('a', CALLER, { flashvars: 'ready=start' })}`), {
    // From the page's own script: what a test evaluates is exempt from the policy.
    'page.js': `var app = { views: [{ name: 'own this', who: function () { return this.name; } }] };
      function start() { window.seen = [a.relay('app.views[0].who', []), a.relay("window['app'].views[0].who", [])]; }
      function later() { window.refused = a.attempt('function () { return 1; }', []); }`,
  });
  await loaded(page, 'a');
  expect(await page.evaluate(() => seen)).toEqual(['own this', 'own this']);
  expect(complaints).toEqual([]);
  await page.evaluate(() => void setTimeout(later));
  await expect.poll(() => page.evaluate(() => window.refused)).toBe('void undefined');
  expect(complaints.join()).toContain("needs 'unsafe-eval'");
});

test("strings are decoded as the parser did, by the movie's code, its version and the setting", async ({
  page,
  open,
}) => {
  const recent = Buffer.from(avm1Caller);
  recent[3] = 25;
  const movies = [
    embed('a', CALLER, { 'data-decode-strings': 'true' }),
    embed('plain', CALLER),
    embed('old', 'old.swf'),
    embed('off', 'old.swf', { 'data-decode-strings': 'false' }),
    embed('recent', 'recent.swf'),
    embed('forced', 'recent.swf', { 'data-decode-strings': 'true' }),
  ];
  await open(pageWith(movies.join('')), { 'recent.swf': recent, 'old.swf': avm1Caller });
  await loaded(page, 'a', 'plain', 'old', 'off', 'recent', 'forced');
  const escaped = String.raw`C:\\x\0\u2028`;
  const decoded = 'C:\\x\0\u2028';
  const attack = String.raw`\"));window.broken=1}catch(e){}//`;
  const seen = await page.evaluate(
    ([escaped, attack]) => {
      const received = [];
      window.receive = (...args) => void received.push(...args);
      a.relay('receive', [escaped, { list: [escaped] }, attack, 'ends\\']);
      const returned = [a, plain, old, off, recent, forced].map((movie) => movie.echo(escaped));
      return { received, returned, broken: 'broken' in window };
    },
    [escaped, attack],
  );
  expect(seen).toEqual({
    received: [decoded, { list: [decoded] }, attack, 'ends\\'],
    returned: [decoded, escaped, decoded, escaped, escaped, decoded],
    broken: false,
  });
});

test('flashVars arrive from objects, strings and the query string', async ({ page, open }) => {
  const long = 'x'.repeat(65536);
  const flashvars = `&plus=a+b&latin=caf%E9&wide=%u4E2D&utf=caf%C3%A9&both=vars&odd=100%&long=${long}`;
  const query = '?query=na%EFve&both=query';
  const script = `<div id="b"></div><script>
    swfobject.embedSWF('${CALLER}', 'b', 100, 50, '9', false, { latin: escape('café'), count: 3 });</script>`;
  const movies = embed('a', CALLER + query, { flashvars }) + embed('old', `old.swf${query}`, { flashvars });
  await open(pageWith(movies + script), { 'old.swf': avm1Caller });
  await page.waitForFunction(() => b.variable);
  await loaded(page, 'a', 'old');
  const expected = {
    plus: 'a b',
    latin: 'café',
    wide: '中',
    utf: 'café',
    both: 'vars',
    odd: '100%',
    query: 'naïve',
    long,
  };
  for (const id of ['a', 'old']) {
    const read = ([id, names]) => Object.fromEntries(names.map((name) => [name, window[id].variable(name)]));
    expect(await page.evaluate(read, [id, Object.keys(expected)])).toEqual(expected);
  }
  expect(await page.evaluate(() => [b.variable('latin'), b.variable('count')])).toEqual(['café', '3']);
});

test('a movie without access reaches nothing, but still obeys the page', async ({
  page,
  open,
  complaints,
}) => {
  const external = get('flash.external.ExternalInterface');
  const pushy = avm1Movie({
    frames: [
      {
        actions: [
          run(callPage('touch')),
          run(callMethod(external, 'call', 'FABridge__bridgeInitialized', 'pushy')),
          addCallback(
            'getAttribute',
            lambda(() => []),
          ),
          fsCommand('touch'),
          set('finished', 'yes'),
        ],
      },
    ],
  });
  const script = `<script>var touched = 0; var touch = never_DoFSCommand = internal_DoFSCommand = function () { touched++; };</script>`;
  const movies = [
    embed('never', 'pushy.swf', { allowScriptAccess: 'never' }),
    embed('internal', 'pushy.swf', { allowNetworking: 'internal' }),
    embed('modern', CALLER, { allowScriptAccess: 'never', flashvars: 'ready=touch' }),
  ];
  await open(pageWith(script + movies.join('')), { 'pushy.swf': pushy });
  await loaded(page, 'never', 'internal', 'modern');
  const seen = await page.evaluate(() => [
    never.GetVariable('finished'),
    internal.GetVariable('finished'),
    never.getAttribute('id'),
    typeof modern.echo,
    typeof FABridge.pushy,
    touched,
  ]);
  expect(seen).toEqual(['yes', 'yes', 'never', 'undefined', 'undefined', 0]);
  expect(complaints).toEqual(Array(3).fill(expect.stringContaining('kept from scripting the page')));
});
