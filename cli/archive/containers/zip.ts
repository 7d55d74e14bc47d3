import { Readable } from 'node:stream';
import { type Entry, fromRandomAccessReaderPromise, getFileNameLowLevel, RandomAccessReader } from 'yauzl';
import type { ArchiveFile } from '../archive.js';
import { chunksOf, type RandomAccess } from '../file-slice.js';
import type { Context } from './context.js';
import { filesOf, type PackedEntry } from './entries.js';
import { entryLimit, MAX_RATIO, MIB } from './limits.js';
import { zipWithin } from './zip-bounds.js';
import { ZipEntry } from './zip-entry.js';

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** Lets yauzl read the directory of a zip that may lie inside another file. */
class DirectoryReader extends RandomAccessReader {
  readonly #store: RandomAccess;

  constructor(store: RandomAccess) {
    super();
    this.#store = store;
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(chunksOf(this.#store, start, end));
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, bytesRead?: number) => void,
  ): void {
    try {
      queueMicrotask(done.bind(undefined, null, this.#store.readAt(position, length).copy(buffer, offset)));
    } catch (error) {
      done(error as Error);
    }
  }
}

function nameOf({ generalPurposeBitFlag: flags, fileNameRaw: bytes, extraFields }: Entry): string | Buffer {
  const isDeclared = flags & UTF8_FLAG || extraFields.some(({ id }) => id === UNICODE_PATH_FIELD);
  return isDeclared ? getFileNameLowLevel(flags, bytes, extraFields, false) : bytes;
}

/** Why an entry is left out, if it is. */
function objectionTo(entry: Entry): string | undefined {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK) return 'It is a link.';
  if (entry.isEncrypted()) return 'It is encrypted.';
  if (entry.compressionMethod !== 0 && !entry.isCompressed())
    return `It uses compression method ${entry.compressionMethod}. Unzip it first.`;
  if (entry.uncompressedSize > entryLimit(entry.compressedSize))
    return `It would inflate to ${Math.round(entry.uncompressedSize / MIB)} MiB, past the limit of ${MAX_RATIO} times its size in the zip.`;
  return undefined;
}

/** Reads a zip's directory. Entries are inflated one at a time, when they are needed. */
export async function readZip(file: ArchiveFile, context: Context): Promise<ArchiveFile[]> {
  const store = zipWithin(await context.spool.seekable(file));
  const zip = await fromRandomAccessReaderPromise(new DirectoryReader(store), store.size, {
    decodeStrings: false,
  });
  const entries: PackedEntry[] = [];
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry);
    const objection = objectionTo(entry);
    if (!objection) context.allowance.spend(entry.uncompressedSize);
    entries.push({ name, content: objection ?? new ZipEntry(name.toString(), store, entry) });
  }
  // The format's own default.
  return filesOf(entries, 'cp437', context);
}
