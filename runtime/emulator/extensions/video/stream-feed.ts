import { concatenate } from '../../../bytes.js';
import { nextTask } from '../../../next-task.js';
import { FILE_HEADER, type FlvTag, writeTag } from '../../../flv/flv.js';
import { CoreFlv } from './core-flv.js';
import type { Feed } from './core-playback.js';
import type { Media } from './media-file.js';

/** Without yielding this often, a file that is fully downloaded would be converted in one long task. */
const MAX_BUSY_MILLISECONDS = 30;

/** Gives Ruffle a file as an FLV, as it arrives, and knows how much Ruffle has taken. */
export class StreamFeed implements Feed {
  readonly stream: ReadableStream<Uint8Array>;
  readonly width: number;
  readonly height: number;
  readonly hasSound: boolean;
  readonly decodesLate: boolean;
  readonly keyframes: number[] = [];
  readonly callbacks: string[];
  seconds = 0;
  complete = false;

  /** Once `signal` aborts, the stream neither gives anything nor ends. */
  constructor(media: Media, signal: AbortSignal, warn: (error: unknown) => void) {
    ({ width: this.width, height: this.height, hasSound: this.hasSound, isH264: this.decodesLate } = media);
    const flv = new CoreFlv(media.hasPictures);
    this.callbacks = flv.callbacks;
    const pieces = piecesOf(media, flv, (error) => signal.aborted || warn(error));
    let yieldedAt = performance.now();
    const pull = async (output: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      // Ruffle asks for a piece only when it has stored the one before.
      this.seconds = flv.milliseconds / 1000;
      this.keyframes.push(...flv.keyframes.splice(0));
      if (performance.now() - yieldedAt > MAX_BUSY_MILLISECONDS) {
        await nextTask();
        yieldedAt = performance.now();
      }
      const piece = await pieces.next();
      if (signal.aborted) return new Promise(() => undefined);
      if (!piece.done) return output.enqueue(piece.value);
      this.complete = true;
      output.close();
    };
    this.stream = new ReadableStream({ pull }, { highWaterMark: 0 });
  }
}

/** A damaged file plays as far as it is whole. */
async function* piecesOf(
  media: Media,
  flv: CoreFlv,
  warn: (error: unknown) => void,
): AsyncGenerator<Uint8Array> {
  const write = (tags: FlvTag[]): Uint8Array => concatenate(tags.map(writeTag));
  yield new Uint8Array(FILE_HEADER);
  try {
    for await (const tags of media.tags) {
      const piece = write(tags.flatMap((tag) => flv.rewrite(tag)));
      if (piece.length > 0) yield piece;
    }
  } catch (error) {
    warn(error);
  }
  const ending = flv.ending();
  if (ending.length > 0) yield write(ending);
}
