// Writes an FLV around the limits of https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/streams.rs.
// Checked by "an MP4 plays, pauses, seeks and ends" and "sound alone plays and seeks".
import {
  audioCodecOf,
  type FlvTag,
  isKeyframe,
  isPicture,
  TagKind,
  VideoCodec,
  videoCodecOf,
} from '../../../flv/flv.js';

export const AAC = 10;

/** The second byte of an H.264 or AAC tag. */
export const Packet = { config: 0, data: 1, end: 2 } as const;

export const H264_KEYFRAME = 0x10 | VideoCodec.h264;
export const H264_INTERFRAME = 0x20 | VideoCodec.h264;
const H264_HEADER_LENGTH = 5;

/** Units of filler data, which frame-decoder.ts knows by their lengths: no real picture is as short. */
export const IDLE_PICTURE = [0, 0, 0, 1, 12];
/** Its last byte is the number of the decoder's last pictures that are not to show. */
export const FLUSH_PICTURE = [0, 0, 0, 2, 12, 0];

/** Ruffle shows a decoded picture only when it submits another, so a long pause gets one that is idle. */
export const MAX_PICTURE_DELAY = 100;

/**
 * Ruffle forgets the AAC configuration whenever the sound stops, and looks five sound tags ahead before it starts
 * again. So one of every five is the configuration.
 */
const AAC_PACKETS_A_CONFIG = 4;

/** Ruffle seeks only to keyframes, so sound alone gets empty ones. */
const SEEK_POINT_SPACING = 250;

const MAX_CALLBACKS = 64;
/** Forwarding these would replace what our script needs of Ruffle's stream. */
const OWN_MEMBERS = /^(onStatus|play|pause|seek|time|__.*|)$/i;

const MAX_LATE_PICTURES = 4;

const IDR_UNIT = 5;

const AAC_LOW_COMPLEXITY = 2;
const AAC_HIGH_EFFICIENCY = [5, 29];
/** Indexes of 48,000 and 7,350 Hz. */
const [FIRST_AAC_RATE, LAST_AAC_RATE] = [3, 12];

/**
 * The part of an AAC configuration that Ruffle decodes: low complexity, in mono or stereo. High-efficiency AAC holds
 * such a stream, without its highest notes. Undefined for any other kind.
 */
export function basicAacConfig([first = 0, second = 0]: Uint8Array): number[] | undefined {
  const type = first >> 3;
  const rate = ((first & 7) << 1) | (second >> 7);
  const channels = (second >> 3) & 15;
  const known = type === AAC_LOW_COMPLEXITY || AAC_HIGH_EFFICIENCY.includes(type);
  if (!known || rate < FIRST_AAC_RATE || rate > LAST_AAC_RATE || channels < 1 || channels > 2)
    return undefined;
  return [(AAC_LOW_COMPLEXITY << 3) | (first & 7), second & 0xf8];
}

const isH264 = (tag: FlvTag): boolean => isPicture(tag) && videoCodecOf(tag) === VideoCodec.h264;

function videoTag(milliseconds: number, frame: number, packet: number, units: number[] = []): FlvTag {
  return { kind: TagKind.video, milliseconds, data: new Uint8Array([frame, packet, 0, 0, 0, ...units]) };
}

/** Turns a file's tags into those that Ruffle needs, and notes where it can seek. */
export class CoreFlv {
  #hasPictures: boolean;
  /** In seconds. */
  readonly keyframes: number[] = [];
  readonly callbacks: string[] = [];
  milliseconds = 0;
  #aacConfig?: Uint8Array;
  #aacPackets = 0;
  #unitLengthBytes = 4;
  /** When the last H.264 picture was, until another tag has made Ruffle show it. */
  #unshownAt?: number;
  /** When the latest H.264 pictures are due. In an FLV, that may be after the times of their tags. */
  #dueTimes: number[] = [];
  #nextSeekPoint = 0;

  constructor(hasPictures: boolean) {
    this.#hasPictures = hasPictures;
  }

