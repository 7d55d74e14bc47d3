import { open } from 'node:fs/promises';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import mime from 'mime';
import { codeOf } from '../usage.js';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
}

/** What is sent: bytes, or a file. */
export type Body = Buffer | { diskPath: string | Buffer };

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

export async function send(exchange: Exchange, body: Body, headers: OutgoingHttpHeaders): Promise<void> {
  const { response } = exchange;
  if (Buffer.isBuffer(body)) {
    const range = begin(exchange, body.length, headers);
    response.end(range && body.subarray(range.start, range.end + 1));
    return;
  }
  const file = await open(body.diskPath);
  try {
    const { size, mtimeMs } = await file.stat();
    const range = begin(exchange, size, { ...headers, etag: `"${size}-${mtimeMs}"` });
    if (range) await pipeline(file.createReadStream({ ...range, autoClose: false }), response);
    else response.end();
  } catch (error) {
    // Browsers hang up whenever they seek in a video.
    if (codeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  } finally {
    await file.close();
  }
}

export function refuse({ response }: Exchange, status: number, reason: string): void {
  response.writeHead(status, {
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
  });
  response.end(`${reason}\n`);
}
