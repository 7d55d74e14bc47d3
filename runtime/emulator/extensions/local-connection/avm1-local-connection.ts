// The ActionScript 1 and 2 side of protocol.ts. It wraps three methods of the class, and
// leaves messages within one player to Ruffle's own methods. It needs closures, and so version 6.
import { CALL, callbackOf } from './protocol.js';
import type { Code } from '../../../swf/avm1/actions.js';
import {
  array,
  call,
  callMethod,
  construct,
  forEachKey,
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
import { EXTERNAL, unpadded, withExternalInterface } from '../../scripting/avm1-helper.js';

const MAX_DEPTH = 64;

const PROTOTYPE = member(GLOBAL, 'LocalConnection', 'prototype');
const ARGUMENTS = get('arguments');
const KEY = get('key');
const INDEX = get('index');

const is = (left: Value, right: Value): Code => op('StrictEquals', left, right);
const not = (value: Value): Code => op('Not', value);
const hasType = (value: Value, type: string): Code => is(op('TypeOf', value), type);
const isA = (value: Value, name: string): Code => op('InstanceOf', value, member(GLOBAL, name));
const at = (object: Value, key: Value): Code => op('GetMember', object, key);
const give = (value: Value): Code => op('Return', value);
const padded = (text: Value): Code => op('StringAdd', '.', text);
const method = (object: string, name: string, ...args: Value[]): Code =>
  callMethod(get(object), name, ...args);
const callPage = (...args: Value[]): Code => method('external', 'call', CALL, ...args);
const callPlayer = (name: string, self: Value, args: Value): Code =>
  callMethod(get(name), 'apply', self, args);

/** A cycle becomes undefined. */
const PACK = lambda((value, ancestors) => [
  when(hasType(value, 'string'), give(padded(value))),
  when(hasType(value, 'function'), give(undefined)),
  when(hasType(value, 'movieclip'), give(undefined)),
  when(not(hasType(value, 'object')), give(value)),
  when(isA(value, 'Date'), give(array('date', callMethod(value, 'getTime')))),
  when(isA(value, 'XMLNode'), give(array('xml', padded(callMethod(value, 'toString'))))),
  local('index', member(ancestors, 'length')),
  when(is(INDEX, MAX_DEPTH), give(undefined)),
  repeatWhile(
    INDEX,
    local('index', op('Add2', INDEX, -1)),
    when(is(at(ancestors, INDEX), value), give(undefined)),
  ),
  run(callMethod(ancestors, 'push', value)),
  local('fields', array()),
  forEachKey(
    'key',
    value,
    when(
      not(hasType(at(value, KEY), 'function')),
      run(method('fields', 'unshift', padded(KEY), call('pack', at(value, KEY), ancestors))),
    ),
  ),
  run(callMethod(ancestors, 'pop')),
  when(
    isA(value, 'Array'),
    give(callMethod(array('array', member(value, 'length')), 'concat', get('fields'))),
  ),
  give(callMethod(array('object', 0), 'concat', get('fields'))),
]);

const UNPACK = lambda((packed) => [
  when(hasType(packed, 'string'), give(unpadded(packed))),
  when(not(hasType(packed, 'object')), give(packed)),
  when(is(at(packed, 0), 'date'), give(construct('Date', at(packed, 1)))),
  when(is(at(packed, 0), 'xml'), give(construct('XML', unpadded(at(packed, 1))))),
  when(is(at(packed, 0), 'amf'), give(undefined)),
  local('value', op('InitObject', 0)),
  when(is(at(packed, 0), 'array'), local('value', construct('Array', at(packed, 1)))),
  local('index', 2),
  repeatWhile(
    op('Less2', INDEX, member(packed, 'length')),
    op(
      'SetMember',
      get('value'),
      unpadded(at(packed, INDEX)),
      call('unpack', at(packed, op('Add2', INDEX, 1))),
    ),
    local('index', op('Add2', INDEX, 2)),
  ),
  give(get('value')),
]);

const CONNECT = lambda((name) => [
  local('result', callPlayer('playerConnect', THIS, ARGUMENTS)),
  when(not(get('result')), give(get('result'))),
  when(
    not(callPage('connect', get('port'), name)),
    run(callPlayer('playerClose', THIS, array())),
    give(false),
  ),
  op('SetMember', get('connected'), padded(name), THIS),
  give(true),
]);

const CLOSE = lambda(() => [
  forEachKey(
    'key',
    get('connected'),
    when(
      is(at(get('connected'), KEY), THIS),
      run(callPage('close', unpadded(KEY))),
      run(op('Delete', get('connected'), KEY)),
    ),
  ),
  give(callPlayer('playerClose', THIS, ARGUMENTS)),
]);

const asPlayerDoes = give(callPlayer('playerSend', THIS, ARGUMENTS));

const SEND = lambda((name, methodName) => [
  when(not(hasType(name, 'string')), asPlayerDoes),
  when(not(hasType(methodName, 'string')), asPlayerDoes),
  when(not(callPage('leavesPlayer', name, methodName)), asPlayerDoes),
  run(method('waiting', 'push', THIS)),
  run(
    callPage('send', get('port'), name, methodName, call('pack', method('arguments', 'slice', 2), array())),
  ),
  give(true),
]);

const STATUS = lambda((level) => [
  run(callMethod(method('waiting', 'shift'), 'onStatus', op('InitObject', 'level', level, 1))),
]);

/** The last step is a send within the player, so that the method runs when and as it does for any message. */
const RECEIVE = lambda((name, methodName, packed, otherDomain) => [
  local('receiver', at(get('connected'), padded(name))),
  when(
    hasType(otherDomain, 'string'),
    when(
      not(method('receiver', 'allowDomain', otherDomain)),
      when(not(method('receiver', 'allowInsecureDomain', otherDomain)), give(undefined)),
    ),
  ),
  local('values', callMethod(array(name, methodName), 'concat', call('unpack', packed))),
  run(callPlayer('playerSend', op('InitObject', 0), get('values'))),
]);

function addCallback(name: 'receive' | 'status', callback: Code): Code {
  const [before, after] = callbackOf('\n', name).split('\n');
  const fullName = op('StringAdd', op('StringAdd', before, get('port')), after);
  return run(method('external', 'addCallback', fullName, null, callback));
}

const MARK = '__afterflash';

/** Movies up to version 6 have one `_global`, and later ones another. Each is changed once. */
export const LOCAL_CONNECTION_TAG = withExternalInterface(
  when(
    not(member(PROTOTYPE, 'send', MARK)),
    local('external', EXTERNAL),
    local('port', callPage('open')),
    local('connected', op('InitObject', 0)),
    local('waiting', array()),
    local('pack', PACK),
    local('unpack', UNPACK),
    local('playerConnect', member(PROTOTYPE, 'connect')),
    local('playerClose', member(PROTOTYPE, 'close')),
    local('playerSend', member(PROTOTYPE, 'send')),
    op('SetMember', PROTOTYPE, 'connect', CONNECT),
    op('SetMember', PROTOTYPE, 'close', CLOSE),
    op('SetMember', PROTOTYPE, 'send', SEND),
    op('SetMember', member(PROTOTYPE, 'send'), MARK, true),
    addCallback('receive', RECEIVE),
    addCallback('status', STATUS),
  ),
);
