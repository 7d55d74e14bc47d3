import {
  audioCodecOf,
  FlvReader,
  type FlvTag,
  isKeyframe,
  metadataNumber,
  pictureSize,
  TagKind,
  VideoCodec,
  videoCodecOf,
} from '../../../flv/flv.js';
import { AAC } from './core-flv.js';
import { cutOffFailure, unplayable } from './failures.js';
import type { Media, MediaFile } from './media-file.js';
import { type AmfEntries, type DecoderSetup, isMetadata, metadataTag } from './metadata.js';

/** The flags in an FLV's header are often wrong, so this much of it is read to learn what it holds. */
const OPENING_MILLISECONDS = 500;

/** Room for the tags that are added: the metadata, and those of CoreFlv for H.264 and AAC. */
const GROWTH_BYTES = 256;
const GROWTH_BYTES_A_SECOND = 500;

async function* batchesOf({ body, signal }: MediaFile): AsyncGenerator<FlvTag[]> {
  const reader = body.getReader();
  const flv = new FlvReader();
  for (let piece = await reader.read(); piece.value; piece = await reader.read()) yield flv.read(piece.value);
  if (flv.cutOff && !signal.aborted) throw cutOffFailure();
}

/** Adds to the metadata what Ruffle needs and an early encoder left out. The movie sees no duration that is made up. */
function withDecoderSetup(opening: FlvTag[], setup: DecoderSetup): FlvTag[] {
  const missing: AmfEntries = Object.entries(setup).filter(([name]) => !metadataNumber(opening, name));
  const original = opening.find(isMetadata);
  if (missing.length === 0 && original === opening[0]) return opening;
  const hidden: AmfEntries = missing.flatMap(([name]) =>
    /duration|framerate/.test(name) ? [[name, undefined]] : [],
  );
  return [metadataTag([...missing, ...hidden], original), ...opening.filter((tag) => tag !== original)];
}

export async function openFlv(file: MediaFile, length: number | undefined): Promise<Media> {
  const batches = batchesOf(file);
  let opening: FlvTag[] = [];
  let failed: { error: unknown } | undefined;
  const span = (): number => (opening.at(-1)?.milliseconds ?? 0) - (opening[0]?.milliseconds ?? 0);
  try {
    while (span() < OPENING_MILLISECONDS) {
      const batch = await batches.next();
      if (batch.done) break;
      opening = opening.concat(batch.value);
    }
  } catch (error) {
    failed = { error };
  }
  const keyframe = opening.find(isKeyframe);
  const sound = opening.find(({ kind, data }) => kind === TagKind.audio && data.length > 1);
  if (!keyframe && !sound && span() < OPENING_MILLISECONDS)
    throw unplayable('The file holds no picture or sound.');
  const { width, height } = keyframe ? pictureSize(keyframe, opening) : { width: 0, height: 0 };
  const videocodecid = keyframe ? videoCodecOf(keyframe) : 0;
  const grows = videocodecid === VideoCodec.h264 || (sound && audioCodecOf(sound) === AAC);
  const growth = grows ? (metadataNumber(opening, 'duration') ?? 0) * GROWTH_BYTES_A_SECOND : 0;

  async function* tags(): AsyncGenerator<FlvTag[]> {
    yield keyframe
      ? withDecoderSetup(opening, { width, height, videocodecid, framerate: 30, duration: 1 })
      : opening;
    opening = [];
    if (failed) throw failed.error;
    yield* batches;
  }
  return {
    width,
    height,
    hasPictures: keyframe !== undefined,
    isH264: videocodecid === VideoCodec.h264,
    hasSound: sound !== undefined,
    expectedBytes: length && length + Math.min(Math.ceil(growth), length) + GROWTH_BYTES,
    tags: tags(),
  };
}
