// Flash ran an init action after the clips before it had been placed. Ruffle runs it while it preloads the movie: see
// `do_init_action` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/display_object/movie_clip.rs. So a class
// that MTASC compiled from `var video = _root.video_mc` finds nothing, as in neolao's players.
// Checked by "a class finds a clip that was placed before it".
import { ByteReader } from '../../../swf/byte-reader.js';
import { holdsText } from '../../../swf/find-bytes.js';
import type { Swf } from '../../../swf/swf.js';
import { type Tag, TagCode } from '../../../swf/tags.js';
import { changingMovies } from '../extension.js';

const Action = {
  GetVariable: 0x1c,
  Pop: 0x17,
  GetTime: 0x34,
  GetMember: 0x4e,
  ConstantPool: 0x88,
  DefineFunction2: 0x8e,
  Push: 0x96,
  DefineFunction: 0x9b,
} as const;

const FIRST_ACTION_WITH_DATA = 0x80;
const SPRITE_ID_LENGTH = 2;
const HAS_NAME = 0x20;
const HAS_CLIP_DEPTH_OR_ACTIONS = 0xc0;

/** The length of a pushed value by its type. Type 0 is a string, and 8 and 9 are constants. */
const PUSHED_LENGTHS = [0, 4, 0, 0, 1, 1, 8, 4];

function lastPushed(data: ByteReader, constants: readonly string[]): string | undefined {
  let text: string | undefined;
  while (data.remaining > 0) {
    const type = data.u8();
    if (type === 0) text = data.zeroTerminatedText();
    else if (type >= 8) text = constants[type === 8 ? data.u8() : data.u16()];
    else text = void data.take(PUSHED_LENGTHS[type]!);
  }
  return text;
}

/** The variables and members that a script reads outside its functions. */
function namesRead({ body }: Tag): Set<string> {
  const reader = new ByteReader(body, SPRITE_ID_LENGTH);
  const names = new Set<string>();
  const constants: string[] = [];
  let pushed: string | undefined;
  while (reader.remaining > 0) {
    const action = reader.u8();
    const data = new ByteReader(reader.take(action >= FIRST_ACTION_WITH_DATA ? reader.u16() : 0));
    if (pushed && (action === Action.GetMember || action === Action.GetVariable)) names.add(pushed);
    pushed = action === Action.Push ? lastPushed(data, constants) : undefined;
    if (action === Action.ConstantPool) {
      constants.length = 0;
      for (let left = data.u16(); left > 0; left--) constants.push(data.zeroTerminatedText());
    } else if (action === Action.DefineFunction || action === Action.DefineFunction2) {
      reader.take(new ByteReader(data.bytes.subarray(-2)).u16());
    }
  }
  return names;
}

function readsClipOf(script: Tag, placements: readonly Tag[]): boolean {
  try {
    return [...namesRead(script)].some((name) =>
      placements.some(({ body }) => holdsText(body.subarray(-name.length - 1), `${name}\0`)),
    );
  } catch {
    // An obfuscated script cannot be read from start to end. It is left as it is.
    return false;
  }
}

/** The init actions of the first frame that should wait for its clips, if nothing needs them sooner. */
function lateInitActions({ tags }: Swf): Tag[] {
  const frame = tags.slice(0, tags.findIndex(({ code }) => code === TagCode.ShowFrame) + 1);
  const placements: Tag[] = [];
  for (const [index, tag] of frame.entries()) {
    const { code, body } = tag;
    if (code === TagCode.DoAction) break;
    // Such a tag ends with the clip's name.
    if (code === TagCode.PlaceObject2 && (body[0]! & (HAS_NAME | HAS_CLIP_DEPTH_OR_ACTIONS)) === HAS_NAME)
      placements.push(tag);
    if (code !== TagCode.DoInitAction || placements.length === 0 || !readsClipOf(tag, placements)) continue;
    // Those that follow may extend its class.
    const late = frame.slice(index).filter((each) => each.code === TagCode.DoInitAction);
    const isNeededSooner = late.some(
      (each) => each.body.length < SPRITE_ID_LENGTH || holdsText(each.body, 'registerClass'),
    );
    return isNeededSooner ? [] : late;
  }
  return [];
}

function makeFrameActions(swf: Swf): void {
  const view = new DataView(swf.body.buffer);
  for (const tag of lateInitActions(swf)) {
    const before = swf.tags[swf.tags.indexOf(tag) - 1]!.body;
    const header = before.byteOffset + before.length;
    view.setUint16(header, (TagCode.DoAction << 6) | (view.getUint16(header, true) & 0x3f), true);
    // Two actions that do nothing, in place of the sprite's number.
    tag.body.set([Action.GetTime, Action.Pop]);
  }
}

export const initActions = changingMovies('init-actions', () => ({
  prepare: (swf, role) =>
    role === 'embedded' && swf.avm === 1 && lateInitActions(swf).length > 0
      ? { edit: makeFrameActions }
      : undefined,
}));