  rewrite(tag: FlvTag): FlvTag[] {
    const { kind, milliseconds, data } = tag;
    const tags: FlvTag[] = [];
    if (this.#unshownAt !== undefined && milliseconds > this.#unshownAt + MAX_PICTURE_DELAY) {
      tags.push(videoTag(this.#unshownAt + MAX_PICTURE_DELAY, H264_INTERFRAME, Packet.data, IDLE_PICTURE));
      this.#unshownAt = milliseconds;
    }
    if (kind === TagKind.audio && data.length > 1) tags.push(...this.#sound(tag));
    else if (isPicture(tag)) tags.push(this.#picture(tag));
    else if (kind === TagKind.script) return [...tags, this.#script(tag)];
    else return tags;
    this.milliseconds = Math.max(this.milliseconds, milliseconds);
    return tags;
  }

  /** Tags that flush the decoder's last pictures, and a keyframe at which Ruffle shows them. */
  ending(): FlvTag[] {
    if (this.#dueTimes.length === 0) return [];
    // Flash Player ended an FLV at its last tag, without the reordered pictures that were due later: see
    // https://github.com/ruffle-rs/ruffle/tree/v0.6.0/tests/tests/swfs/visual/video/h264. One picture always shows.
    const late = this.#dueTimes.slice(1).filter((due) => due > this.milliseconds).length;
    return [
      videoTag(this.milliseconds, H264_INTERFRAME, Packet.data, [...FLUSH_PICTURE.slice(0, -1), late]),
      videoTag(this.milliseconds + MAX_PICTURE_DELAY, H264_KEYFRAME, Packet.data, IDLE_PICTURE),
    ];
  }

  #script(tag: FlvTag): FlvTag {
    const [, high = 0, low = 0] = tag.data;
    const name = new TextDecoder().decode(tag.data.subarray(3, 3 + high * 256 + low));
    if (this.callbacks.length < MAX_CALLBACKS && !OWN_MEMBERS.test(name) && !this.callbacks.includes(name))
      this.callbacks.push(name);
    return tag;
  }

  #sound(tag: FlvTag): FlvTag[] {
    const { milliseconds, data } = tag;
    const isAac = audioCodecOf(tag) === AAC;
    if (isAac && data[1] === Packet.config) {
      const config = data.subarray(2);
      this.#aacConfig = new Uint8Array([data[0]!, Packet.config, ...(basicAacConfig(config) ?? config)]);
      this.#aacPackets = 0;
      return [];
    }
    const tags: FlvTag[] = [];
    if (!this.#hasPictures && milliseconds >= this.#nextSeekPoint) {
      tags.push(videoTag(milliseconds, H264_KEYFRAME, Packet.end));
      this.keyframes.push(milliseconds / 1000);
      this.#nextSeekPoint = milliseconds + SEEK_POINT_SPACING;
    }
    if (isAac && this.#aacConfig && this.#aacPackets++ % AAC_PACKETS_A_CONFIG === 0)
      tags.push({ ...tag, data: this.#aacConfig });
    return [...tags, tag];
  }

  #picture(tag: FlvTag): FlvTag {
    const { milliseconds, data } = tag;
    this.#hasPictures = true;
    if (isH264(tag)) {
      if (data[1] === Packet.config) this.#unitLengthBytes = ((data[H264_HEADER_LENGTH + 4] ?? 3) & 3) + 1;
      if (data[1] !== Packet.data) return tag;
      const offset = ((data[2]! << 24) | (data[3]! << 16) | (data[4]! << 8)) >> 8;
      this.#dueTimes = [...this.#dueTimes.slice(-MAX_LATE_PICTURES), milliseconds + offset];
      this.#unshownAt = milliseconds;
      // Ruffle's decoder can start only at an IDR picture, whatever the file calls a keyframe.
      data[0] = this.#isIdr(data) ? H264_KEYFRAME : H264_INTERFRAME;
    }
    if (isKeyframe(tag)) this.keyframes.push(milliseconds / 1000);
    return tag;
  }

  #isIdr(data: Uint8Array): boolean {
    for (let at = H264_HEADER_LENGTH; at + this.#unitLengthBytes < data.length;) {
      let length = 0;
      for (const byte of data.subarray(at, (at += this.#unitLengthBytes))) length = length * 256 + byte;
      if ((data[at]! & 31) === IDR_UNIT) return true;
      at += length;
    }
    return false;
  }
}
