import { isUtf8 } from 'node:buffer';
import { openSync } from 'node:fs';
import { posix } from 'node:path';
import { type Entry, getFileNameLowLevel, fromFdPromise, type ZipFile } from 'yauzl';
import { type Diagnostic, messageOf } from '../../runtime/diagnostics.js';
import { decode } from '../text.js';
import { UsageError } from '../usage.js';
import { type Archive, type ArchiveFile, archiveOf, folderOf } from './archive.js';
import { type FolderOptions, PRIVATE_FOLDERS } from './folder.js';
import { type OpenZip, ZipEntry } from './zip-entry.js';

const MIB = 1024 * 1024;
/** No real content shrinks this much, unless it is small. Sizes are checked before and while inflating. */
const LARGEST_RATIO = 100;
const FREE_ENTRY_BYTES = 32 * MIB;
const FREE_TOTAL_BYTES = 256 * MIB;

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;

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

async function listEntries(open: OpenZip, nameEncoding: string | undefined): Promise<Archive> {
  const { zip } = open;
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
    files.set(path, new ZipEntry(path, open, entry));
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
    const descriptor = openSync(location, 'r');
    zip = await fromFdPromise(descriptor, { autoClose: false, decodeStrings: false });
    return await listEntries({ zip, descriptor }, nameEncoding);
  } catch (error) {
    zip?.close();
    throw new UsageError(`${location} is not a folder, and cannot be read as a zip: ${messageOf(error)}`);
  }
}
