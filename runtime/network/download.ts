import { locate } from '../archive/locate.js';
import { concatenate } from '../bytes.js';
import { failure } from '../diagnostics.js';
import { statusFailure, watchedFetch } from './watched-fetch.js';

export interface Download {
  bytes: Uint8Array<ArrayBuffer>;
  /** Where the bytes came from, after the archive's index and any redirects. */
  url: string;
  /** The address that a movie sees as its own. One that the archive keeps for another host has its old one. */
  address: string;
}

export interface DownloadOptions {
  signal?: AbortSignal;
  /** A larger file fails with the code `too-large`. */
  limit?: number;
  /** Stops reading once this many bytes have arrived. */
  firstBytes?: number;
  onChunk?: (chunk: Uint8Array, response: Response) => void;
}

/** Whether the archive answers for another host. */
export function isMapped(url: string, located: string): boolean {
  return url.split('/')[2] !== located.split('/')[2];
}

/**
 * Fetches a file that content names. It never hangs: it rejects with a failure whose code is `missing-file`,
 * `download-failed` or `too-large`, or with the signal's reason.
 */
export async function download(url: string, options: DownloadOptions = {}): Promise<Download> {
  const { signal, limit = Infinity, firstBytes = Infinity, onChunk } = options;
  const located = await locate(url);
  const watched = await watchedFetch(located, { signal }, { file: url });
  try {
    if (!watched.response.ok) throw statusFailure(watched.response.status, url);
    const chunks: Uint8Array[] = [];
    let length = 0;
    while (length < firstBytes) {
      const chunk = await watched.read();
      if (!chunk) break;
      length += chunk.length;
      if (length > limit)
        throw failure('too-large', `The file is larger than the limit of ${limit} bytes.`, url);
      chunks.push(chunk);
      onChunk?.(chunk, watched.response);
    }
    const realUrl = watched.response.url || located;
    return { bytes: concatenate(chunks), url: realUrl, address: isMapped(url, located) ? url : realUrl };
  } finally {
    watched.cancel();
  }
}
