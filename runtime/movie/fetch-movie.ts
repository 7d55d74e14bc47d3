import { type Download, download } from '../network/download.js';
import { MOVIE_SIZE_LIMIT } from '../swf/limits.js';

export interface MovieArrival {
  file: Promise<Download>;
  /** Calls `listener` with the chunks that have arrived, and then with each new one. */
  watch(listener: (chunk: Uint8Array) => void): void;
}

export function fetchMovie(url: string, signal: AbortSignal): MovieArrival {
  const early: Uint8Array[] = [];
  let onChunk = (chunk: Uint8Array): void => void early.push(chunk);
  const file = download(url, { signal, limit: MOVIE_SIZE_LIMIT, onChunk: (chunk) => onChunk(chunk) });
  // Avoids an unhandled rejection if the download fails before `startMovie`, which reports it, has loaded.
  void Promise.allSettled([file]);
  return {
    file,
    watch(listener) {
      onChunk = listener;
      for (const chunk of early.splice(0)) listener(chunk);
    },
  };
}
