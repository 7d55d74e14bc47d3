import { randomUUID } from 'node:crypto';
import { closeSync, openSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reasonOf } from '../../usage.js';
import type { ArchiveFile } from '../archive.js';
import { FileSlice, type RandomAccess, readDescriptor } from '../file-slice.js';

/** An error of the temporary folder, and not of the container. */
export class SpoolError extends Error {}

/**
 * One temporary file for the entries of containers that can only be read from start to end. It is unlinked at
 * once, so nothing is left behind however the process ends.
 */
export class Spool implements RandomAccess {
  #descriptor?: number;
  #length = 0;

  /** One at a time. */
  async add(path: string, modified: Date, chunks: AsyncIterable<Uint8Array>): Promise<FileSlice> {
    const start = this.#length;
    try {
      for await (const chunk of chunks) this.#append(chunk);
    } catch (error) {
      this.#length = start;
      throw error;
    }
    return new FileSlice(path, modified, this, start, this.#length - start);
  }

  /** The file itself if it can be read at any position, else a copy that can. */
  async seekable(file: ArchiveFile): Promise<ArchiveFile & RandomAccess> {
    return file.readAt
      ? (file as ArchiveFile & RandomAccess)
      : this.add(file.path, file.modified, file.chunks());
  }

  readAt(position: number, length: number): Buffer {
    return length > 0 ? readDescriptor(this.#descriptor!, position, length) : Buffer.alloc(0);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #append(chunk: Uint8Array): void {
    try {
      if (this.#descriptor === undefined) {
        const path = join(tmpdir(), `afterflash-${randomUUID()}`);
        this.#descriptor = openSync(path, 'wx+', 0o600);
        unlinkSync(path);
      }
      for (let done = 0; done < chunk.length;)
        done += writeSync(this.#descriptor, chunk, done, chunk.length - done, this.#length + done);
      this.#length += chunk.length;
    } catch (error) {
      throw new SpoolError(
        `Cannot unpack into ${tmpdir()}. ${reasonOf(error)} Set ${process.platform === 'win32' ? 'TEMP' : 'TMPDIR'} to a folder with room.`,
      );
    }
  }
}
