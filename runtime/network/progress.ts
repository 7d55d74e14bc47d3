import { pageState } from '../../bridge/page-state.js';
import type { WatchedResponse } from './watched-fetch.js';

/** How far a download has come. */
export interface Progress {
  /** Bytes that have been read. */
  loaded: number;
  /** Bytes that will have been read at the end, or 0 while that is unknown. */
  total: number;
}

/** The length of a body as it is read, or 0. `Content-Length` counts the bytes before the browser unpacks them. */
export function lengthOfBody({ headers }: Response): number {
  return headers.has('content-encoding') ? 0 : Number(headers.get('content-length'));
}

/** The download of the emulator's core, which all movies of the page wait for. */
export function emulatorProgress(): Progress {
  return pageState('emulatorProgress', () => ({ loaded: 0, total: 0 }));
}

/** Counts what is read of the emulator's core. `size` is the file's own, for a host that does not tell it. */
export function withEmulatorProgress(watched: WatchedResponse, size: number): WatchedResponse {
  const progress = Object.assign(emulatorProgress(), {
    loaded: 0,
    total: lengthOfBody(watched.response) || size,
  });
  return {
    ...watched,
    async read() {
      const piece = await watched.read();
      if (piece) progress.loaded += piece.length;
      else progress.total = progress.loaded;
      return piece;
    },
  };
}
