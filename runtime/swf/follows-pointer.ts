import { abcStrings } from './abc-strings.js';
import { actionStrings } from './action-strings.js';
import type { Swf } from './swf.js';
import { AVM1_SCRIPT_TAGS, tagsWithSprites } from './tags.js';

const AVM1_NAMES = /_[xy]mouse$|^(startDrag|onMouseMove)$/i;

/** What `loadBytes` loads cannot be seen from here. */
const AVM2_NAMES = /^(start(Touch)?Drag|mouse[XY]|(mouse|touch)Move|(MOUSE|TOUCH)_MOVE|loadBytes)$/;

const PUSH = 0x96;
const GET_VARIABLE = 0x1c;
const GET_MEMBER = 0x4e;
const GET_PROPERTY = 0x22;
const START_DRAG = 0x27;

/** The numbers of `_xmouse` and `_ymouse`, pushed as an integer, a float, a double and a string. */
const MOUSE_PROPERTY = /(07(14|15)000000|010000a[08]41|0600003[45]4000000000|00323[01]00)$/;

/** Obfuscators hide the real scripts in tags of these numbers. */
const OBFUSCATED_TAGS = [253, 255];

const hex = (bytes: Uint8Array): string =>
  [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('');

/** Both actions take their arguments from a push just before them, and have no name to search for. */
function hasPointerAction(body: Uint8Array): boolean {
  for (let at = body.indexOf(PUSH); at >= 0; at = body.indexOf(PUSH, at + 1)) {
    const end = at + 3 + (body[at + 1]! | (body[at + 2]! << 8));
    const next = body[end];
    if (next === START_DRAG) return true;
    if ((next === GET_VARIABLE || next === GET_MEMBER) && body[end + 1] === START_DRAG) return true;
    if (next === GET_PROPERTY && MOUSE_PROPERTY.test(hex(body.subarray(Math.max(at, end - 9), end))))
      return true;
  }
  return false;
}

/** Whether a movie's scripts could tell a drag from a click. In doubt, they could. */
export function followsPointer(swf: Pick<Swf, 'avm' | 'version' | 'tags'>): boolean {
  if (swf.avm === 2) {
    const names = [...abcStrings(swf)];
    const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
    return has(AVM2_NAMES) || (has(/^(stage|local)[XY]$/) && has(/^(mouseUp|MOUSE_UP)$/));
  }
  return (
    [...actionStrings(swf)].some((name) => AVM1_NAMES.test(name)) ||
    [...tagsWithSprites(swf.tags)].some(
      ({ code, body }) =>
        OBFUSCATED_TAGS.includes(code) || (AVM1_SCRIPT_TAGS.includes(code) && hasPointerAction(body)),
    )
  );
}
