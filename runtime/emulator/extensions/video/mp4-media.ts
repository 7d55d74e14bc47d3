// Ruffle plays H.264 and AAC, but only from an FLV. This repacks MP4, F4V, M4V, M4A and MOV, without decoding them.
import {
  CustomSource,
  EncodedPacketSink,
  Input,
  type InputAudioTrack,
  type InputVideoTrack,
  MP4,
  QTFF,
  ReadableStreamSource,
} from 'mediabunny';
import { concatenate } from '../../../bytes.js';
import { type Failure, messageOf } from '../../../diagnostics.js';
import { type FlvTag, TagKind, VideoCodec } from '../../../flv/flv.js';
import { basicAacConfig, H264_KEYFRAME, Packet } from './core-flv.js';
import { cutOffFailure, unplayable, unsupported } from './failures.js';
import { FileRanges } from './file-ranges.js';
import { lengthOf, type Media, type MediaFile } from './media-file.js';
import { type AmfEntries, type AmfValue, type DecoderSetup, metadataTag } from './metadata.js';
import { interleave, pictureTags, soundTags } from './mp4-tags.js';

/** Ruffle keeps all of a file in its memory, and until the download ends we keep it too. */
const MAX_FILE_BYTES = 512 * 1024 * 1024;

/** An FLV spends more bytes on each picture and packet of sound than an MP4 does. */
const GROWTH_BYTES_A_SECOND = 2500;

const MAX_LAST_PICTURE_SECONDS = 2;

const PICTURES_FOR_FRAME_RATE = 10;

/** The first byte of a sound tag: the codec, and 44 kHz in 16-bit stereo, which the stream itself corrects. */
const SOUND_FORMATS = { aac: 0xaf, mp3: 0x2f };

interface Track {
  /** As Flash gave it. */
  metadata: AmfEntries;
  config: FlvTag[];
  tags: AsyncGenerator<FlvTag>;
}

function bytesOf(description: AllowSharedBufferSource = new Uint8Array()): Uint8Array {
  return ArrayBuffer.isView(description)
    ? new Uint8Array(description.buffer, description.byteOffset, description.byteLength)
    : new Uint8Array(description);
}

/** Some players seek only if the metadata lists these. */
async function seekPointsOf(track: InputVideoTrack): Promise<AmfValue[]> {
  const sink = new EncodedPacketSink(track);
  const options = { metadataOnly: true };
  const points: AmfValue[] = [];
  for (let key = await sink.getFirstKeyPacket(options); key; key = await sink.getNextKeyPacket(key, options))
    points.push({ time: Math.max(key.timestamp, 0), offset: 0 });
  return points;
}

async function openPictures(
  track: InputVideoTrack,
  duration: number,
): Promise<Track & { setup: DecoderSetup }> {
  if ((await track.getCodec()) !== 'avc')
    throw unsupported('Its pictures are not H.264. Convert it to that.');
  if (typeof VideoDecoder === 'undefined')
    throw unsupported('The emulator decodes H.264 only in a page that is served over HTTPS.');
  const config = await track.getDecoderConfig();
  if (!config?.description || !(await VideoDecoder.isConfigSupported(config)).supported)
    throw unsupported('This browser has no decoder for its kind of H.264.');
  const description = bytesOf(config.description);
  const { averagePacketRate: framerate } = await track.computePacketStats(PICTURES_FOR_FRAME_RATE);
  const [width, height] = [await track.getDisplayWidth(), await track.getDisplayHeight()];
  // The pictures are not turned, as in Flash.
  const turned = (await track.getRotation()) % 180 !== 0;
  const size = turned ? { width: height, height: width } : { width, height };
  const setup = { ...size, videocodecid: VideoCodec.h264, framerate, duration };
  const data = concatenate([[H264_KEYFRAME, Packet.config, 0, 0, 0], description]);
  return {
    setup,
    metadata: [
      ...Object.entries(setup),
      ['videocodecid', 'avc1'],
      ['videoframerate', framerate],
      ['avcprofile', description[1]],
      ['avclevel', description[3]],
      ['seekpoints', await seekPointsOf(track)],
    ],
    config: [{ kind: TagKind.video, milliseconds: 0, data }],
    tags: pictureTags(track),
  };
}

