import { messageOf } from '../../../runtime/diagnostics.js';
import { abcStrings } from '../../../runtime/swf/abc-strings.js';
import { actionStrings } from '../../../runtime/swf/action-strings.js';
import { ByteReader } from '../../../runtime/swf/byte-reader.js';
import { clickTagsIn } from '../../../runtime/swf/click-tags.js';
import { followsPointer } from '../../../runtime/swf/follows-pointer.js';
import type { Swf } from '../../../runtime/swf/swf.js';
import { type Tag, TagCode, tagsWithSprites } from '../../../runtime/swf/tags.js';
import { hasButton } from '../../survey/buttons.js';
import { type Script, scriptsOf } from './avm1-scripts.js';
import { Doubt } from './doubt.js';

/** What a movie's bytes say that it may do. Playing it shows whether it does. */
export interface Traits {
  /** Its code names random numbers or the date. */
  namesChance: boolean;
  namesPointer: boolean;
  /** Its scripts can count or keep time, so it may act differently after many loops or a long pause. */
  counts: boolean;
  /** It sets its own scale mode. */
  laysItselfOut: boolean;
  hasButton: boolean;
  /** It has no button, text field, event or function, so nothing in it could take input. */
  isInert: boolean;
  /** In frames. */
  longestTimeline: number;
  clickTags: string[];
}

const DEFINE_EDIT_TEXT = 37;
/** DefineSound and SoundStreamBlock. */
const SOUND_TAGS = [14, 19];
/** Obfuscators hide the real scripts in tags of these numbers. */
const OBFUSCATED_TAGS = [253, 255];
const READ_ONLY = 0x08;

const RANDOM_NUMBER = 0x30;
/** Add, Subtract, GetTime, Add2, Increment and Decrement. */
const COUNTING_ACTIONS = [0x0a, 0x0b, 0x34, 0x47, 0x50, 0x51];

/** GetProperty, which can read the pointer's place, StartDrag, DefineFunction2 and DefineFunction. */
const INPUT_ACTIONS = [0x22, 0x27, 0x8e, 0x9b];
const INPUT_TAGS: number[] = [TagCode.DefineButton, TagCode.DefineButton2, DEFINE_EDIT_TEXT];

/** Names that rule a recording out. No trial could press every key, or make a second visit. */
const RULED_OUT: [names: RegExp, reason: string][] = [
  [/^(Key|onKey(Down|Up)|KeyboardEvent|key(Down|Up))$/, 'It listens to the keyboard.'],
  [/^(onMouseWheel|mouseWheel|MOUSE_WHEEL)$/, 'It listens to the mouse wheel.'],
  [/^(doubleClick|DOUBLE_CLICK)$/, 'It listens for a double click.'],
  [/^(input|INPUT)$/, 'It may have a field to type in.'],
  [/^SharedObject$/, 'It saves data between visits.'],
  [/^LocalConnection$/, 'It talks to other movies.'],
  [
    /^(XMLSocket|Socket|Camera|Microphone|FileReference)$/,
    'It uses a socket, a device or the visitor’s files.',
  ],
  [/^loadBytes$/, 'It unpacks a movie that cannot be examined.'],
];

function isInputField({ code, body }: Tag): boolean {
  if (code !== DEFINE_EDIT_TEXT) return false;
  const reader = new ByteReader(body, 2);
  reader.bits(4 * reader.bits(5));
  return !(reader.u8() & READ_ONLY);
}

function readScripts(swf: Swf, tags: readonly Tag[]): Script[] {
  try {
    if (tags.some(isInputField)) throw new Doubt('It has a field to type in.');
    return swf.avm === 1 ? [...scriptsOf(swf)] : [];
  } catch (error) {
    throw error instanceof Doubt ? error : new Doubt(`Its scripts cannot be examined. ${messageOf(error)}`);
  }
}

/** Throws a `Doubt` if the bytes alone rule a recording out. */
export function traitsOf(swf: Swf): Traits {
  const tags = [...tagsWithSprites(swf.tags)];
  const names = [...(swf.avm === 2 ? abcStrings(swf) : actionStrings(swf))];
  // Before version 7, letter case does not matter.
  const has = ({ source }: RegExp): boolean => {
    const pattern = new RegExp(source, swf.version < 7 ? 'i' : '');
    return names.some((name) => pattern.test(name));
  };
  if (swf.truncated) throw new Doubt('Its file is cut off.');
  if (tags.some(({ code }) => OBFUSCATED_TAGS.includes(code))) throw new Doubt('Its scripts are obfuscated.');
  if (tags.some(({ code }) => SOUND_TAGS.includes(code))) throw new Doubt('It has sound.');
  const scripts = readScripts(swf, tags);
  if (scripts.some(({ trigger }) => trigger === 'key')) throw new Doubt('It listens to the keyboard.');
  for (const [pattern, reason] of RULED_OUT) if (has(pattern)) throw new Doubt(reason);

  const timed = scripts.filter(({ trigger }) => trigger === 'time');
  const sprites = tags.filter(({ code, body }) => code === TagCode.DefineSprite && body.length >= 4);
  return {
    namesChance: has(/^(random|Date)$/) || scripts.some(({ actions }) => actions.has(RANDOM_NUMBER)),
    namesPointer: followsPointer(swf) || scripts.some(({ trigger }) => trigger === 'pointer-move'),
    counts:
      (swf.avm === 2 && names.length > 0) ||
      has(/^set(Interval|Timeout)$/) ||
      timed.some(({ actions }) => COUNTING_ACTIONS.some((action) => actions.has(action))),
    laysItselfOut: has(/^scaleMode$|^FSCommand:allowscale$/),
    hasButton: hasButton(swf, names),
    isInert:
      swf.avm === 1 &&
      !followsPointer(swf) &&
      !has(/^createTextField$/) &&
      !tags.some(({ code }) => INPUT_TAGS.includes(code)) &&
      scripts.every(
        ({ trigger, actions }) => trigger === 'time' && !INPUT_ACTIONS.some((it) => actions.has(it)),
      ),
    longestTimeline: sprites.reduce(
      (most, { body }) => Math.max(most, new ByteReader(body, 2).u16()),
      swf.frameCount,
    ),
    clickTags: clickTagsIn(names),
  };
}

/** The traits of a movie together with one that it loads. */
export function combined(one: Traits, other: Traits): Traits {
  return {
    namesChance: one.namesChance || other.namesChance,
    namesPointer: one.namesPointer || other.namesPointer,
    counts: one.counts || other.counts,
    laysItselfOut: one.laysItselfOut || other.laysItselfOut,
    isInert: one.isInert && other.isInert,
    hasButton: one.hasButton || other.hasButton,
    longestTimeline: Math.max(one.longestTimeline, other.longestTimeline),
    clickTags: [...new Set([...one.clickTags, ...other.clickTags])],
  };
}
