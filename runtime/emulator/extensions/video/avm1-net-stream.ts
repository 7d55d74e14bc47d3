// NetStream for ActionScript 1 and 2. Each instance holds one of Ruffle's, and forwards to stream-control.ts.
import type { Code } from '../../../swf/avm1/actions.js';
import {
  call,
  callMethod,
  get,
  GLOBAL,
  lambda,
  local,
  member,
  op,
  repeatWhile,
  run,
  THIS,
  type Value,
  when,
} from '../../../swf/avm1/script.js';
import { EXTERNAL, withExternalInterface } from '../../scripting/avm1-helper.js';
import { POLL_MILLISECONDS, STREAM_CALL } from './protocol.js';

/** The hidden member that leads to `{ id, owner, core, timer, attached }`. */
const LINK = '__afterflashStream';
const HIDDEN_FROM_LOOPS = 1;

const OWN_LINK = member(THIS, LINK);
const PROTOTYPE = get('ours');
const COMMAND = get('command');
const ARGUMENT = member(COMMAND, '1');

const is = (left: Value, right: Value): Code => op('StrictEquals', left, right);
const put = (object: Value, name: Value, value: Value): Code => op('SetMember', object, name, value);
const hide = (object: Value, name: string | null): Code =>
  run(callMethod(GLOBAL, 'ASSetPropFlags', object, name, HIDDEN_FROM_LOOPS));
const onCore = (link: Code, name: string, ...args: Value[]): Code =>
  run(callMethod(member(link, 'core'), name, ...args));
const ask = (link: Code, event: Value, value: Value = null): Code =>
  callMethod(
    get('external'),
    'call',
    STREAM_CALL,
    member(link, 'id'),
    event,
    value,
    member(link, 'core', 'time'),
  );
const send = (link: Code, event: Value, value: Value = null): Code => run(call('send', link, event, value));
const onCommand = (name: string, ...statements: Code[]): Code =>
  when(is(member(COMMAND, '0'), name), ...statements);
const callOwner = (link: Code, name: Value, info: Value): Code =>
  op('Pop', op('CallMethod', info, 1, member(link, 'owner'), name));

const FORWARDER = lambda((link, name) => [
  local('link', link),
  local('callback', name),
  op(
    'Return',
    lambda((info) => [callOwner(get('link'), get('callback'), info)]),
  ),
]);

const SEND = lambda((link, event, value) => [
  local('following', 'next'),
  when(is(event, 'poll'), local('following', 'poll')),
  local('command', ask(link, event, value)),
  repeatWhile(
    COMMAND,
    onCommand('play', onCore(link, 'play', ARGUMENT)),
    onCommand('pause', onCore(link, 'pause', true)),
    onCommand('resume', onCore(link, 'pause', false)),
    onCommand('seek', onCore(link, 'seek', ARGUMENT)),
    onCommand(
      'poll',
      run(call('stopTimer', member(link, 'timer'))),
      put(link, 'timer', undefined),
      when(
        ARGUMENT,
        put(link, 'timer', call('startTimer', get('send'), POLL_MILLISECONDS, link, 'poll', null)),
      ),
    ),
    onCommand(
      'forward',
      put(member(link, 'core'), ARGUMENT, callMethod(FORWARDER, undefined, link, ARGUMENT)),
    ),
    onCommand('status', callOwner(link, 'onStatus', ARGUMENT)),
    onCommand('callback', callOwner(link, ARGUMENT, member(COMMAND, '2'))),
    local('command', ask(link, get('following'))),
  ),
]);

const CONSTRUCTOR = lambda((connection) => [
  local('core', op('NewMethod', connection, 1, get('saved'), 'NetStream')),
  local('id', callMethod(get('external'), 'call', STREAM_CALL, 0, 'create')),
  put(THIS, LINK, op('InitObject', 'id', get('id'), 'owner', THIS, 'core', get('core'), 3)),
  hide(THIS, LINK),
  put(get('core'), LINK, OWN_LINK),
  put(
    get('core'),
    'onStatus',
    lambda((info) => [send(OWN_LINK, 'coreStatus', member(info, 'code'))]),
  ),
]);

