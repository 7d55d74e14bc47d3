import {
  addCallback,
  array,
  avm1Movie,
  callMethod,
  callPage,
  construct,
  get,
  getUrl,
  lambda,
  member,
  op,
  run,
  set,
} from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { embed, loaded, page as pageWith } from './pages.js';

const TALKER = '/movies/talker/talker.swf';

const join = (...parts) => parts.reduce((text, part) => op('Add2', text, part));
const connection = get('connection');
const on = (name, handler) => op('SetMember', connection, name, handler);
const send = (...args) => run(callMethod(connection, 'send', ...args));
const movie = (version, ...actions) => avm1Movie({ version, frames: [{ actions }] });
const create = set('connection', op([0x40], 0, 'LocalConnection'));

const log = (...parts) => run(callPage('log', join('two ', ...parts)));
const actionScript2 = movie(
  8,
  create,
  on(
    'hello',
    lambda((text) => [log('heard ', text)]),
  ),
  on(
    'onStatus',
    lambda((info) => [log(member(info, 'level'))]),
  ),
  on(
    'values',
    lambda((value) => [
      log(
        'got ',
        member(value, 'list', 'length'),
        ':',
        callMethod(member(value, 'list'), 'join', '|'),
        ' ',
        callMethod(member(value, 'when'), 'getTime'),
        ' ',
        member(value, 'point', 'x'),
      ),
    ]),
  ),
  on(
    'allowDomain',
    lambda((domain) => [log('asked about ', domain), op('Return', get('open'))]),
  ),
  run(callMethod(connection, 'connect', '_two')),
  // The receiver comes later in the page, and has not started yet.
  send('Three', 'hello', 'first'),
  addCallback(
    'talk',
    lambda((to, method, text) => [send(to, method, text)]),
  ),
  addCallback(
    'take',
    lambda((name) => [op('Return', callMethod(construct('LocalConnection'), 'connect', name))]),
  ),
  addCallback(
    'sendValues',
    lambda((to) => [
      set('sent', op('InitObject', 'list', array(1, '', null), 'when', construct('Date', 5000), 2)),
      op('SetMember', get('sent'), 'point', op('InitObject', 'x', 3, 'cycle', get('sent'), 2)),
      send(to, 'values', get('sent')),
    ]),
  ),
);

/** Answers each `hello` with one to the ActionScript 3 movie. */
const echo = (version, name) =>
  movie(
    version,
    create,
    on(
      'hello',
      lambda((text) => [send('three', 'hello', join(`${name} says `, text))]),
    ),
    run(callMethod(connection, 'connect', name)),
    send('three', 'hello', `${name} is here`),
  );

test('movies talk through LocalConnection', async ({ page, open, site, complaints }) => {
  test.slow();
  site.headers = { 'access-control-allow-origin': '*' };
  const otherHost = site.url(TALKER).replace('127.0.0.1', 'localhost');
  const body = [
    '<script>var lines = []; function log(line) { lines.push(line); }</script>',
    embed('two', 'two.swf'),
    embed('three', TALKER, { flashvars: 'listen=three' }),
    embed('far', otherHost, { flashvars: 'listen=far', allowScriptAccess: 'always' }),
  ];
  await open(pageWith(body.join('')), {
    'two.swf': actionScript2,
    'frame.html': pageWith(embed('shell', 'shell.swf')),
    'shell.swf': movie(8, getUrl('child.swf', '_level1')),
    'child.swf': echo(6, 'child'),
    'inner.swf': echo(8, 'inner'),
  });
  await loaded(page, 'two', 'three', 'far');
  const after = async (action, ...expected) => {
    await page.evaluate(action);
    await expect.poll(() => page.evaluate(() => [...lines].sort())).toEqual(expected.sort());
    await page.evaluate(() => (lines.length = 0));
  };

  await after(() => {}, 'three heard first', 'two status');
  await after(() => three.talk('_two', 'hello', 'é中'), 'two heard é中', 'three status');
  await after(() => two.sendValues('three'), 'three got 3:1|| 5000 3', 'two status');
  await after(() => three.sendValues('_two'), 'two got 3:1||null 5000 3', 'three status');
  await after(() => two.talk('three', 'missing', ''), 'three asyncError', 'two status');
  await after(() => three.talk('three', 'hello', 'itself'), 'three heard itself', 'three status');
  await after(() => (two.talk('nobody', 'a', ''), three.talk('nobody', 'a', '')), 'two error', 'three error');

  await test.step('a name has one owner', async () => {
    const taken = () => [three.take('_two'), two.take('three'), far.take('three'), three.className()];
    expect(await page.evaluate(taken)).toEqual([2082, false, 0, 'flash.net::LocalConnection']);
  });

  await test.step('another domain needs its prefix, and the leave of the receiver', async () => {
    await after(() => three.talk('far', 'hello', 'no prefix'), 'three error');
    await after(() => three.talk('localhost:far', 'hello', 'refused'), 'three status');
    await after(
      () => (far.allow('127.0.0.1'), three.talk('localhost:far', 'hello', 'allowed')),
      'three status',
      'far heard allowed',
    );
    const asked = ['two asked about localhost', 'far status'];
    await after(() => far.talk('_two', 'hello', 'refused'), ...asked);
    await after(
      () => (two.SetVariable('open', 'yes'), far.talk('_two', 'hello', 'allowed')),
      ...asked,
      'two heard allowed',
    );
  });

  await test.step('loaded movies and frames take part', async () => {
    await after(() => three.load('inner.swf'), 'three heard inner is here');
    await after(() => two.talk('inner', 'hello', 'hi'), 'three heard inner says hi', 'two status');
    const addFrame = () =>
      document.body.insertAdjacentHTML('beforeend', '<iframe src="frame.html"></iframe>');
    await after(addFrame, 'three heard child is here');
    await after(() => two.talk('child', 'hello', 'hi'), 'three heard child says hi', 'two status');
  });

  await test.step('a name is free again once it is closed, or its movie has gone', async () => {
    await after(() => (document.querySelector('iframe').remove(), two.talk('child', 'a', '')), 'two error');
    await after(() => (three.hangUp(), two.talk('three', 'a', '')), 'two error');
    await page.evaluate(() => two.remove());
    await expect.poll(() => page.evaluate(() => three.take('_two'))).toBe(0);
  });
  expect(complaints).toEqual([]);
});
