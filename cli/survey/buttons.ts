import { ByteReader } from '../../runtime/swf/byte-reader.js';
import type { Swf } from '../../runtime/swf/swf.js';
import { type Tag, TagCode, tagsWithSprites } from '../../runtime/swf/tags.js';

const MOUSE_HANDLER = /^(on(Release|Press|MouseDown|MouseUp)|click|CLICK|mouse(Down|Up)|MOUSE_(DOWN|UP))$/;

// The flags of PlaceObject2, PlaceObject3 and CLIPEVENTFLAGS in the SWF File Format Specification, version 19.
const PLACE = {
  character: 0x02,
  matrix: 0x04,
  colours: 0x08,
  ratio: 0x10,
  name: 0x20,
  mask: 0x40,
  events: 0x80,
};
const MOUSE_DOWN_OR_UP = 0x0030;
const PRESS_OR_RELEASE = 0x0c00;

function skipMatrix(reader: ByteReader): void {
  for (let part = 0; part < 2; part++) if (reader.bits(1)) reader.bits(2 * reader.bits(5));
  reader.bits(2 * reader.bits(5));
  reader.align();
}

function skipColourTransform(reader: ByteReader): void {
  const parts = reader.bits(1) + reader.bits(1);
  reader.bits(4 * parts * reader.bits(4));
  reader.align();
}

/** Whether a placed clip has `on (release)` or the like, whose names are not among the movie's strings. */
function hasClickEvent({ code, body }: Tag): boolean {
  if (code !== TagCode.PlaceObject2 && code !== TagCode.PlaceObject3) return false;
  const flags = body[0] ?? 0;
  if (!(flags & PLACE.events)) return false;
  // Its events lie behind a list of filters. A wrong "yes" only leaves the movie as it is.
  if (code === TagCode.PlaceObject3) return true;
  const reader = new ByteReader(body, 3);
  if (flags & PLACE.character) reader.u16();
  if (flags & PLACE.matrix) skipMatrix(reader);
  if (flags & PLACE.colours) skipColourTransform(reader);
  if (flags & PLACE.ratio) reader.u16();
  if (flags & PLACE.name) reader.zeroTerminatedText();
  if (flags & PLACE.mask) reader.u16();
  reader.u16();
  return (reader.u16() & (MOUSE_DOWN_OR_UP | PRESS_OR_RELEASE)) !== 0;
}

/** Whether anything in a movie can answer a click. `strings` are those of its code. */
export function hasButton(swf: Swf, strings: Iterable<string>): boolean {
  for (const text of strings) if (MOUSE_HANDLER.test(text)) return true;
  try {
    for (const tag of tagsWithSprites(swf.tags)) {
      if (tag.code === TagCode.DefineButton || tag.code === TagCode.DefineButton2 || hasClickEvent(tag))
        return true;
    }
    return false;
  } catch {
    // Obfuscators write tags that cannot be read, and such movies still play.
    return true;
  }
}
