import { concatenate } from '../bytes.js';
import { failure } from '../diagnostics.js';
import { ByteReader } from './byte-reader.js';
import { decompressBody, HEADER_LENGTH } from './decompress.js';
import { readTags, type Tag, TagCode, writeTags } from './tags.js';

export interface Swf {
  signature: 'FWS' | 'CWS' | 'ZWS';
  version: number;
  /** The stage, in pixels. */
  width: number;
  height: number;
  frameRate: number;
  frameCount: number;
  avm: 1 | 2;
  /** `#rrggbb`. */
  background?: string;
  /** The file is cut off or damaged before its end. `tags` has those that are whole. */
  truncated: boolean;
  /** The decompressed length, as the header has it. */
  declaredLength: number;
  /** All that follows the eight-byte header, decompressed. `tags` and `frameHeader` are views of it. */
  body: Uint8Array;
  tags: readonly Tag[];
  /** The stage rectangle, frame rate and frame count as stored. */
  frameHeader: Uint8Array;
}

const TWIPS_A_PIXEL = 20;
const ACTIONSCRIPT_3_FLAG = 0x08;

export function signatureOf(bytes: Uint8Array): Swf['signature'] | undefined {
  const signature = String.fromCharCode(...bytes.subarray(0, 3));
  return signature === 'FWS' || signature === 'CWS' || signature === 'ZWS' ? signature : undefined;
}

function backgroundOf(tags: readonly Tag[]): string | undefined {
  const colour = tags.find(({ code, body }) => code === TagCode.SetBackgroundColor && body.length >= 3)?.body;
  return (
    colour && `#${[...colour.subarray(0, 3)].map((value) => value.toString(16).padStart(2, '0')).join('')}`
  );
}

/** Rejects with a `broken-movie` or `too-large` failure, which names no file. */
export async function readSwf(bytes: Uint8Array): Promise<Swf> {
  const signature = signatureOf(bytes);
  if (!signature) throw failure('broken-movie', 'This is not a Flash movie: it has no SWF signature.');
  const header = new ByteReader(bytes, 3);
  const version = header.u8();
  const declaredLength = header.u32();
  const bodyLength = Math.max(declaredLength - HEADER_LENGTH, 0);
  const body = await decompressBody(bytes, signature, bodyLength);

  const reader = new ByteReader(body);
  const bits = reader.bits(5);
  const extent = (): number => (-reader.signedBits(bits) + reader.signedBits(bits)) / TWIPS_A_PIXEL;
  const width = extent();
  const height = extent();
  const frameRate = reader.u16() / 256;
  const frameCount = reader.u16();
  const { tags, cutOff } = readTags(body.subarray(reader.position));
  const attributes = tags[0]?.code === TagCode.FileAttributes ? (tags[0].body[0] ?? 0) : 0;
  const ended = tags.at(-1)?.code === TagCode.End;
  return {
    signature,
    version,
    width,
    height,
    frameRate,
    frameCount,
    avm: attributes & ACTIONSCRIPT_3_FLAG ? 2 : 1,
    background: backgroundOf(tags),
    truncated: !ended && (cutOff || body.length < bodyLength),
    declaredLength,
    body,
    tags,
    frameHeader: body.subarray(0, reader.position),
  };
}

/** An uncompressed movie. */
export function writeSwf(swf: Pick<Swf, 'version' | 'frameHeader' | 'tags'>): Uint8Array<ArrayBuffer> {
  const bytes = concatenate([
    [0x46, 0x57, 0x53, swf.version, 0, 0, 0, 0],
    swf.frameHeader,
    writeTags(swf.tags),
  ]);
  new DataView(bytes.buffer).setUint32(4, bytes.length, true);
  return bytes;
}
