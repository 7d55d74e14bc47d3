// The script that Afterflash puts before an ActionScript 1 or 2 movie's own. It offers a few callbacks, and runs only
// when they are called. Ruffle runs any action in a movie of any version, so this one script serves them all.
import { FIRST_FRAME_COMMAND, OWN_PREFIX } from '../../../bridge/external-interface.js';
import { CALL_FRAME, type Code, GOTO_AND_STOP } from '../../swf/avm1/actions.js';
import {
  callMethod,
  get,
  getUrl,
  GLOBAL,
  lambda,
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

/** Ruffle, like Flash Player, hands a callback "null" for a blank string. So text comes behind one spare character. */
export function padded(text: string): string {
  return `.${text}`;
}

const unpadded = (text: Code): Code => op('StringExtract', text, 2, -1);
const isUndefined = (value: Code): Code => op('StrictEquals', value, undefined);
const onTarget = (target: Code, action: Code): Code[] => [
  op('SetTarget2', target),
  action,
  op('SetTarget2', ''),
];

const ROOT = get('_level0');
const STAGE = member(GLOBAL, 'Stage');

/** Only text and numbers leave the movie, so that no cyclic object can reach the emulator's converter. */
const AS_TEXT = lambda((value) => [
  when(isUndefined(value), op('Return', null)),
  op('Return', op('ToString', value)),
]);
const returnText = (value: Code): Code => op('Return', callMethod(AS_TEXT, undefined, value));

const CALLBACKS = {
  getVariable: lambda((path) => [returnText(get(path))]),
  setVariable: lambda((path, text) => [set(path, unpadded(text))]),
  getProperty: lambda((target, index) => [returnText(op('GetProperty', target, index))]),
  setProperty: lambda((target, index, value) => [op('SetProperty', target, index, value)]),
  play: lambda((target) => onTarget(target, op('Play'))),
  stop: lambda((target) => onTarget(target, op('Stop'))),
  gotoFrame: lambda((frame) => [op(GOTO_AND_STOP, frame)]),
  callFrame: lambda((frame) => [op(CALL_FRAME, frame)]),
  loadMovie: lambda((level, url) => [getUrl(unpadded(url), level)]),
  // Whether the main timeline plays shows only in the player's own menu, which a movie may have hidden or replaced.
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

/** For ASSetPropFlags. */
const HIDDEN_FROM_LOOPS = 1;
const NEEDS_VERSION_8 = 0x1000;

const setFlags = (object: Value, name: string, added: number, removed: number): Code =>
  run(callMethod(GLOBAL, 'ASSetPropFlags', object, name, added, removed));

const EXTERNAL = member(GLOBAL, 'flash', 'external', 'ExternalInterface');

/** An older movie sees ExternalInterface only for this moment, and never while a script of its own runs. */
const REGISTER = lambda((state) => [
  setFlags(GLOBAL, 'flash', 0, NEEDS_VERSION_8),
  setFlags(EXTERNAL, 'addCallback', 0, NEEDS_VERSION_8),
  ...Object.entries(CALLBACKS).map(([name, method]) =>
    run(callMethod(EXTERNAL, 'addCallback', OWN_PREFIX + name, state, method)),
  ),
  setFlags(EXTERNAL, 'addCallback', NEEDS_VERSION_8, 0),
  setFlags(GLOBAL, 'flash', NEEDS_VERSION_8, 0),
]);

const END_OF_SCRIPT = [0];
const NO_SPRITE = [0, 0];

/** An init action, because those run once and before all others. */
export const HELPER_TAG: Tag = {
  code: TagCode.DoInitAction,
  body: new Uint8Array(
    sequence(NO_SPRITE, run(callMethod(REGISTER, undefined, op('InitObject', 0))), END_OF_SCRIPT),
  ),
};

/** The hidden variable by which a clip tells which timeline it plays. */
export const TIMELINE_VARIABLE = '__afterflashTimeline';

const TARGET_PROPERTY = 11;

function frameAction(script: Code): Tag {
  return { code: TagCode.DoAction, body: new Uint8Array(sequence(script, END_OF_SCRIPT)) };
}

function marking(mark: string, version: number): Code {
  // Version 4 has no `this`, but inside a function a clip's own path leads to it.
  const hide = lambda((self) => {
    const clip = version >= 5 ? self : get(op('GetProperty', '', TARGET_PROPERTY));
    return [setFlags(clip, TIMELINE_VARIABLE, HIDDEN_FROM_LOOPS, 0)];
  });
  return sequence(set(TIMELINE_VARIABLE, mark), run(callMethod(hide, undefined, get('this'))));
}

/** For a clip's first frame: sets that variable. */
export function clipMark(mark: string, version: number): Tag {
  return frameAction(marking(mark, version));
}

/**
 * For a main timeline's first frame. It also tells the page that the frame has come, which in a large movie is some
 * ticks after the start, and carries out `play=false`.
 */
export function mainMark(mark: string, version: number, held: boolean): Tag {
  return frameAction(
    when(
      op('Not', op('StrictEquals', get(TIMELINE_VARIABLE), mark)),
      marking(mark, version),
      held ? op('Stop') : [],
      getUrl(`FSCommand:${FIRST_FRAME_COMMAND}`, mark),
    ),
  );
}
