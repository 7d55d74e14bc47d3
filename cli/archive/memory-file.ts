import { writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import type { ArchiveFile } from './archive.js';

/** A file that we made, in the place of one of the source's. */
export class MemoryFile implements ArchiveFile {
  readonly #bytes: Buffer;
  readonly size: number;

  constructor(
    readonly path: string,
    bytes: Buffer,
    readonly modified: Date,
  ) {
    this.#bytes = bytes;
    this.size = bytes.length;
  }

  read(firstBytes?: number): Promise<Buffer> {
    return Promise.resolve(this.#bytes.subarray(0, firstBytes));
  }

  chunks(start?: number, end?: number): AsyncIterable<Buffer> {
    return Readable.from([this.#bytes.subarray(start, end)]);
  }

  saveAs(diskPath: string): Promise<void> {
    return writeFile(diskPath, this.#bytes);
  }
}
