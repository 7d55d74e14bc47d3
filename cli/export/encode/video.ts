import { closeSync, openSync } from 'node:fs';
import { messageOf } from '../../../runtime/diagnostics.js';
import type {
  Container,
  EncodeFrame,
  FilePiece,
  SoundCodec,
  VideoCodec,
} from '../../../runtime/export/protocol.js';
import { codeOf, UsageError } from '../../usage.js';
import type { ExportBrowser } from '../browser.js';
import { type Recording, writeWhole } from '../recording.js';
import { encodeWithFfmpeg, findFfmpeg, type VideoQuality } from './ffmpeg.js';

/** Frames go to the browser in batches of about this size. */
const BATCH_BYTES = 4e6;
const MAX_BATCH_FRAMES = 100;
/** Chromium's encoders have no rate factor, so a small file gets this share of the bitrate. */
const SMALL_BITRATE_SHARE = 0.2;

/** Best first. */
const CODECS: Record<Container, { video: VideoCodec[]; sound: SoundCodec[]; needs: string }> = {
  mp4: {
    video: ['avc'],
    sound: ['aac', 'opus'],
    needs: 'H.264 and AAC. Install an ffmpeg with libx264, or export a webm',
  },
  webm: {
    video: ['vp9', 'vp8'],
    sound: ['opus'],
    needs: 'VP9 and Opus. Install an ffmpeg with libvpx and libopus',
  },
};

/** The encoders that this machine has for a container. */
export interface VideoEncoders {
  container: Container;
  inBrowser?: { video: VideoCodec; sound: SoundCodec };
  ffmpeg?: string;
}

/** Throws, naming what is missing, if neither Chromium nor ffmpeg can write the container. */
export function chooseEncoders(
  container: Container,
  browserCodecs: readonly string[],
  ffmpeg?: string,
): VideoEncoders {
  const video = CODECS[container].video.find((codec) => browserCodecs.includes(codec));
  const sound = CODECS[container].sound.find((codec) => browserCodecs.includes(codec));
  if (video && sound) return { container, inBrowser: { video, sound }, ffmpeg };
  if (ffmpeg) return { container, ffmpeg };
  throw new UsageError(`This Chromium cannot encode ${container}, which needs ${CODECS[container].needs}.`);
}

export async function findEncoders(browser: ExportBrowser, container: Container): Promise<VideoEncoders> {
  const [encoder, ffmpeg] = await Promise.all([browser.encoder(), findFfmpeg(container)]);
  return chooseEncoders(container, await encoder.call('codecs'), ffmpeg);
}

function* batchesOf(recording: Recording): Generator<{ frames: EncodeFrame[]; bytes: Buffer }> {
  for (let frame = 0; frame < recording.frameCount;) {
    const frames: EncodeFrame[] = [];
    const parts: Uint8Array[] = [];
    let length = 0;
    for (
      ;
      frame < recording.frameCount && length < BATCH_BYTES && frames.length < MAX_BATCH_FRAMES;
      frame++
    ) {
      const { bytes = new Uint8Array(), isPng = false } = recording.isRepeat(frame)
        ? {}
        : recording.pictureOf(frame);
      const sound = recording.hasSound ? new Uint8Array(recording.soundOf(frame).buffer) : new Uint8Array();
      frames.push({ pictureBytes: bytes.length, isPng, soundBytes: sound.length });
      parts.push(bytes, sound);
      length += bytes.length + sound.length;
    }
    yield { frames, bytes: Buffer.concat(parts) };
  }
}

async function encodeInBrowser(
  browser: ExportBrowser,
  { container, inBrowser }: VideoEncoders,
  recording: Recording,
  diskPath: string,
  { crf }: VideoQuality,
): Promise<void> {
  const { size, frameRate, frameCount, hasSound } = recording;
  const encoder = await browser.encoder();
  const file = openSync(diskPath, 'w');
  const write = (pieces: FilePiece[]): void => {
    for (const { position, base64 } of pieces) writeWhole(file, Buffer.from(base64, 'base64'), position);
  };
  try {
    await encoder.call('begin', {
      container,
      video: inBrowser!.video,
      sound: hasSound ? inBrowser!.sound : undefined,
      ...size,
      frameRate,
      frameCount,
      hasAlpha: recording.isTransparent,
      bitrateShare: crf === undefined ? 1 : SMALL_BITRATE_SHARE,
    });
    for (const { frames, bytes } of batchesOf(recording)) {
      browser.host.transfer = bytes;
      write(await encoder.call('add', frames));
    }
    write(await encoder.call('finish'));
  } catch (error) {
    await browser.discardEncoder();
    throw error;
  } finally {
    closeSync(file);
  }
}

/** Writes a recording as a video. Resolves with what the user should know about it. */
export async function encodeVideo(
  browser: ExportBrowser,
  encoders: VideoEncoders,
  recording: Recording,
  diskPath: string,
  quality: VideoQuality = {},
): Promise<string[]> {
  const { container, inBrowser, ffmpeg } = encoders;
  const lacksAac = container === 'mp4' && recording.hasSound && inBrowser?.sound !== 'aac';
  const notes: string[] = [];
  if (inBrowser && !(ffmpeg && (lacksAac || quality.crf !== undefined))) {
    try {
      await encodeInBrowser(browser, encoders, recording, diskPath, quality);
      return lacksAac
        ? ['Its sound is Opus, which browsers play and some other players do not. For AAC, install ffmpeg.']
        : [];
    } catch (error) {
      // The disk has failed, and not the encoder.
      if (codeOf(error)) throw error;
      // A browser's encoder takes only some sizes and rates.
      const cause = `Chromium could not encode it (${messageOf(error)})`;
      if (!ffmpeg) throw new Error(`${cause}. Install ffmpeg, or change --scale or --fps.`);
      notes.push(`${cause}, so ffmpeg did.`);
    }
  }
  await encodeWithFfmpeg(ffmpeg!, recording, container, diskPath, quality);
  return notes;
}
