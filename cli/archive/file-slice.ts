import { readSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import type { ArchiveFile, ReadAt } from './archive.js';

const CHUNK_BYTES = 256 * 1024;

export interface RandomAccess {
  readonly readAt: ReadAt;
}

export function readDescriptor(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.max(length, 0));
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, position));
}

// eslint-disable-next-line @typescript-eslint/require-await -- Callers also take chunks that must be waited for.
export async function* chunksOf(store: RandomAccess, start: number, end: number): AsyncGenerator<Buffer> {
  for (let position = start; position < end;) {
    const chunk = store.readAt(position, Math.min(CHUNK_BYTES, end - position));
    if (chunk.length === 0) throw new Error('The file ends too early.');
    position += chunk.length;
    yield chunk;
  }
}

/** A run of bytes within a larger file. */
export class FileSlice implements ArchiveFile {
  readonly #store: RandomAccess;
  readonly #start: number;

  constructor(
    readonly path: string,
    readonly modified: Date,
    store: RandomAccess,
    start: number,
    readonly size: number,
  ) {
    this.#store = store;
    this.#start = start;
  }

  readAt(position: number, length: number): Buffer {
    return this.#store.readAt(this.#start + position, Math.min(length, this.size - position));
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- A failure must reject, as with other files.
  async read(firstBytes = this.size): Promise<Buffer> {
    return this.readAt(0, firstBytes);
  }

  chunks(start = 0, end = this.size): AsyncIterable<Buffer> {
    return chunksOf(this, start, end);
  }

  async saveAs(diskPath: string): Promise<void> {
    if (this.size <= CHUNK_BYTES) writeFileSync(diskPath, await this.read());
    else await writeFile(diskPath, this.chunks());
  }
}
