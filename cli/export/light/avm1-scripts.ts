// The layouts are those of the SWF File Format Specification, version 19.
import { ByteReader } from '../../../runtime/swf/byte-reader.js';
import type { Swf } from '../../../runtime/swf/swf.js';
import { TagCode, tagsWithSprites } from '../../../runtime/swf/tags.js';

/** One script of ActionScript 1 or 2, and what sets it off. */
export interface Script {
  trigger: 'time' | 'pointer' | 'pointer-move' | 'key';
  /** The codes of its actions, those in its functions included. */
  actions: Set<number>;
}

const PLACE = {
  character: 0x02,
  matrix: 0x04,
  colours: 0x08,
  ratio: 0x10,
  name: 0x20,
  mask: 0x40,
  events: 0x80,
};
const PLACE_3 = { filters: 0x01, blend: 0x02, cache: 0x04, className: 0x08, visible: 0x20, background: 0x40 };
const EVENTS = { mouseMove: 0x8, key: 0xc0, keyPress: 0x20000, pointer: 0x1fc30 };
const BUTTON_KEY = 0xfe00;

function actionsOf(code: Uint8Array): Set<number> {
  const actions = new Set<number>();
  for (const reader = new ByteReader(code); reader.remaining > 0;) {
    const action = reader.u8();
    actions.add(action);
    if (action >= 0x80) reader.take(reader.u16());
  }
  return actions;
}

function skipFilter(reader: ByteReader): void {
  const kind = reader.u8();
  const isGradient = kind === 4 || kind === 7;
  if (isGradient) reader.take(reader.u8() * 5 + 19);
  else if (kind === 5) reader.take(reader.u8() * reader.u8() * 4 + 13);
  else reader.take({ 0: 23, 1: 9, 2: 15, 3: 27, 6: 80 }[kind] ?? Infinity);
}

/** Reads a PlaceObject2 or PlaceObject3 up to its clip events. */
function skipPlacement(reader: ByteReader, code: number): void {
  const flags = reader.u8();
  const more = code === TagCode.PlaceObject3 ? reader.u8() : 0;
  reader.u16();
  if (more & PLACE_3.className) reader.zeroTerminatedText();
  if (flags & PLACE.character) reader.u16();
  if (flags & PLACE.matrix) {
    for (let part = 0; part < 2; part++) if (reader.bits(1)) reader.bits(2 * reader.bits(5));
    reader.bits(2 * reader.bits(5));
    reader.align();
  }
  if (flags & PLACE.colours) reader.bits(4 * (reader.bits(1) + reader.bits(1)) * reader.bits(4));
  reader.align();
  if (flags & PLACE.ratio) reader.u16();
  if (flags & PLACE.name) reader.zeroTerminatedText();
  if (flags & PLACE.mask) reader.u16();
  if (more & PLACE_3.filters) for (let left = reader.u8(); left > 0; left--) skipFilter(reader);
  for (const flag of [PLACE_3.blend, PLACE_3.cache, PLACE_3.visible]) if (more & flag) reader.u8();
  if (more & PLACE_3.background) reader.u32();
}

function* clipEvents(reader: ByteReader, version: number): Generator<Script> {
  const readEvents = (): number => (version >= 6 ? reader.u32() : reader.u16());
  reader.u16();
  readEvents();
  for (let events; reader.remaining > 4 && (events = readEvents());) {
    const code = reader.take(reader.u32());
    const actions = actionsOf(events & EVENTS.keyPress ? code.subarray(1) : code);
    if (events & (EVENTS.key | EVENTS.keyPress)) yield { trigger: 'key', actions };
    else if (events & EVENTS.mouseMove) yield { trigger: 'pointer-move', actions };
    else yield { trigger: events & ~EVENTS.pointer ? 'time' : 'pointer', actions };
  }
}

function* buttonEvents(body: Uint8Array): Generator<Script> {
  const reader = new ByteReader(body, 3);
  const offset = reader.u16();
  if (offset === 0) return;
  reader.position += offset - 2;
  for (let length = 1; length > 0;) {
    length = reader.u16();
    const trigger = reader.u16() & BUTTON_KEY ? 'key' : 'pointer';
    yield { trigger, actions: actionsOf(reader.take(length ? length - 4 : reader.remaining)) };
  }
}

/** Throws a `broken-movie` failure at a script that cannot be read, as an obfuscator writes them. */
export function* scriptsOf({ tags, version }: Pick<Swf, 'tags' | 'version'>): Generator<Script> {
  for (const { code, body } of tagsWithSprites(tags)) {
    if (code === TagCode.DoAction) yield { trigger: 'time', actions: actionsOf(body) };
    if (code === TagCode.DoInitAction) yield { trigger: 'time', actions: actionsOf(body.subarray(2)) };
    if (code === TagCode.DefineButton2) yield* buttonEvents(body);
    if ((code === TagCode.PlaceObject2 || code === TagCode.PlaceObject3) && body[0]! & PLACE.events) {
      const reader = new ByteReader(body);
      skipPlacement(reader, code);
      yield* clipEvents(reader, version);
    }
  }
}
