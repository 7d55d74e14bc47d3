// `afterflash export` runs this in an empty page, to use the browser's encoders. It is not among the web files.
import {
  AudioSample,
  AudioSampleSource,
  canEncodeAudio,
  canEncodeVideo,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  type StreamTargetChunk,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from 'mediabunny';
import { fromBase64, toBase64 } from './base64.js';
import {
  ENCODER_COMMANDS,
  type EncodeFrame,
  type EncodeRequest,
  type EncoderCommands,
  type FilePiece,
  type Size,
  SOUND_RATE,
  TRANSFER_PATH,
} from './protocol.js';
import { openVideo, readVideo } from './probe/video-reader.js';
import { toYuv } from './yuv.js';

const SOUND_BITRATE = 128_000;
/** Text and sharp edges need several times what a camera's picture does. */
const BITS_A_PIXEL = 0.3;
const MIN_BITRATE = 600_000;
const MAX_BITRATE = 40_000_000;

async function drawPng(
  png: Uint8Array<ArrayBuffer>,
  hasAlpha = false,
): Promise<OffscreenCanvasRenderingContext2D> {
  const picture = await createImageBitmap(new Blob([png]));
  const { width, height } = picture;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#fff';
  if (!hasAlpha) context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0);
  picture.close();
  return context;
}

/** One video file in the making. Its bytes are handed on as they come, and not kept. */
class Encoding {
  readonly #request: EncodeRequest;
  readonly #size: Size;
  readonly pieces: FilePiece[] = [];
  readonly output: Output;
  readonly #video: VideoSampleSource;
  readonly #sound?: AudioSampleSource;
  #picture!: Uint8Array;
  #frames = 0;
  #samples = 0;

  constructor(request: EncodeRequest) {
    this.#request = request;
    const { container, frameRate, frameCount, bitrateShare } = request;
    const [width, height] = [request.width + (request.width % 2), request.height + (request.height % 2)];
    this.#size = { width, height };
    const write = ({ position, data }: StreamTargetChunk): void =>
      void this.pieces.push({ position, base64: toBase64(data) });
    this.output = new Output({
      format: container === 'mp4' ? new Mp4OutputFormat({ fastStart: 'reserve' }) : new WebMOutputFormat(),
      target: new StreamTarget(new WritableStream({ write })),
    });
    const wanted = Math.round(width * height * frameRate * BITS_A_PIXEL);
    const bitrate = Math.round(Math.min(Math.max(wanted, MIN_BITRATE), MAX_BITRATE) * bitrateShare);
    this.#video = new VideoSampleSource({
      codec: request.video,
      bitrate,
      latencyMode: 'quality',
      alpha: request.hasAlpha ? 'keep' : 'discard',
    });
    this.output.addVideoTrack(this.#video, { frameRate, maximumPacketCount: frameCount });
    if (!request.sound) return;
    this.#sound = new AudioSampleSource({ codec: request.sound, bitrate: SOUND_BITRATE });
    // No codec here makes packets shorter than 10 ms.
    this.output.addAudioTrack(this.#sound, {
      maximumPacketCount: Math.ceil((frameCount / frameRate + 1) * 100),
    });
  }

  async addPicture(bytes: Uint8Array<ArrayBuffer>, isPng: boolean): Promise<void> {
    const { frameRate, hasAlpha, ...given } = this.#request;
    const { width, height } = this.#size;
    if (bytes.length > 0) {
      const data = isPng
        ? (await drawPng(bytes, hasAlpha)).getImageData(0, 0, given.width, given.height).data
        : bytes;
      this.#picture = toYuv({ ...given, data }, this.#size, hasAlpha);
    }
    const sample = new VideoSample(this.#picture, {
      format: hasAlpha ? 'I420A' : 'I420',
      codedWidth: width,
      codedHeight: height,
      colorSpace: { primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false },
      timestamp: this.#frames++ / frameRate,
      duration: 1 / frameRate,
    });
    await this.#video.add(sample);
    sample.close();
  }

  async addSound(data: Uint8Array): Promise<void> {
    const sample = new AudioSample({
      data,
      format: 'f32',
      numberOfChannels: 2,
      sampleRate: SOUND_RATE,
      timestamp: this.#samples / SOUND_RATE,
    });
    this.#samples += sample.numberOfFrames;
    await this.#sound!.add(sample);
    sample.close();
  }
}

let encoding: Encoding;

const commands: EncoderCommands = {
  openVideo,
  readVideo,
  async codecs() {
    const found: Awaited<ReturnType<EncoderCommands['codecs']>> = [];
    for (const codec of ['avc', 'vp9', 'vp8'] as const) if (await canEncodeVideo(codec)) found.push(codec);
    const sound = { numberOfChannels: 2, sampleRate: SOUND_RATE, bitrate: SOUND_BITRATE };
    for (const codec of ['aac', 'opus'] as const) if (await canEncodeAudio(codec, sound)) found.push(codec);
    return found;
  },
  begin: (request) => (encoding = new Encoding(request)).output.start(),
  async add(frames: EncodeFrame[]) {
    const bytes = new Uint8Array(await (await fetch(TRANSFER_PATH, { cache: 'no-store' })).arrayBuffer());
    let at = 0;
    for (const { pictureBytes, isPng, soundBytes } of frames) {
      await encoding.addPicture(bytes.subarray(at, (at += pictureBytes)), isPng);
      if (soundBytes > 0) await encoding.addSound(bytes.slice(at, (at += soundBytes)));
    }
    return encoding.pieces.splice(0);
  },
  async finish() {
    await encoding.output.finalize();
    return encoding.pieces.splice(0);
  },
  async toJpeg(png, quality) {
    const jpeg = await (await drawPng(fromBase64(png))).canvas.convertToBlob({ type: 'image/jpeg', quality });
    return toBase64(new Uint8Array(await jpeg.arrayBuffer()));
  },
};

Object.defineProperty(globalThis, Symbol.for(ENCODER_COMMANDS), { value: commands });
