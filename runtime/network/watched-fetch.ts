import { type Failure, failure, messageOf } from '../diagnostics.js';
import { settings } from '../settings.js';

export interface WatchedResponse {
  response: Response;
  /** The next piece of the body, or undefined at its end. */
  read(): Promise<Uint8Array | undefined>;
  cancel(): void;
}

export function statusFailure(status: number, file: string): Failure {
  const code = status === 404 || status === 410 ? 'missing-file' : 'download-failed';
  return failure(code, `The server answered ${status}. Check the file's path and letter case.`, file);
}

/**
 * A fetch that never hangs. It and its reads reject with the signal's reason, or with a `download-failed` failure
 * that names `file`.
 */
export async function watchedFetch(url: string, init: RequestInit, file = url): Promise<WatchedResponse> {
  const { signal } = init;
  const request = new AbortController();
  const cancel = (): void => {
    signal?.removeEventListener('abort', cancel);
    request.abort();
  };
  const watch = async <T>(step: () => Promise<T>): Promise<T> => {
    const seconds = settings().downloadTimeout;
    const timer = setTimeout(cancel, seconds * 1000);
    try {
      signal?.throwIfAborted();
      return await step();
    } catch (error) {
      const cause = request.signal.aborted ? `no data came for ${seconds} seconds` : messageOf(error);
      cancel();
      signal?.throwIfAborted();
      const cure = 'Check that its host is up and, if that is another site, that it allows CORS.';
      throw failure('download-failed', `The download failed (${cause}). ${cure}`, file);
    } finally {
      clearTimeout(timer);
    }
  };

  signal?.addEventListener('abort', cancel);
  const response = await watch(() => fetch(url, { ...init, signal: request.signal }));
  const reader = response.body?.getReader();
  const read = async (): Promise<Uint8Array | undefined> => {
    const piece = reader && (await watch(() => reader.read())).value;
    if (!piece) signal?.removeEventListener('abort', cancel);
    return piece;
  };
  return { response, read, cancel };
}

/** The body as a stream. A failed read goes to `onFailure` and ends it: Ruffle's video loader retries errors for ever. */
export function bodyStream(watched: WatchedResponse, onFailure: (error: unknown) => void): ReadableStream {
  return new ReadableStream({
    async pull(controller) {
      try {
        const piece = await watched.read();
        if (piece) controller.enqueue(piece);
        else controller.close();
      } catch (error) {
        onFailure(error);
        controller.close();
      }
    },
    cancel: () => watched.cancel(),
  });
}
