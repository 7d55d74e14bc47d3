import type { Transform } from 'node:stream';
import { createBrotliDecompress, createInflateRaw } from 'node:zlib';
import { AsyncIterReader, type LimitReader } from 'warcio';
import { codeOf } from '../../usage.js';
import type { ArchiveFile } from '../archive.js';
import { formatOf } from '../formats.js';
import type { Context } from './context.js';
import { deflateStartOf, through, UNTIL_CUT } from './gzip.js';
import { Allowance, entryLimit } from './limits.js';

const MAX_LINE_BYTES = 16 * 1024;
const MAX_HEADER_LINES = 1000;
const EDGE_BYTES = 512;
const CHUNK_START = /^[\da-f]{1,8} *(;.*)?\r\n/i;
const LAST_CHUNK = /(^|\n)0+ *(;.*)?(\r\n[\w-]+:.*)*\s*$/;
const ZLIB_HEADER_LENGTH = 2;

export interface ResponseHead {
  status: number;
  /** By lower-case name. */
  headers: Map<string, string>;
}

/** warcio's own reading runs past the record when an old server ends its lines with a bare line feed. */
export async function readHead(reader: LimitReader): Promise<ResponseHead> {
  const status = Number(/^HTTP\/\S+ +(\d{3})/i.exec(await reader.readline(MAX_LINE_BYTES))?.[1]);
  const headers = new Map<string, string>();
  for (let count = 0; count < MAX_HEADER_LINES; count++) {
    const line = (await reader.readline(MAX_LINE_BYTES)).trim();
    if (!line) break;
    const colon = line.indexOf(':');
    headers.set(line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim());
  }
  return { status, headers };
}

export function hasContent({ status }: ResponseHead): boolean {
  return status === 200 || status === 203 || status === 206;
}

/** Where a body starts in its file, and the file's length. Each is NaN where the headers do not tell. */
export function rangeOf({ status, headers }: ResponseHead): { start: number; total: number } {
  if (status !== 206) return { start: 0, total: Number.parseInt(headers.get('content-length') ?? '') };
  const [, start, total] = /^bytes[ =](\d+)-\d+\/(\d+|\*)$/i.exec(headers.get('content-range') ?? '') ?? [];
  return { start: Number(start), total: Number(total) };
}

/** The body without HTTP's chunking. `isCut` tells, once it has been read, whether its last chunk was missing. */
export function unchunked(
  reader: LimitReader,
  { headers }: ResponseHead,
): { chunks: AsyncIterable<Uint8Array>; isCut: () => boolean } {
  if (!/chunked/i.test(headers.get('transfer-encoding') ?? '')) return { chunks: reader, isCut: () => false };
  let [first, last] = ['', ''];
  async function* watched(): AsyncGenerator<Uint8Array> {
    for await (const bytes of reader) {
      if (first.length < EDGE_BYTES) first += Buffer.from(bytes.subarray(0, EDGE_BYTES)).toString('latin1');
      last = last.slice(-EDGE_BYTES) + Buffer.from(bytes.subarray(-EDGE_BYTES)).toString('latin1');
      yield bytes;
    }
  }
  // Some crawlers undo the chunking, and leave the header as it was.
  const isCut = (): boolean => CHUNK_START.test(first) && !LAST_CHUNK.test(last);
  return { chunks: new AsyncIterReader(watched(), null, true), isCut };
}

/** One way to decode a body, from the byte `start` on. */
interface Decoding {
  create: () => Transform;
  start?: number;
  isCut?: boolean;
}

async function decodingsOf(body: ArchiveFile, coding: string): Promise<Decoding[]> {
  // Browsers read only the deflate stream, so servers got away with a missing checksum and with bytes after it.
  if (coding.includes('gzip') && (await formatOf(body)) === 'gzip') {
    const start = await deflateStartOf(body);
    const untilCut = (): Transform => createInflateRaw(UNTIL_CUT);
    return [
      { create: createInflateRaw, start },
      { create: untilCut, start, isCut: true },
    ];
  }
  // Servers disagreed on whether "deflate" has zlib's header.
  if (coding.includes('deflate')) {
    const [method = 0, check = 0] = await body.read(ZLIB_HEADER_LENGTH);
    const isZlib = (method & 0x0f) === 8 && (method * 256 + check) % 31 === 0;
    return [{ create: createInflateRaw, start: isZlib ? ZLIB_HEADER_LENGTH : 0 }];
  }
  return /\bbr\b/.test(coding) ? [{ create: createBrotliDecompress }] : [];
}

/** The body as the browser got it. Some crawlers store that already, and leave the header as it was. */
export async function decompressed(
  body: ArchiveFile,
  { headers }: ResponseHead,
  context: Context,
): Promise<{ file: ArchiveFile; isCut?: boolean }> {
  const coding = `${headers.get('content-encoding')} ${headers.get('transfer-encoding')}`.toLowerCase();
  if (coding.includes('zstd') && (await formatOf(body)) === 'Zstandard file')
    throw new Error('It is compressed with Zstandard, which cannot be read.');
  for (const { create, start, isCut } of body.size > 0 ? await decodingsOf(body, coding) : []) {
    const chunks = new Allowance(entryLimit(body.size)).count(through(body.chunks(start), create()));
    try {
      return { file: await context.spool.add(body.path, body.modified, chunks), isCut };
    } catch (error) {
      if (isCut || !codeOf(error)) throw error;
    }
  }
  return { file: body };
}
