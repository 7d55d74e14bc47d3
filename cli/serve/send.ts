import { open } from 'node:fs/promises';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import mime from 'mime';
import type { ArchiveFile } from '../archive/archive.js';
import { codeOf } from '../usage.js';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
}

/** What is sent: bytes, a file on disk, or a file in a container. */
export type Body = Buffer | { diskPath: string | Buffer } | { packed: ArchiveFile };

/** Pages and documents go without a charset, which would overrule their own. */
export function typeOf(path: string): string {
  return mime.getType(path) ?? 'application/octet-stream';
}

/** The one range that a request asks for. A header that we cannot use is ignored, as HTTP allows. */
function rangeOf(header: string | undefined, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header?.trim() ?? '') ?? [];
  if (!first && !last) return undefined;
  if (!first) return { start: Math.max(size - Number(last), 0), end: size - 1 };
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: Math.min(last ? Number(last) : size, size - 1) };
}

/** Writes the status and headers, and returns the bytes that are left to send. */
function begin(
  { request, response }: Exchange,
  size: number,
  headers: OutgoingHttpHeaders,
): { start: number; end: number } | undefined {
  const common = { 'accept-ranges': 'bytes', 'cache-control': 'no-cache', ...headers };
  if (headers.etag && request.headers['if-none-match'] === headers.etag) {
    response.writeHead(304, common);
    return undefined;
  }
  const isCurrent = (request.headers['if-range'] ?? headers.etag) === headers.etag;
  const range = isCurrent ? rangeOf(request.headers.range, size) : undefined;
  if (range && range.start >= size) {
    response.writeHead(416, { 'content-range': `bytes */${size}` });
    return undefined;
  }
  const { start, end } = range ?? { start: 0, end: size - 1 };
  response.writeHead(range ? 206 : 200, {
    ...common,
    'content-length': end - start + 1,
    ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  return request.method === 'HEAD' || size === 0 ? undefined : { start, end };
}

async function sendFromDisk(
  exchange: Exchange,
  diskPath: string | Buffer,
  headers: OutgoingHttpHeaders,
): Promise<void> {
  const file = await open(diskPath);
  try {
    const { size, mtimeMs } = await file.stat();
    const range = begin(exchange, size, { ...headers, etag: `"${size}-${mtimeMs}"` });
    if (range) await pipeline(file.createReadStream({ ...range, autoClose: false }), exchange.response);
    else exchange.response.end();
  } finally {
    await file.close();
  }
}

async function sendPacked(
  exchange: Exchange,
  file: ArchiveFile,
  headers: OutgoingHttpHeaders,
): Promise<void> {
  const range = begin(exchange, file.size, headers);
  if (range) await pipeline(file.chunks(range.start, range.end + 1), exchange.response);
  else exchange.response.end();
}

export async function send(exchange: Exchange, body: Body, headers: OutgoingHttpHeaders): Promise<void> {
  const { response } = exchange;
  if (Buffer.isBuffer(body)) {
    const range = begin(exchange, body.length, headers);
    response.end(range && body.subarray(range.start, range.end + 1));
    return;
  }
  try {
    await ('packed' in body
      ? sendPacked(exchange, body.packed, headers)
      : sendFromDisk(exchange, body.diskPath, headers));
  } catch (error) {
    // Browsers hang up whenever they seek in a video.
    if (codeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  }
}

export function refuse({ response }: Exchange, status: number, reason: string): void {
  response.writeHead(status, {
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
  });
  response.end(`${reason}\n`);
}
