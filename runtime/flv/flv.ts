import { concatenate } from '../bytes.js';
import { failure } from '../diagnostics.js';
import { ByteReader } from '../swf/byte-reader.js';

export const TagKind = { audio: 8, video: 9, script: 18 } as const;
export const VideoCodec = { sorenson: 2, screen: 3, vp6: 4, vp6Alpha: 5, screen2: 6, h264: 7 } as const;

export interface FlvTag {
  kind: number;
  milliseconds: number;
  data: Uint8Array;
}

export interface Size {
  width: number;
  height: number;
}

export const FILE_HEADER = [0x46, 0x4c, 0x56, 1, 5, 0, 0, 0, 9, 0, 0, 0, 0];
const TAG_HEADER_LENGTH = 11;
const TAG_TRAILER_LENGTH = 4;
const KEYFRAME = 1;
const COMMAND_FRAME = 5;
const SORENSON_SIZES = [
  [352, 288],
  [176, 144],
  [128, 96],
  [320, 240],
  [160, 120],
] as const;

const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);
const ascii = (text: string): number[] => [...text].map((character) => character.charCodeAt(0));
const bigEndian = (value: number, length: number): number[] =>
  [24, 16, 8, 0].slice(-length).map((shift) => (value >>> shift) & 255);

export const isFlv = (start: Uint8Array): boolean =>
  ascii('FLV').every((byte, index) => start[index] === byte);
export const isPicture = ({ kind, data }: FlvTag): boolean =>
  kind === TagKind.video && data.length > 1 && data[0]! >> 4 !== COMMAND_FRAME;
export const isKeyframe = (tag: FlvTag): boolean => isPicture(tag) && tag.data[0]! >> 4 === KEYFRAME;
export const videoCodecOf = ({ data }: FlvTag): number => data[0]! & 15;
export const audioCodecOf = ({ data }: FlvTag): number => data[0]! >> 4;

/** Splits an FLV into tags as it arrives. */
export class FlvReader {
  #rest: Uint8Array = new Uint8Array();
  /** The bytes before the next tag. Undefined until the file's header has been read. */
  #skip?: number;

  /** Whether what has arrived ends inside a tag. */
  get cutOff(): boolean {
    return this.#rest.length > (this.#skip ?? 0);
  }

  /** Returns the tags that this piece completes. */
  read(piece: Uint8Array): FlvTag[] {
    const bytes = (this.#rest = concatenate([this.#rest, piece]));
    const view = viewOf(bytes);
    const tags: FlvTag[] = [];
    if (this.#skip === undefined && bytes.length < FILE_HEADER.length) return tags;
    this.#skip ??= view.getUint32(5) + TAG_TRAILER_LENGTH;
    let read = 0;
    for (let at = this.#skip; at + TAG_HEADER_LENGTH <= bytes.length; at = read + this.#skip) {
      const end = at + TAG_HEADER_LENGTH + (view.getUint32(at) & 0xffffff);
      if (end > bytes.length) break;
      const milliseconds = (view.getUint32(at + 4) >>> 8) + bytes[at + 7]! * 2 ** 24;
      tags.push({ kind: bytes[at]! & 31, milliseconds, data: bytes.subarray(at + TAG_HEADER_LENGTH, end) });
      read = end;
      this.#skip = TAG_TRAILER_LENGTH;
    }
    this.#rest = bytes.subarray(read);
    return tags;
  }
}

export function writeTag({ kind, milliseconds, data }: FlvTag): Uint8Array {
  const header = [
    kind,
    ...bigEndian(data.length, 3),
    ...bigEndian(milliseconds, 3),
    milliseconds >>> 24,
    0,
    0,
    0,
  ];
  return concatenate([header, data, bigEndian(TAG_HEADER_LENGTH + data.length, 4)]);
}

/** A name and the marker of a number, as AMF writes them. */
const numberKey = (name: string): number[] => [...bigEndian(name.length, 2), ...ascii(name), 0];

/** The start of a file: its header, and metadata of these numbers. */
export function writeFileStart(metadata: Record<string, number>): Uint8Array {
  const entries = Object.entries(metadata).flatMap(([name, value]) => {
    const number = new Uint8Array(8);
    viewOf(number).setFloat64(0, value);
    return [numberKey(name), number];
  });
  const data = concatenate([[2, 0, 10, ...ascii('onMetaData'), 3], ...entries, [0, 0, 9]]);
  return concatenate([FILE_HEADER, writeTag({ kind: TagKind.script, milliseconds: 0, data })]);
}

/** A positive number of the metadata, if the encoder wrote it. */
export function metadataNumber(tags: readonly FlvTag[], name: string): number | undefined {
  const key = numberKey(name);
  for (const { data } of tags.filter(({ kind }) => kind === TagKind.script)) {
    const at = data.findIndex((_, start) => key.every((byte, index) => data[start + index] === byte));
    const value =
      at >= 0 && at + key.length + 8 <= data.length ? viewOf(data).getFloat64(at + key.length) : 0;
    if (value > 0 && Number.isFinite(value)) return value;
  }
  return undefined;
}

function sorensonSize(picture: Uint8Array): Size {
  const reader = new ByteReader(picture);
  // The start code, the version and the picture's number.
  reader.bits(30);
  const code = reader.bits(3);
  const [width, height] =
    code < 2 ? [reader.bits(8 << code), reader.bits(8 << code)] : (SORENSON_SIZES[code - 2] ?? [0, 0]);
  return { width, height };
}

function vp6Size(crop: number, frame: Uint8Array): Size {
  const hasSecondOffset = (frame[0]! & 1) === 1 || (frame[1]! & 6) === 0;
  const [rows = 0, columns = 0] = frame.subarray(hasSecondOffset ? 4 : 2);
  return { width: columns * 16 - (crop >> 4), height: rows * 16 - (crop & 15) };
}

/** Read from a keyframe, because early encoders wrote no metadata. Throws a failure for a codec that nothing plays. */
export function pictureSize(keyframe: FlvTag, tags: readonly FlvTag[]): Size {
  const { data } = keyframe;
  const codec = videoCodecOf(keyframe);
  if (codec === VideoCodec.sorenson) return sorensonSize(data.subarray(1));
  if (codec === VideoCodec.vp6) return vp6Size(data[1]!, data.subarray(2));
  if (codec === VideoCodec.vp6Alpha) return vp6Size(data[1]!, data.subarray(5));
  if (codec === VideoCodec.screen || codec === VideoCodec.screen2)
    return { width: viewOf(data).getUint16(1) & 0xfff, height: viewOf(data).getUint16(3) & 0xfff };
  // The size of a Video object that was given none.
  if (codec === VideoCodec.h264)
    return { width: metadataNumber(tags, 'width') ?? 320, height: metadataNumber(tags, 'height') ?? 240 };
  throw failure('broken-file', `Its video codec, number ${codec}, is none that Flash had.`);
}
