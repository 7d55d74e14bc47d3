import { ByteReader } from './byte-reader.js';
import type { Swf } from './swf.js';
import { type Tag, TagCode } from './tags.js';

export function isAbcTag({ code }: Tag): boolean {
  return code === TagCode.DoAbc || code === TagCode.DoAbcPlain;
}

/** Each pool's count includes an entry 0 that is not stored. */
export function readPool<T>(reader: ByteReader, readEntry: () => T): T[] {
  const entries = [];
  for (let left = reader.variableU32() - 1; left > 0; left--) entries.push(readEntry());
  return entries;
}

/** Reads a DoABC tag's body up to the end of its strings. Throws a `broken-movie` failure at a damaged pool. */
export function readStringPool(reader: ByteReader, code: number): string[] {
  if (code === TagCode.DoAbc) {
    reader.u32();
    reader.zeroTerminatedText();
  }
  reader.u32();
  readPool(reader, () => reader.variableU32());
  readPool(reader, () => reader.variableU32());
  readPool(reader, () => reader.take(8));
  return readPool(reader, () => reader.text(reader.variableU32()));
}

/** Every name and literal in the ActionScript 3 of a movie, as far as it can be read. */
export function abcStrings(swf: Pick<Swf, 'tags'>): Set<string> {
  const strings = new Set<string>();
  for (const { code, body } of swf.tags.filter(isAbcTag)) {
    try {
      for (const text of readStringPool(new ByteReader(body), code)) strings.add(text);
    } catch {
      // Obfuscators add such tags where they never run. The emulator reports one that does.
    }
  }
  return strings;
}
