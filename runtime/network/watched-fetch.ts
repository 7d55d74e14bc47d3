import { type Failure, failure, messageOf } from '../diagnostics.js';
import { settings } from '../settings.js';
import { fetchOrTake } from './prefetch.js';

export interface WatchedResponse {
  response: Response;
  /** The next piece of the body, or undefined at its end. */
  read(): Promise<Uint8Array | undefined>;
  cancel(): void;
}

export interface WatchOptions {
  /** The name that a failure gives. Default: the URL. */
  file?: string;
  /** Waits as long as the browser does. */
  withoutTimeout?: boolean;
  /** Told of each wait for the server, as it begins. */
  onWait?: (wait: Promise<unknown>) => void;
}

export function statusFailure(status: number, file: string): Failure {
  const code = status === 404 || status === 410 ? 'missing-file' : 'download-failed';
  return failure(code, `The server answered ${status}. Check the file's path and letter case.`, file);
}

/**
 * A fetch that never hangs. It and its reads reject with the signal's reason, or with a `download-failed` failure
 * that names `file`.
 */
export async function watchedFetch(
  url: string,
  init: RequestInit,
  { file = url, withoutTimeout, onWait }: WatchOptions = {},
): Promise<WatchedResponse> {
  const { signal } = init;
  const request = new AbortController();
  const cancel = (): void => {
    signal?.removeEventListener('abort', cancel);
    request.abort();
  };
  const watch = async <T>(step: () => Promise<T>): Promise<T> => {
    const seconds = settings().downloadTimeout;
    const timer = withoutTimeout ? undefined : setTimeout(cancel, seconds * 1000);
    try {
      signal?.throwIfAborted();
      const wait = step();
      onWait?.(wait);
      return await wait;
    } catch (error) {
      const cause = request.signal.aborted ? `no data came for ${seconds} seconds` : messageOf(error);
      cancel();
      signal?.throwIfAborted();
      const advice = 'Check that its host is up and, if that is another site, that it allows CORS.';
      throw failure('download-failed', `The download failed (${cause}). ${advice}`, file);
    } finally {
      clearTimeout(timer);
    }
  };

  signal?.addEventListener('abort', cancel);
  const response = await watch(() => fetchOrTake(url, { ...init, signal: request.signal }));
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  const read = async (): Promise<Uint8Array | undefined> => {
    const body = (reader ??= response.body?.getReader());
    const piece = body && (await watch(() => body.read())).value;
    if (!piece) signal?.removeEventListener('abort', cancel);
    return piece;
  };
  return { response, read, cancel };
}

/** The body as a stream. A failed read goes to `onFailure` and ends it: Ruffle's video loader retries errors for ever. */
export function bodyStream(watched: WatchedResponse, onFailure: (error: unknown) => void): ReadableStream {
  let cancelled = false;
  return new ReadableStream({
    async pull(controller) {
      try {
        const piece = await watched.read();
        if (piece) controller.enqueue(piece);
        else controller.close();
      } catch (error) {
        // Cancelling fails the read that was under way.
        if (cancelled) return;
        onFailure(error);
        controller.close();
      }
    },
    cancel() {
      cancelled = true;
      watched.cancel();
    },
  });
}