const METHODS = {
  play: lambda((name) => [
    when(op('Equals2', name, null), op('Return', undefined)),
    // In Ruffle, only the sound of a stream that is attached to a clip follows `Sound.setVolume`.
    when(
      op('Not', member(OWN_LINK, 'attached')),
      run(callMethod(member(get('saved'), 'attachAudio'), 'call', get('_level0'), member(OWN_LINK, 'core'))),
    ),
    send(OWN_LINK, 'play', op('ToString', name)),
  ]),
  pause: lambda((paused) => [
    when(is(paused, undefined), send(OWN_LINK, 'togglePause'), op('Return', undefined)),
    when(paused, send(OWN_LINK, 'pause'), op('Return', undefined)),
    send(OWN_LINK, 'resume'),
  ]),
  seek: lambda((seconds) => [send(OWN_LINK, 'seek', op('ToString', seconds))]),
  close: lambda(() => [send(OWN_LINK, 'close')]),
  setBufferTime: lambda((seconds) => [
    onCore(OWN_LINK, 'setBufferTime', seconds),
    send(OWN_LINK, 'bufferTime', member(OWN_LINK, 'core', 'bufferTime')),
  ]),
};

const addGetter = (prototype: Code, name: string, value: Code): Code =>
  run(
    callMethod(
      prototype,
      'addProperty',
      name,
      lambda(() => [when(OWN_LINK, op('Return', value))]),
      null,
    ),
  );

/** Gives Ruffle's method its own stream in place of ours. */
const wrapAttach = (className: string, name: string, note: (link: Code) => Code[]): Code[] => [
  put(get('saved'), name, member(GLOBAL, className, 'prototype', name)),
  put(
    member(GLOBAL, className, 'prototype'),
    name,
    lambda((source) => [
      local('link', member(source, LINK)),
      local('stream', source),
      when(get('link'), local('stream', member(get('link'), 'core')), ...note(get('link'))),
      op('Return', callMethod(member(get('saved'), name), 'call', THIS, get('stream'))),
    ]),
  ),
];

const VIDEO_PROTOTYPE = member(GLOBAL, 'Video', 'prototype');

export const NET_STREAM_TAG = withExternalInterface(
  when(
    op('Not', member(GLOBAL, 'NetStream', LINK)),
    local('external', EXTERNAL),
    local('startTimer', member(GLOBAL, 'setInterval')),
    local('stopTimer', member(GLOBAL, 'clearInterval')),
    local('saved', op('InitObject', 'NetStream', member(GLOBAL, 'NetStream'), 1)),
    local('send', SEND),
    put(GLOBAL, 'NetStream', CONSTRUCTOR),
    put(member(GLOBAL, 'NetStream'), LINK, true),
    hide(member(GLOBAL, 'NetStream'), LINK),
    local('ours', member(GLOBAL, 'NetStream', 'prototype')),
    ...Object.entries(METHODS).map(([name, method]) => put(PROTOTYPE, name, method)),
    ...['time', 'bufferLength'].map((name) => addGetter(PROTOTYPE, name, ask(OWN_LINK, name))),
    ...['bufferTime', 'bytesLoaded', 'bytesTotal'].map((name) =>
      addGetter(PROTOTYPE, name, member(OWN_LINK, 'core', name)),
    ),
    hide(PROTOTYPE, null),
    put(PROTOTYPE, '__proto__', member(get('saved'), 'NetStream', 'prototype')),
    ...wrapAttach('Video', 'attachVideo', (link) => [put(THIS, LINK, link), hide(THIS, LINK)]),
    ...wrapAttach('MovieClip', 'attachAudio', (link) => [put(link, 'attached', true)]),
    ...['width', 'height'].map((name) => addGetter(VIDEO_PROTOTYPE, name, ask(OWN_LINK, name))),
    hide(VIDEO_PROTOTYPE, null),
  ),
);
