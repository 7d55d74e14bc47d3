import { concatenate } from '../../../bytes.js';
import { failure } from '../../../diagnostics.js';
import {
  type FlvTag,
  isKeyframe,
  isPicture,
  metadataNumber,
  pictureSize,
  TagKind,
  videoCodecOf,
  writeFileStart,
  writeTag,
} from '../../../flv/flv.js';
import type { FlvFile } from './video-file.js';

const MAX_SIDE = 4096;

/**
 * Streams an FLV to Ruffle as it arrives, and tracks how much can be played. It shifts timestamps to start at
 * 0, and writes complete metadata, without which Ruffle crops VP6 to eight pixels.
 */
export class FlvFeed {
  readonly stream: ReadableStream<Uint8Array>;
  readonly width: number;
  readonly height: number;
  readonly frameRate: number;
  bytesSent = 0;
  /** The time of the latest tag. */
  secondsSent = 0;
  complete = false;
  readonly #keyframes: number[] = [];
  readonly #statedDuration: number;
  readonly #firstTime: number;
  #output!: ReadableStreamDefaultController<Uint8Array>;

  constructor(file: FlvFile, onChange: () => void, onFailure: (error: unknown) => void) {
    const { opening } = file;
    const keyframe = opening.find(isKeyframe)!;
    const { width, height } = pictureSize(keyframe, opening);
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE)
      throw failure('broken-file', `Its picture claims to be ${width} by ${height} pixels.`);
    this.width = width;
    this.height = height;
    this.frameRate = Math.min(metadataNumber(opening, 'framerate') ?? 30, 60);
    this.#statedDuration = metadataNumber(opening, 'duration') ?? 0;
    this.#firstTime = keyframe.milliseconds;
    this.stream = new ReadableStream({
      start: (output) => void (this.#output = output),
      cancel: () => file.cancel(),
    });
    this.#send(
      writeFileStart({
        width,
        height,
        videocodecid: videoCodecOf(keyframe),
        framerate: this.frameRate,
        duration: 1,
      }),
    );
    file.listen({
      onTags: (tags) => {
        this.#send(concatenate(tags.map((tag) => this.#rewrite(tag))));
        onChange();
      },
      onEnd: (error) => {
        this.complete = true;
        this.#output.close();
        if (error) onFailure(error);
        onChange();
      },
    });
  }

  get duration(): number {
    return this.complete
      ? this.secondsSent + 1 / this.frameRate
      : Math.max(this.#statedDuration, this.secondsSent);
  }

  /** Where decoding must start to show a moment. */
  keyframeBefore(seconds: number): number {
    return this.#keyframes.findLast((keyframe) => keyframe <= seconds) ?? 0;
  }

  #rewrite(tag: FlvTag): ArrayLike<number> {
    const milliseconds = Math.max(0, tag.milliseconds - this.#firstTime);
    if (isKeyframe(tag)) this.#keyframes.push(milliseconds / 1000);
    const playable = isPicture(tag)
      ? this.#keyframes.length > 0
      : tag.kind === TagKind.audio && tag.data.length > 1;
    if (!playable) return [];
    this.secondsSent = Math.max(this.secondsSent, milliseconds / 1000);
    return writeTag({ ...tag, milliseconds });
  }

  #send(bytes: Uint8Array): void {
    this.bytesSent += bytes.length;
    if (bytes.length > 0) this.#output.enqueue(bytes);
  }
}
