// Ruffle decodes H.264 with WebCodecs: https://github.com/ruffle-rs/ruffle/blob/master/video/external/src/decoder/webcodecs.rs.
// It reads a frame's pixels without waiting for the copy, knows three pixel formats and one colour space, shows a frame
// only when it submits the next, and never recovers from an error. Checked by "an MP4 plays, pauses, seeks and ends".
import { FLUSH_PICTURE, IDLE_PICTURE } from './core-flv.js';

/** Over all of a movie's decoders. */
export interface PictureCounts {
  submitted: number;
  /** What `submitted` was after the picture that Ruffle last took. */
  shown: number;
}

const BYTES_A_PIXEL = 4;

/** Whether Ruffle's own conversion, which is BT.601 of limited range, gives the right colours. */
function suitsCore({ format, colorSpace, visibleRect }: VideoFrame): boolean {
  const isEven = visibleRect!.width % 2 === 0 && visibleRect!.height % 2 === 0;
  return (
    (format === 'I420' || format === 'NV12') &&
    isEven &&
    colorSpace.matrix !== 'bt709' &&
    !colorSpace.fullRange
  );
}

/** As much of a VideoFrame as Ruffle uses, with its pixels at hand. */
async function copyOf(frame: VideoFrame): Promise<object> {
  const { width, height } = frame.visibleRect!;
  const asColours = { format: 'BGRX' } as const;
  // A browser that cannot convert ignores the format.
  const converts = !suitsCore(frame) && frame.allocationSize(asColours) === width * height * BYTES_A_PIXEL;
  const options = converts ? asColours : {};
  const pixels = new Uint8Array(frame.allocationSize(options));
  await frame.copyTo(pixels, options);
  return {
    format: converts ? 'BGRX' : frame.format,
    visibleRect: { width, height },
    copyTo: (target: Uint8Array) => target.set(pixels.subarray(0, target.length)),
    close: () => undefined,
  };
}

/** Stands where Ruffle expects a VideoDecoder. */
export class FrameDecoder {
  readonly state = 'configured';
  readonly decodeQueueSize = 0;
  private decoder?: VideoDecoder;
  private config?: VideoDecoderConfig;
  private needsKeyframe = true;
  /** The numbers of the pictures that the browser has yet to give back. */
  private readonly awaited: number[] = [];
  private copying = false;
  /** The newest frame that came during a copy. Ruffle would show none before it. */
  private waiting?: [VideoFrame, number];
  private delivered = 0;

  constructor(
    private readonly core: VideoDecoderInit,
    private readonly counts: PictureCounts,
    private readonly signal: AbortSignal,
  ) {
    if (typeof VideoDecoder === 'undefined') throw new Error('H.264 needs a page that is served over HTTPS.');
    signal.addEventListener('abort', () => this.close());
  }

  configure(config: VideoDecoderConfig): void {
    this.config = config;
    this.needsKeyframe = true;
    if (this.decoder?.state === 'configured') this.decoder.configure(config);
  }

  decode(chunk: EncodedVideoChunk): void {
    // Ruffle takes the last frame that it was given, as soon as this returns.
    this.counts.shown = Math.max(this.counts.shown, this.delivered);
    if (chunk.byteLength === FLUSH_PICTURE.length) return this.flush();
    if (chunk.byteLength === IDLE_PICTURE.length || !this.config) return;
    if (this.needsKeyframe && chunk.type !== 'key') return;
    this.needsKeyframe = false;
    this.awaited.push(++this.counts.submitted);
    (this.decoder ??= this.open(this.config)).decode(chunk);
  }

  private open(config: VideoDecoderConfig): VideoDecoder {
    const decoder = new VideoDecoder({
      output: (frame) => void this.deliver(frame, this.awaited.shift() ?? this.counts.submitted),
      error: (error) => {
        this.close();
        // Browsers take back a decoder that has long been unused.
        if (error.name !== 'QuotaExceededError') this.report(error);
      },
    });
    decoder.configure(config);
    return decoder;
  }

  private flush(): void {
    if (this.needsKeyframe) return;
    this.needsKeyframe = true;
    // A failure also goes to the decoder's error callback.
    void Promise.allSettled([this.decoder?.flush()]);
  }

  private close(): void {
    if (this.decoder?.state === 'configured') this.decoder.close();
    this.decoder = undefined;
    this.needsKeyframe = true;
    this.awaited.length = 0;
  }

  private async deliver(frame: VideoFrame, number: number): Promise<void> {
    if (this.copying) {
      this.waiting?.[0].close();
      this.waiting = [frame, number];
      return;
    }
    this.copying = true;
    try {
      const copy = await copyOf(frame);
      if (!this.signal.aborted) this.core.output(copy as VideoFrame);
      this.delivered = number;
    } catch (error) {
      this.report(error as DOMException);
    }
    frame.close();
    this.copying = false;
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) await this.deliver(...waiting);
  }

  private report(error: DOMException): void {
    if (!this.signal.aborted) this.core.error(error);
  }
}
