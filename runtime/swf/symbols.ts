import { ByteReader } from './byte-reader.js';
import { readTags, type Tag, TagCode } from './tags.js';

const EXPORT_ASSETS = 56;
const SYMBOL_CLASS = 76;
const SHAPE_TAGS = [2, 22, 32];
const HAS_CHARACTER = 0x02;
const BITMAP_FILL = 0x40;
const NO_BITMAP = 0xffff;

export function characterId({ body }: Tag): number {
  return new ByteReader(body).u16();
}

export function skipMatrix(reader: ByteReader): void {
  // An optional scale, an optional rotation, then the translation.
  for (let part = 0; part < 3; part++) if (part === 2 || reader.bits(1)) reader.bits(2 * reader.bits(5));
}

/** The bitmaps of a shape's first fills. */
function bitmapsOfShape({ body }: Tag): number[] {
  const reader = new ByteReader(body, 2);
  reader.bits(4 * reader.bits(5));
  const ids: number[] = [];
  for (let left = reader.u8(); left > 0 && reader.u8() & BITMAP_FILL; left--) {
    ids.push(reader.u16());
    skipMatrix(reader);
  }
  return ids.filter((id) => id !== NO_BITMAP);
}

/** Flex wraps an image in a sprite for 9-slice scaling, and then names the sprite alone. */
function wrappedBitmap(sprite: Tag, shapes: ReadonlyMap<number, Tag>): number | undefined {
  const placed = readTags(sprite.body.subarray(4)).tags.filter(
    ({ code, body }) => code === TagCode.PlaceObject2 && body[0]! & HAS_CHARACTER,
  );
  const shape = placed.length === 1 ? shapes.get(new ByteReader(placed[0]!.body, 3).u16()) : undefined;
  const bitmaps = new Set(shape && bitmapsOfShape(shape));
  return bitmaps.size === 1 ? [...bitmaps][0] : undefined;
}

/** Class and linkage names by character id. A damaged tag goes to `onDamage`, and the rest are still read. */
export function symbolNames(tags: readonly Tag[], onDamage: (error: unknown) => void): Map<number, string> {
  const names = new Map<number, string>();
  const shapes = new Map<number, Tag>();
  const readEach = (codes: readonly number[], read: (tag: Tag) => void): void => {
    for (const tag of tags.filter(({ code }) => codes.includes(code))) {
      try {
        read(tag);
      } catch (error) {
        onDamage(error);
      }
    }
  };
  for (const code of [EXPORT_ASSETS, SYMBOL_CLASS]) {
    readEach([code], ({ body }) => {
      const reader = new ByteReader(body);
      for (let left = reader.u16(); left > 0; left--) names.set(reader.u16(), reader.zeroTerminatedText());
    });
  }
  readEach(SHAPE_TAGS, (shape) => shapes.set(characterId(shape), shape));
  readEach([TagCode.DefineSprite], (sprite) => {
    const name = names.get(characterId(sprite));
    const bitmap = name ? wrappedBitmap(sprite, shapes) : undefined;
    if (bitmap !== undefined && !names.has(bitmap)) names.set(bitmap, name!);
  });
  return names;
}
