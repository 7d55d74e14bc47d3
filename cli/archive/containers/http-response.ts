import type { Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import { AsyncIterReader, type LimitReader } from 'warcio';
import { codeOf } from '../../usage.js';
import type { ArchiveFile } from '../archive.js';
import { formatOf } from '../formats.js';
import { type Context, through } from './context.js';
import { Allowance, entryLimit } from './limits.js';

const MAX_LINE_BYTES = 16 * 1024;
const MAX_HEADER_LINES = 1000;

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

/** Browsers ask for video by range, and often for the range that is all of it. */
export function isWholeFile({ status, headers }: ResponseHead): boolean {
  const [, last, size] = /^bytes 0-(\d+)\/(\d+)$/.exec(headers.get('content-range') ?? '') ?? [];
  return status === 200 || status === 203 || (status === 206 && Number(last) + 1 === Number(size));
}

export function unchunked(reader: LimitReader, { headers }: ResponseHead): AsyncIterable<Uint8Array> {
  return new AsyncIterReader(reader, null, /chunked/i.test(headers.get('transfer-encoding') ?? ''));
}

/** The body as the browser got it. Some crawlers store that already, and leave the header as it was. */
export async function decompressed(
  body: ArchiveFile,
  { headers }: ResponseHead,
  context: Context,
): Promise<ArchiveFile> {
  const coding = `${headers.get('content-encoding')} ${headers.get('transfer-encoding')}`.toLowerCase();
  const isGzip = coding.includes('gzip') && (await formatOf(body)) === 'gzip';
  const decoders: (() => Transform)[] = [
    ...(isGzip ? [createGunzip] : []),
    // Servers disagreed on whether "deflate" has zlib's header.
    ...(coding.includes('deflate') ? [createInflate, createInflateRaw] : []),
    ...(/\bbr\b/.test(coding) ? [createBrotliDecompress] : []),
  ];
  if (coding.includes('zstd') && (await formatOf(body)) === 'Zstandard file')
    throw new Error('It is compressed with Zstandard, which cannot be read.');
  for (const createDecoder of body.size > 0 ? decoders : []) {
    const chunks = new Allowance(entryLimit(body.size)).count(through(body.chunks(), createDecoder()));
    try {
      return await context.spool.add(body.path, body.modified, chunks);
    } catch (error) {
      if (isGzip || !codeOf(error)) throw error;
    }
  }
  return body;
}
