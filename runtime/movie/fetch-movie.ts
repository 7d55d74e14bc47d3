import { type Download, download } from '../network/download.js';
import { MOVIE_SIZE_LIMIT } from '../swf/limits.js';

export interface MovieArrival {
  file: Promise<Download>;
  /** When the download began, by `performance.now()`, and how many bytes of which response it has brought. */
  progress: { startedAt: number; loaded: number; response?: Response };
  /** Calls `listener` with the chunks that have arrived, and then with each new one. */
  watch(listener: (chunk: Uint8Array) => void): void;
}

export function fetchMovie(url: string, signal: AbortSignal): MovieArrival {
  const early: Uint8Array[] = [];
  let onChunk = (chunk: Uint8Array): void => void early.push(chunk);
  const progress: MovieArrival['progress'] = { startedAt: performance.now(), loaded: 0 };
  const file = download(url, {
    signal,
    limit: MOVIE_SIZE_LIMIT,
    onChunk(chunk, response) {
      progress.loaded += chunk.length;
      progress.response = response;
      onChunk(chunk);
    },
  });
  // Avoids an unhandled rejection if the download fails before `startMovie`, which reports it, has loaded.
  void Promise.allSettled([file]);
  return {
    file,
    progress,
    watch(listener) {
      onChunk = listener;
      for (const chunk of early.splice(0)) listener(chunk);
    },
  };
}
