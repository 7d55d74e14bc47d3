import { concatenate } from '../bytes.js';
import { failure } from '../diagnostics.js';
import { alphaMask, losslessPixels, type Pixels, standardJpeg } from './bitmaps.js';
import { ByteReader } from './byte-reader.js';
import { characterId } from './symbols.js';
import { readTags, type Tag, TagCode } from './tags.js';

/** The file that an asset, or a part of it, becomes. `ending` is its extension, with the dot. */
export type AssetFile = { ending: string } & ({ bytes: Uint8Array } | { pixels: Pixels });

export interface Asset {
  /** Its character id. For a stream, that of its sprite, or 0 on the main timeline. */
  id: number;
  kind: 'image' | 'sound' | 'stream' | 'data' | 'font';
  /** Its own, which is better than its symbol's. */
  name?: string;
  /** Decodes it, only now. Throws a failure if it is damaged, too large or in a format that we do not save. */
  files(): Iterable<AssetFile>;
}

const DEFINE_BITS = 6;
const JPEG_TABLES = 8;
const DEFINE_SOUND = 14;
const SOUND_STREAM_HEADS = [18, 45];
const SOUND_STREAM_BLOCK = 19;
const DEFINE_BITS_LOSSLESS = 20;
const DEFINE_BITS_JPEG_2 = 21;
const DEFINE_BITS_JPEG_3 = 35;
const DEFINE_BITS_LOSSLESS_2 = 36;
const DEFINE_BITS_JPEG_4 = 90;

const MP3 = 2;
const SOUND_FORMATS: Record<number, string> = { 0: 'PCM', 1: 'ADPCM', 3: 'PCM', 11: 'Speex' };

const SIGNATURES: [ending: string, start: RegExp][] = [
  ['.swf', /^[FCZ]WS/],
  ['.png', /^\x89PNG/],
  ['.gif', /^GIF8[79]a/],
  ['.jpg', /^\xff\xd8\xff/],
  ['.mp3', /^(ID3|\xff[\xfa\xfb\xf2\xf3\xe2\xe3])/],
  ['.flv', /^FLV/],
  ['.xml', /^(\xef\xbb\xbf)?\s*<\?xml/],
];

function endingOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? '.bin';
}

/** Since SWF 8, the JPEG tags may hold a PNG or a GIF instead. */
function* imageFiles({ code, body }: Tag, tables: Uint8Array | undefined): Generator<AssetFile> {
  const reader = new ByteReader(body, 2);
  const hasAlpha = code === DEFINE_BITS_JPEG_3 || code === DEFINE_BITS_JPEG_4;
  const length = hasAlpha ? reader.u32() : reader.remaining;
  if (code === DEFINE_BITS_JPEG_4) reader.u16();
  const data = reader.take(length);
  const ending = endingOf(data);
  if (ending === '.png' || ending === '.gif') {
    yield { ending, bytes: data };
    return;
  }
  const jpeg = standardJpeg(code === DEFINE_BITS && tables ? concatenate([tables, data]) : data);
  yield { ending: '.jpg', bytes: jpeg.bytes };
  if (reader.remaining > 0)
    yield { ending: '.alpha.png', pixels: alphaMask(reader.take(reader.remaining), jpeg) };
}

function mp3Of(formatByte: number | undefined, parts: Uint8Array[]): AssetFile[] {
  if (formatByte === undefined) throw failure('broken-movie', 'The sound has no header.');
  if (formatByte >> 4 === MP3) return [{ ending: '.mp3', bytes: concatenate(parts) }];
  const format = SOUND_FORMATS[formatByte >> 4] ?? 'Nellymoser';
  throw failure('unsupported-sound', `The sound is ${format}, and only MP3 sounds are saved.`);
}

/** The sound that runs along a timeline, a block in each frame. */
function streamOf(id: number, tags: readonly Tag[]): Asset[] {
  const head = tags.find(({ code }) => SOUND_STREAM_HEADS.includes(code));
  const blocks = tags.filter(({ code, body }) => code === SOUND_STREAM_BLOCK && body.length > 4);
  if (!head || blocks.length === 0) return [];
  const files = (): AssetFile[] =>
    mp3Of(
      head.body[1],
      blocks.map(({ body }) => body.subarray(4)),
    );
  return [{ id, kind: 'stream', files }];
}

function assetsOfTag(tag: Tag, tables: Uint8Array | undefined): Asset[] {
  const { code, body } = tag;
  const one = (kind: Asset['kind'], files: Asset['files']): Asset[] => [
    { id: characterId(tag), kind, files },
  ];
  switch (code) {
    case DEFINE_BITS:
    case DEFINE_BITS_JPEG_2:
    case DEFINE_BITS_JPEG_3:
    case DEFINE_BITS_JPEG_4:
      return one('image', () => imageFiles(tag, tables));
    case DEFINE_BITS_LOSSLESS:
    case DEFINE_BITS_LOSSLESS_2:
      return one('image', () => [
        { ending: '.png', pixels: losslessPixels(body, code === DEFINE_BITS_LOSSLESS_2) },
      ]);
    case DEFINE_SOUND:
      return one('sound', () => mp3Of(body[2], [body.subarray(9)]));
    case TagCode.DefineBinaryData:
      return one('data', () => [{ ending: endingOf(body.subarray(6)), bytes: body.subarray(6) }]);
    case TagCode.DefineSprite:
      return streamOf(characterId(tag), readTags(body.subarray(4)).tags);
    default:
      return [];
  }
}

/** The images, sounds and binary data that a movie embeds, in order. */
export function assetsOf(tags: readonly Tag[]): Asset[] {
  const tables = tags.find(({ code }) => code === JPEG_TABLES)?.body;
  const defined = tags.filter(({ body }) => body.length >= 2).flatMap((tag) => assetsOfTag(tag, tables));
  return [...defined, ...streamOf(0, tags)];
}
