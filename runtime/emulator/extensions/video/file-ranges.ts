import { cutOffFailure } from './failures.js';
import type { MediaFile } from './media-file.js';

/** Bytes that lie further ahead of a download than this are asked for separately. */
const MAX_WAIT_BYTES = 512 * 1024;
const MAX_DOWNLOADS = 4;

const PARTIAL_CONTENT = 206;

/** A download from some place in a file to its end. It reads only as far as it is asked to. */
class Download {
  /** Where what has arrived ends. */
  end: number;
  readonly #pieces: { start: number; bytes: Uint8Array }[] = [];
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;

  constructor(
    readonly start: number,
    body: ReadableStream<Uint8Array>,
    signal: AbortSignal,
  ) {
    this.end = start;
    this.#reader = body.getReader();
    signal.addEventListener('abort', () => this.cancel());
    if (signal.aborted) this.cancel();
  }

  async read(start: number, end: number): Promise<Uint8Array> {
    while (this.end < end) {
      const { value: bytes } = await this.#reader.read();
      if (!bytes && this.end < end) throw cutOffFailure();
      if (!bytes) break;
      this.#pieces.push({ start: this.end, bytes });
      this.end += bytes.length;
    }
    const result = new Uint8Array(end - start);
    for (let index = this.#pieceAt(start), at = start; at < end; index++) {
      const piece = this.#pieces[index]!;
      const part = piece.bytes.subarray(at - piece.start, end - piece.start);
      result.set(part, at - start);
      at += part.length;
    }
    return result;
  }

  cancel(): void {
    void Promise.allSettled([this.#reader.cancel()]);
  }

  #pieceAt(position: number): number {
    let [low, high] = [0, this.#pieces.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#pieces[middle]!.start <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/**
 * Reads any part of a file that is being downloaded. An index at the end of the file is fetched as a range. If the
 * server has no ranges, it is waited for.
 */
export class FileRanges {
  readonly #file: MediaFile;
  readonly #downloads: Download[];
  #hasRanges: boolean;

  constructor(file: MediaFile) {
    this.#file = file;
    this.#downloads = [new Download(0, file.body, file.signal)];
    this.#hasRanges = file.headers.get('accept-ranges') !== 'none';
  }

  async read(start: number, end: number): Promise<Uint8Array> {
    const near = this.#downloads.find((each) => each.start <= start && start <= each.end + MAX_WAIT_BYTES);
    return (near ?? (await this.#downloadFrom(start)) ?? this.#downloads[0]!).read(start, end);
  }

  close(): void {
    for (const download of this.#downloads.splice(0)) download.cancel();
  }

  async #downloadFrom(start: number): Promise<Download | undefined> {
    if (!this.#hasRanges || this.#downloads.length >= MAX_DOWNLOADS) return undefined;
    const { request, next, signal } = this.#file;
    const [answer] = await Promise.allSettled([
      next({ ...request, headers: new Headers({ range: `bytes=${start}-` }) }),
    ]);
    // If the range request fails, the first download still brings these bytes, and reports its own failure.
    const response = answer.status === 'fulfilled' ? answer.value : undefined;
    const download = response?.body ? new Download(start, response.body, signal) : undefined;
    // A cross-origin server may not expose this header.
    const range = response?.headers.get('content-range') ?? `bytes ${start}-`;
    this.#hasRanges = response?.status === PARTIAL_CONTENT && range.startsWith(`bytes ${start}-`);
    if (!download || !this.#hasRanges) return void download?.cancel();
    this.#downloads.push(download);
    return download;
  }
}
