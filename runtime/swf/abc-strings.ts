import { ByteReader } from './byte-reader.js';
import type { Swf } from './swf.js';
import { type Tag, TagCode } from './tags.js';

function readStringPool({ code, body }: Tag, strings: Set<string>): void {
  const reader = new ByteReader(body);
  if (code === TagCode.DoAbc) {
    reader.u32();
    reader.zeroTerminatedText();
  }
  reader.u32();
  // Each pool's count includes an entry 0 that is not stored.
  const readPool = (readEntry: () => unknown): void => {
    for (let left = reader.variableU32() - 1; left > 0; left--) readEntry();
  };
  readPool(() => reader.variableU32());
  readPool(() => reader.variableU32());
  readPool(() => reader.take(8));
  readPool(() => strings.add(reader.text(reader.variableU32())));
}

/** Every name and literal in a movie's ActionScript 3. Throws a `broken-movie` failure at a damaged pool. */
export function abcStrings(swf: Pick<Swf, 'tags'>): Set<string> {
  const strings = new Set<string>();
  for (const tag of swf.tags) {
    if (tag.code === TagCode.DoAbc || tag.code === TagCode.DoAbcPlain) readStringPool(tag, strings);
  }
  return strings;
}
