import { concatenate } from '../bytes.js';
import { failure } from '../diagnostics.js';
import { ByteReader } from './byte-reader.js';

export const TagCode = {
  End: 0,
  ShowFrame: 1,
  DefineButton: 7,
  SetBackgroundColor: 9,
  DoAction: 12,
  PlaceObject2: 26,
  DefineButton2: 34,
  DefineSprite: 39,
  ImportAssets: 57,
  DoInitAction: 59,
  FileAttributes: 69,
  PlaceObject3: 70,
  ImportAssets2: 71,
  DoAbcPlain: 72,
  DoAbc: 82,
  DefineBinaryData: 87,
} as const;

/** The tags that can hold ActionScript 1 or 2. */
export const AVM1_SCRIPT_TAGS: readonly number[] = [
  TagCode.DoAction,
  TagCode.DoInitAction,
  TagCode.DefineButton,
  TagCode.DefineButton2,
  TagCode.PlaceObject2,
  TagCode.PlaceObject3,
];

export interface Tag {
  code: number;
  body: Uint8Array;
}

export interface TagList {
  /** The whole tags, with the End tag if there is one. */
  tags: Tag[];
  /** The data ended inside a tag. */
  cutOff: boolean;
}

const LONG_LENGTH = 0x3f;

/** A tag takes two bytes in a movie and a hundred in memory, so the size limit alone is not enough. */
export const TAG_LIMIT = 2_000_000;

export function readTags(bytes: Uint8Array, limit = TAG_LIMIT): TagList {
  const reader = new ByteReader(bytes);
  const tags: Tag[] = [];
  while (reader.remaining >= 2) {
    const header = reader.u16();
    let length = header & LONG_LENGTH;
    if (length === LONG_LENGTH) length = reader.remaining >= 4 ? reader.u32() : Infinity;
    if (length > reader.remaining) return { tags, cutOff: true };
    if (tags.length >= limit)
      throw failure('too-large', `The movie has more than the limit of ${TAG_LIMIT} tags.`);
    const code = header >> 6;
    tags.push({ code, body: reader.take(length) });
    if (code === TagCode.End) return { tags, cutOff: false };
  }
  return { tags, cutOff: reader.remaining > 0 };
}

/** The main timeline's tags, each sprite followed by its own. The format allows no deeper nesting. */
export function* tagsWithSprites(tags: readonly Tag[]): Generator<Tag> {
  let left = TAG_LIMIT - tags.length;
  for (const tag of tags) {
    yield tag;
    if (tag.code !== TagCode.DefineSprite) continue;
    const own = readTags(tag.body.subarray(4), left).tags;
    left -= own.length;
    yield* own;
  }
}

export function writeTags(tags: readonly Tag[]): Uint8Array<ArrayBuffer> {
  return concatenate(
    tags.flatMap(({ code, body }) => {
      // Bitmap tags must use the long form whatever their length, so only empty tags take the short one.
      const header = new DataView(new ArrayBuffer(body.length > 0 ? 6 : 2));
      header.setUint16(0, (code << 6) | (body.length > 0 ? LONG_LENGTH : 0), true);
      if (body.length > 0) header.setUint32(2, body.length, true);
      return [new Uint8Array(header.buffer), body];
    }),
  );
}
