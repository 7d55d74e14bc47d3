import { type Download, download } from '../network/download.js';
import { MOVIE_SIZE_LIMIT } from '../swf/limits.js';

export interface MovieArrival {
  file: Promise<Download>;
  /** Tells a listener of the pieces that have come, and of those that follow. */
  watch(listener: (chunk: Uint8Array) => void): void;
}

export function fetchMovie(url: string, signal: AbortSignal): MovieArrival {
  const early: Uint8Array[] = [];
  let onChunk = (chunk: Uint8Array): void => void early.push(chunk);
  const file = download(url, { signal, limit: MOVIE_SIZE_LIMIT, onChunk: (chunk) => onChunk(chunk) });
  // The download may fail before the code that awaits it, and reports that, has arrived.
  void Promise.allSettled([file]);
  return {
    file,
    watch(listener) {
      onChunk = listener;
      for (const chunk of early.splice(0)) listener(chunk);
    },
  };
}
