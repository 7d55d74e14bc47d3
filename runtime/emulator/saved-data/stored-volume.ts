// Format 1: `{"version":1,"volume":0.5}` in localStorage, under `afterflash:volume:<host>/<movie path>/`.
import { keyPrefixOf } from './saved-data.js';

const VERSION = 1;

const keyOf = (movieUrl: string): string => `afterflash:volume:${keyPrefixOf(movieUrl)}`;

/** The volume that the visitor last chose for a movie, from 0 to 1. */
export function storedVolume(movieUrl: string): number | undefined {
  try {
    const { version, volume } = JSON.parse(localStorage.getItem(keyOf(movieUrl)) ?? '{}') as Record<
      string,
      unknown
    >;
    return version === VERSION && typeof volume === 'number' && volume >= 0 && volume <= 1
      ? volume
      : undefined;
  } catch {
    // Storage that is blocked, or a value that is not ours, holds no choice. `storeVolume` reports the first.
    return undefined;
  }
}

/** Throws where the browser lets the page store nothing. */
export function storeVolume(movieUrl: string, volume: number): void {
  localStorage.setItem(keyOf(movieUrl), JSON.stringify({ version: VERSION, volume }));
}
