import { writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { constants, crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import type { Entry } from 'yauzl';
import { codeOf } from '../../usage.js';
import type { ArchiveFile, ReadAt } from '../archive.js';
import { FileSlice, type RandomAccess } from '../file-slice.js';
import { through } from './gzip.js';

/** Setting up streams costs several times more than inflating an entry of this size. */
const SMALL_ENTRY = 1024 * 1024;
/** Enough packed bytes to tell a file's format. */
const PEEKED_BYTES = 2048;
const LOCAL_HEADER = { length: 30, signature: 0x04034b50, nameLengthAt: 26, extraLengthAt: 28 };
const TOO_LONG = 'It inflates past the size that the zip declares.';

/** Never gives more than the size that the zip's directory declares. */
export class ZipEntry implements ArchiveFile {
  readonly #zip: RandomAccess;
  readonly #entry: Entry;
  readonly size: number;

  constructor(
    readonly path: string,
    zip: RandomAccess,
    entry: Entry,
  ) {
    this.#zip = zip;
    this.#entry = entry;
    this.size = entry.uncompressedSize;
  }

  get modified(): Date {
    return this.#entry.getLastModDate();
  }

  get readAt(): ReadAt | undefined {
    return this.#isPacked ? undefined : (position, length) => this.#stored().readAt(position, length);
  }

  async read(firstBytes = Infinity): Promise<Buffer> {
    if (firstBytes < Math.min(PEEKED_BYTES, this.size)) {
      const start = this.#stored().readAt(0, PEEKED_BYTES);
      const bytes = this.#isPacked ? inflateRawSync(start, { finishFlush: constants.Z_SYNC_FLUSH }) : start;
      if (bytes.length >= firstBytes) return bytes.subarray(0, firstBytes);
    }
    if (this.#isSmall) return this.#readAtOnce().subarray(0, firstBytes);
    const chunks: Buffer[] = [];
    for await (const chunk of this.chunks(0, Math.min(firstBytes, this.size))) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  async *chunks(start = 0, end = this.size): AsyncGenerator<Buffer> {
    const stored = this.#stored().chunks();
    let [checksum, position] = [0, 0];
    for await (const chunk of this.#isPacked ? through(stored, createInflateRaw()) : stored) {
      if (position + chunk.length > this.size) throw new Error(TOO_LONG);
      checksum = crc32(chunk, checksum);
      const wanted = chunk.subarray(Math.max(start - position, 0), end - position);
      if (wanted.length > 0) yield wanted;
      position += chunk.length;
      if (position >= end && end < this.size) return;
    }
    this.#requireChecksum(checksum);
  }

  async saveAs(diskPath: string): Promise<void> {
    if (this.#isSmall) writeFileSync(diskPath, this.#readAtOnce());
    else await writeFile(diskPath, this.chunks());
  }

  get #isPacked(): boolean {
    return this.#entry.isCompressed() && this.#entry.compressedSize > 0;
  }

  get #isSmall(): boolean {
    return Math.max(this.size, this.#entry.compressedSize) <= SMALL_ENTRY;
  }

  #requireChecksum(checksum: number): void {
    if (checksum !== this.#entry.crc32) throw new Error('Its checksum in the zip is wrong.');
  }

  /** The entry's bytes as the zip holds them. */
  #stored(): FileSlice {
    const { relativeOffsetOfLocalHeader: start, compressedSize } = this.#entry;
    const { length, signature, nameLengthAt, extraLengthAt } = LOCAL_HEADER;
    const header = this.#zip.readAt(start, length);
    if (header.length < length || header.readUInt32LE() !== signature)
      throw new Error('Its header in the zip is damaged.');
    const dataStart = start + length + header.readUInt16LE(nameLengthAt) + header.readUInt16LE(extraLengthAt);
    return new FileSlice(this.path, this.modified, this.#zip, dataStart, compressedSize);
  }

  #readAtOnce(): Buffer {
    let bytes = this.#stored().readAt(0, Infinity);
    try {
      if (this.#isPacked) bytes = inflateRawSync(bytes, { maxOutputLength: this.size + 1 });
    } catch (error) {
      throw codeOf(error) === 'ERR_BUFFER_TOO_LARGE' ? new Error(TOO_LONG) : error;
    }
    this.#requireChecksum(crc32(bytes));
    return bytes;
  }
}
