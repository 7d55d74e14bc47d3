import * as fs from 'node:fs';
import type { ArchiveFile } from './archive.js';
import { chunksOf, readDescriptor } from './file-slice.js';

/** Above this size a copy leaves the event loop free, so that Ctrl+C is heard. */
const LARGE_FILE = 8 * 1024 * 1024;

/** A class, because an archive holds hundreds of thousands of these. */
export class DiskFile implements ArchiveFile {
  #facts?: { size: number; modified: number };

  constructor(
    readonly path: string,
    readonly diskPath: string | Buffer,
    readonly linkedPath?: string,
  ) {}

  #stat(): { size: number; modified: number } {
    if (!this.#facts) {
      // A file that has vanished since it was listed fails when it is read.
      const stats = fs.statSync(this.diskPath, { throwIfNoEntry: false });
      this.#facts = { size: stats?.size ?? 0, modified: stats?.mtimeMs ?? 0 };
    }
    return this.#facts;
  }

  get size(): number {
    return this.#stat().size;
  }

  get modified(): Date {
    return new Date(this.#stat().modified);
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- Small files read several times faster this way.
  async read(firstBytes?: number): Promise<Buffer> {
    return firstBytes === undefined ? fs.readFileSync(this.diskPath) : this.readAt(0, firstBytes);
  }

  /** It keeps no descriptor, because a folder may hold more zips than a process may open. */
  readAt(position: number, length: number): Buffer {
    const descriptor = fs.openSync(this.diskPath, 'r');
    try {
      return readDescriptor(descriptor, position, Math.min(length, this.size - position));
    } finally {
      fs.closeSync(descriptor);
    }
  }

  chunks(start = 0, end = this.size): AsyncIterable<Buffer> {
    return chunksOf(this, start, end);
  }

  async saveAs(diskPath: string): Promise<void> {
    // Writing afresh leaves behind the source's permissions, which are often read-only or private.
    if (this.size < LARGE_FILE) fs.writeFileSync(diskPath, fs.readFileSync(this.diskPath));
    else
      await fs.promises.writeFile(diskPath, fs.createReadStream(this.diskPath, { highWaterMark: 1 << 20 }));
  }
}
