import { createWriteStream, readSync, writeFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { crc32, inflateRawSync } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { codeOf } from '../usage.js';
import type { ArchiveFile } from './archive.js';

/** Setting up streams costs several times more than inflating an entry of this size. */
const SMALL_ENTRY = 1024 * 1024;
const LOCAL_HEADER = { length: 30, signature: 0x04034b50, nameLengthAt: 26, extraLengthAt: 28 };

export interface OpenZip {
  zip: ZipFile;
  descriptor: number;
}

/** Never inflates to more than the size that the zip's directory declares. */
export class ZipEntry implements ArchiveFile {
  readonly size: number;
  readonly #open: OpenZip;
  readonly #entry: Entry;

  constructor(
    readonly path: string,
    open: OpenZip,
    entry: Entry,
  ) {
    this.size = entry.uncompressedSize;
    this.#open = open;
    this.#entry = entry;
  }

  get modified(): Date {
    return this.#entry.getLastModDate();
  }

  get #isSmall(): boolean {
    return Math.max(this.size, this.#entry.compressedSize) <= SMALL_ENTRY;
  }

  #requireChecksum(checksum: number): void {
    if (checksum !== this.#entry.crc32) throw new Error('Its checksum in the zip is wrong.');
  }

  #readAt(position: number, length: number): Buffer {
    const bytes = Buffer.alloc(length);
    readSync(this.#open.descriptor, bytes, 0, length, position);
    return bytes;
  }

  #readAtOnce(): Buffer {
    const { relativeOffsetOfLocalHeader: start, compressedSize } = this.#entry;
    const { length, signature, nameLengthAt, extraLengthAt } = LOCAL_HEADER;
    const header = this.#readAt(start, length);
    if (header.readUInt32LE() !== signature) throw new Error('Its header in the zip is damaged.');
    const dataStart = start + length + header.readUInt16LE(nameLengthAt) + header.readUInt16LE(extraLengthAt);
    let bytes = this.#readAt(dataStart, compressedSize);
    try {
      if (this.#entry.isCompressed() && compressedSize > 0)
        bytes = inflateRawSync(bytes, { maxOutputLength: this.size + 1 });
    } catch (error) {
      throw codeOf(error) === 'ERR_BUFFER_TOO_LARGE'
        ? new Error('It inflates past the size that the zip declares.')
        : error;
    }
    this.#requireChecksum(crc32(bytes));
    return bytes;
  }

  async *#chunks(): AsyncGenerator<Buffer> {
    let checksum = 0;
    for await (const chunk of (await this.#open.zip.openReadStreamPromise(
      this.#entry,
    )) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    this.#requireChecksum(checksum);
  }

  async read(firstBytes = Infinity): Promise<Buffer> {
    if (this.#isSmall) return this.#readAtOnce().subarray(0, firstBytes);
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of this.#chunks()) {
      chunks.push(chunk);
      length += chunk.length;
      if (length >= firstBytes) break;
    }
    return Buffer.concat(chunks, Math.min(length, firstBytes));
  }

  async saveAs(diskPath: string): Promise<void> {
    if (this.#isSmall) writeFileSync(diskPath, this.#readAtOnce());
    else await pipeline(this.#chunks(), createWriteStream(diskPath));
  }
}
