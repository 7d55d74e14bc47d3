// The script that runs before an ActionScript 1 or 2 movie. It offers a few callbacks, and runs only when they are
// called. Ruffle runs any action in a movie of any version, so this one script serves them all:
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/avm1/activation.rs.
// Checked by "the methods work on movies of version 4 to 8".
import { OWN_PREFIX } from '../../../bridge/external-interface.js';
import { CALL_FRAME, type Code, GOTO_AND_STOP } from '../../swf/avm1/actions.js';
import {
  call,
  callMethod,
  get,
  getUrl,
  GLOBAL,
  lambda,
  local,
  member,
  op,
  run,
  sequence,
  set,
  THIS,
  type Value,
  when,
} from '../../swf/avm1/script.js';
import { type Tag, TagCode } from '../../swf/tags.js';

/**
 * Ruffle, like Flash Player, passes "null" to a callback for a blank string. So text gets a one-character
 * prefix. See `into_avm1` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/external.rs.
 */
export function padded(text: string): string {
  return `.${text}`;
}

export const unpadded = (text: Code): Code => op('StringExtract', text, 2, -1);
const isUndefined = (value: Code): Code => op('StrictEquals', value, undefined);
const onTarget = (target: Code, action: Code): Code[] => [
  op('SetTarget2', target),
  action,
  op('SetTarget2', ''),
];

/** Without this, a path would be looked up in the setup movie's own timeline, which has gone. */
const FROM_MAIN_TIMELINE = op('SetTarget2', '_level0');

const ROOT = get('_level0');
const STAGE = member(GLOBAL, 'Stage');

/** Only text and numbers leave the movie, so that no cyclic object can reach the emulator's converter. */
const AS_TEXT = lambda((value) => [
  when(isUndefined(value), op('Return', null)),
  op('Return', op('ToString', value)),
]);
const returnText = (value: Code): Code => op('Return', callMethod(AS_TEXT, undefined, value));

const CALLBACKS = {
  getVariable: lambda((path) => [FROM_MAIN_TIMELINE, returnText(get(path))]),
  setVariable: lambda((path, text) => [FROM_MAIN_TIMELINE, set(path, unpadded(text))]),
  getProperty: lambda((target, index) => [returnText(op('GetProperty', target, index))]),
  setProperty: lambda((target, index, value) => [op('SetProperty', target, index, value)]),
  getLength: lambda((target) => [op('SetTarget2', target), returnText(call('getBytesTotal'))]),
  play: lambda((target) => onTarget(target, op('Play'))),
  stop: lambda((target) => onTarget(target, op('Stop'))),
  gotoFrame: lambda((frame) => [FROM_MAIN_TIMELINE, op(GOTO_AND_STOP, frame)]),
  callFrame: lambda((frame) => [FROM_MAIN_TIMELINE, op(CALL_FRAME, frame)]),
  loadMovie: lambda((level, url) => [getUrl(unpadded(url), level)]),
  // Whether the main timeline plays shows only in the player's own menu (see ../main-timeline.ts), which a movie may
  // have hidden or replaced.
  uncoverMenu: lambda(() => [
    op('SetMember', THIS, 'shown', member(STAGE, 'showMenu')),
    op('SetMember', STAGE, 'showMenu', true),
    op('SetMember', THIS, 'menu', undefined),
    when(
      op('StrictEquals', op('TypeOf', member(ROOT, 'menu', 'builtInItems')), 'object'),
      op('SetMember', THIS, 'menu', member(ROOT, 'menu')),
      op('SetMember', ROOT, 'menu', undefined),
    ),
  ]),
  coverMenu: lambda(() => [
    op('SetMember', STAGE, 'showMenu', member(THIS, 'shown')),
    when(member(THIS, 'menu'), op('SetMember', ROOT, 'menu', member(THIS, 'menu'))),
  ]),
};

export type HelperCallback = keyof typeof CALLBACKS;

const END_OF_SCRIPT = [0];
const NO_SPRITE = [0, 0];

/** For ASSetPropFlags. */
const HIDDEN_FROM_LOOPS = 1;
const NEEDS_VERSION_8 = 0x1000;

const setFlags = (object: Value, name: string, added: number, removed: number): Code =>
  run(callMethod(GLOBAL, 'ASSetPropFlags', object, name, added, removed));

export const EXTERNAL = member(GLOBAL, 'flash', 'external', 'ExternalInterface');

/**
 * An init action, because those run once and before all others. An older movie sees ExternalInterface only while it
 * runs: https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/avm1/property.rs has the flags.
 */
export function withExternalInterface(...statements: Code[]): Tag {
  const script = lambda(() => [
    setFlags(GLOBAL, 'flash', 0, NEEDS_VERSION_8),
    setFlags(EXTERNAL, 'addCallback', 0, NEEDS_VERSION_8),
    ...statements,
    setFlags(EXTERNAL, 'addCallback', NEEDS_VERSION_8, 0),
    setFlags(GLOBAL, 'flash', NEEDS_VERSION_8, 0),
  ]);
  const body = sequence(NO_SPRITE, run(callMethod(script, undefined)), END_OF_SCRIPT);
  return { code: TagCode.DoInitAction, body: new Uint8Array(body) };
}

export const HELPER_TAG = withExternalInterface(
  local('state', op('InitObject', 0)),
  ...Object.entries(CALLBACKS).map(([name, method]) =>
    run(callMethod(EXTERNAL, 'addCallback', OWN_PREFIX + name, get('state'), method)),
  ),
);

const HELD_VARIABLE = '__afterflashHeld';

/** For a main timeline's first frame: carries out `play=false`, once, and before a `play()` of the movie's own. */
export function holdingTag(): Tag {
  const hide = lambda(() => [setFlags(ROOT, HELD_VARIABLE, HIDDEN_FROM_LOOPS, 0)]);
  const script = when(
    op('Not', op('StrictEquals', get(HELD_VARIABLE), 'yes')),
    set(HELD_VARIABLE, 'yes'),
    run(callMethod(hide, undefined)),
    op('Stop'),
  );
  return { code: TagCode.DoAction, body: new Uint8Array(sequence(script, END_OF_SCRIPT)) };
}