/** Undefined for sound that Ruffle cannot decode. */
async function openSound(track: InputAudioTrack): Promise<Track | undefined> {
  const codec = await track.getCodec();
  const metadata: AmfEntries = [
    ['audiocodecid', codec === 'aac' ? 'mp4a' : '.mp3'],
    ['audiosamplerate', await track.getSampleRate()],
    ['audiochannels', await track.getNumberOfChannels()],
  ];
  if (codec === 'mp3') return { metadata, config: [], tags: soundTags(track, [SOUND_FORMATS.mp3]) };
  const config = codec === 'aac' && basicAacConfig(bytesOf((await track.getDecoderConfig())?.description));
  if (!config) return undefined;
  const data = new Uint8Array([SOUND_FORMATS.aac, Packet.config, ...config]);
  return {
    metadata,
    config: [{ kind: TagKind.audio, milliseconds: 0, data }],
    tags: soundTags(track, [SOUND_FORMATS.aac, Packet.data]),
  };
}

async function readTracks(input: Input, file: MediaFile, close: () => void): Promise<Media> {
  const videoTrack = await input.getPrimaryVideoTrack();
  const audioTrack = await input.getPrimaryAudioTrack();
  const duration = (await input.getDurationFromMetadata()) || (await input.computeDuration());
  const pictures = videoTrack ? await openPictures(videoTrack, duration) : undefined;
  const sound = audioTrack ? await openSound(audioTrack) : undefined;
  const soundNeeds = 'Its sound is neither MP3 nor AAC in mono or stereo.';
  if (!pictures && !sound) throw unsupported(audioTrack ? soundNeeds : 'It holds no picture or sound.');
  if (audioTrack && !sound) file.warn(unsupported(`${soundNeeds} It plays silently.`));
  const tracks = [pictures, sound].filter((track) => track !== undefined);

  async function* tags(): AsyncGenerator<FlvTag[]> {
    try {
      const metadata = metadataTag([['duration', duration], ...tracks.flatMap((track) => track.metadata)]);
      yield [metadata, ...tracks.flatMap(({ config }) => config)];
      let seconds = 0;
      for await (const batch of interleave(tracks.map((track) => track.tags))) {
        seconds = Math.max(seconds, (batch.at(-1)?.milliseconds ?? 0) / 1000);
        yield batch;
      }
      // The library ends a track quietly where its bytes are missing.
      if (seconds < duration - MAX_LAST_PICTURE_SECONDS) throw cutOffFailure();
    } finally {
      close();
    }
  }
  const length = lengthOf(file);
  return {
    width: pictures?.setup.width ?? 0,
    height: pictures?.setup.height ?? 0,
    hasPictures: pictures !== undefined,
    isH264: pictures !== undefined,
    hasSound: sound !== undefined,
    expectedBytes: length && length + Math.min(Math.ceil(duration * GROWTH_BYTES_A_SECOND), length),
    tags: tags(),
  };
}

export async function openMp4(file: MediaFile): Promise<Media> {
  const length = lengthOf(file);
  if (length && length > MAX_FILE_BYTES)
    throw unsupported(`It is larger than the emulator's limit of ${MAX_FILE_BYTES} bytes.`);
  const ranges = length ? new FileRanges(file) : undefined;
  const handleUnhandledError = (error: unknown): void => file.warn(error);
  const source = ranges
    ? new CustomSource({
        getSize: () => length!,
        read: (start, end) => ranges.read(start, end),
        handleUnhandledError,
      })
    : new ReadableStreamSource(file.body, { maxCacheSize: MAX_FILE_BYTES, handleUnhandledError });
  const input = new Input({ source, formats: [MP4, QTFF] });
  const close = (): void => {
    input.dispose();
    ranges?.close();
  };
  try {
    return await readTracks(input, file, close);
  } catch (error) {
    close();
    if ((error as Partial<Failure>).diagnostic?.code === 'video-unsupported') throw error;
    throw unplayable(`The file cannot be read (${messageOf(error)}).`);
  }
}
