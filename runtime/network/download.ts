import { locate } from '../archive/locate.js';
import { concatenate } from '../bytes.js';
import { failure, messageOf } from '../diagnostics.js';
import { settings } from '../settings.js';

export interface Download {
  bytes: Uint8Array<ArrayBuffer>;
  /** Where the bytes came from, after the archive's index and any redirects. */
  url: string;
}

export interface DownloadOptions {
  signal?: AbortSignal;
  /** A larger file fails with the code `too-large`. */
  limit?: number;
  /** Stops reading once this many bytes have arrived. */
  firstBytes?: number;
  onChunk?: (chunk: Uint8Array) => void;
}

/**
 * Fetches a file that content names. It never hangs: it rejects with a failure whose code is `missing-file`,
 * `download-failed` or `too-large`, or with the signal's reason.
 */
export async function download(url: string, options: DownloadOptions = {}): Promise<Download> {
  const { signal, limit = Infinity, firstBytes = Infinity, onChunk } = options;
  const located = await locate(url);
  const request = new AbortController();
  const abort = (): void => request.abort();
  const seconds = settings().downloadTimeout;
  let timer = setTimeout(abort, seconds * 1000);
  signal?.addEventListener('abort', abort);
  try {
    signal?.throwIfAborted();
    const response = await fetch(located, { signal: request.signal });
    if (!response.ok) {
      const code = response.status === 404 || response.status === 410 ? 'missing-file' : 'download-failed';
      throw failure(
        code,
        `The server answered ${response.status}. Check the file's path and letter case.`,
        url,
      );
    }
    const chunks: Uint8Array[] = [];
    const reader = response.body?.getReader();
    let length = 0;
    while (reader && length < firstBytes) {
      const { value } = await reader.read();
      if (!value) break;
      clearTimeout(timer);
      timer = setTimeout(abort, seconds * 1000);
      length += value.length;
      if (length > limit)
        throw failure('too-large', `The file is larger than the limit of ${limit} bytes.`, url);
      chunks.push(value);
      onChunk?.(value);
    }
    return { bytes: concatenate(chunks), url: response.url || located };
  } catch (error) {
    signal?.throwIfAborted();
    if ((error as { diagnostic?: unknown }).diagnostic) throw error;
    const cause = request.signal.aborted ? `no data came for ${seconds} seconds` : messageOf(error);
    throw failure(
      'download-failed',
      `The download failed (${cause}). Check that the host is up and, if it is another site, that it allows CORS.`,
      url,
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    abort();
  }
}
