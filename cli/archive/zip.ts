import { createWriteStream } from 'node:fs';
import { posix } from 'node:path';
import { isUtf8 } from 'node:buffer';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import { type Entry, getFileNameLowLevel, openPromise, type ZipFile } from 'yauzl';
import { type Diagnostic, messageOf } from '../../runtime/diagnostics.js';
import { decode } from '../text.js';
import { UsageError } from '../usage.js';
import { type Archive, type ArchiveFile, archiveOf, folderOf } from './archive.js';
import { type FolderOptions, PRIVATE_FOLDERS } from './folder.js';

const MIB = 1024 * 1024;
/** No real content shrinks this much, unless it is small. Sizes are checked before and while inflating. */
const LARGEST_RATIO = 100;
const FREE_ENTRY_BYTES = 32 * MIB;
const FREE_TOTAL_BYTES = 256 * MIB;

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;

class ZipEntry implements ArchiveFile {
  readonly size: number;
  readonly #zip: ZipFile;
  readonly #entry: Entry;

  constructor(
    readonly path: string,
    zip: ZipFile,
    entry: Entry,
  ) {
    this.size = entry.uncompressedSize;
    this.#zip = zip;
    this.#entry = entry;
  }

  get modified(): Date {
    return this.#entry.getLastModDate();
  }

  async *#chunks(): AsyncGenerator<Buffer> {
    let checksum = 0;
    for await (const chunk of (await this.#zip.openReadStreamPromise(this.#entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== this.#entry.crc32) throw new Error('Its checksum in the zip is wrong.');
  }

  async read(firstBytes = Infinity): Promise<Buffer> {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of this.#chunks()) {
      chunks.push(chunk);
      length += chunk.length;
      if (length >= firstBytes) break;
    }
    return Buffer.concat(chunks, Math.min(length, firstBytes));
  }

  saveAs(diskPath: string): Promise<void> {
    return pipeline(this.#chunks(), createWriteStream(diskPath));
  }
}

function nameOf(entry: Entry, nameEncoding: string | undefined): string {
  const { generalPurposeBitFlag: flags, fileNameRaw: bytes, extraFields } = entry;
  const isDeclared = flags & UTF8_FLAG || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  if (!isDeclared && nameEncoding) return decode(bytes, nameEncoding);
  // macOS writes UTF-8 without saying so. The format's own default is code page 437.
  return !isDeclared && isUtf8(bytes)
    ? bytes.toString()
    : getFileNameLowLevel(flags, bytes, extraFields, false);
}

/** Why an entry is left out, if it is. */
function objectionTo(entry: Entry, path: string): string | undefined {
  if (/^(\/|[a-z]:|\.\.(\/|$))|\0/i.test(path)) return 'Its name leads out of the archive.';
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK) return 'It is a link.';
  if (entry.isEncrypted()) return 'It is encrypted.';
  if (!entry.canDecodeFileData())
    return `It uses compression method ${entry.compressionMethod}. Unzip it first.`;
  if (entry.uncompressedSize > Math.max(FREE_ENTRY_BYTES, entry.compressedSize * LARGEST_RATIO))
    return `It would inflate to ${Math.round(entry.uncompressedSize / MIB)} MiB, past the limit of ${LARGEST_RATIO} times its size in the zip.`;
  return undefined;
}

async function listEntries(zip: ZipFile, nameEncoding: string | undefined): Promise<Archive> {
  const files = new Map<string, ArchiveFile>();
  const skipped: Diagnostic[] = [];
  const skip = (file: string, reason: string): unknown =>
    skipped.push({ severity: 'warning', code: 'skipped-file', message: `Left out. ${reason}`, file });
  let total = 0;
  for await (const entry of zip.eachEntry()) {
    const path = posix.normalize(nameOf(entry, nameEncoding).replaceAll('\\', '/'));
    const isLitter = path.split('/').some((name) => name === '__MACOSX' || PRIVATE_FOLDERS.has(name));
    if (path.endsWith('/') || path === '.' || isLitter) continue;
    const objection = objectionTo(entry, path) ?? (files.has(path) && 'An earlier entry has the same name.');
    if (objection) {
      skip(path, objection);
      continue;
    }
    files.set(path, new ZipEntry(path, zip, entry));
    total += entry.uncompressedSize;
    if (total > Math.max(FREE_TOTAL_BYTES, zip.fileSize * LARGEST_RATIO))
      throw new Error(`it would inflate past the limit of ${LARGEST_RATIO} times its size`);
  }
  for (const path of files.keys()) {
    for (let folder = folderOf(path); folder; folder = folderOf(folder.slice(0, -1))) {
      if (files.delete(folder.slice(0, -1))) skip(folder.slice(0, -1), 'A folder has the same name.');
    }
  }
  return archiveOf([...files.values()], skipped, () => zip.close());
}

/** Reads a zip's directory. Entries are inflated one at a time, when they are needed. */
export async function openZip(location: string, { nameEncoding }: FolderOptions = {}): Promise<Archive> {
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(location, { autoClose: false, decodeStrings: false });
    return await listEntries(zip, nameEncoding);
  } catch (error) {
    zip?.close();
    throw new UsageError(`${location} is not a folder, and cannot be read as a zip: ${messageOf(error)}`);
  }
}
