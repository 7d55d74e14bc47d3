import { locate } from '../archive/locate.js';
import { failure } from '../diagnostics.js';
import { download, isMapped } from '../network/download.js';
import { settings } from '../settings.js';
import { type FetchStep, responseOfBytes } from './fetch-step.js';
import type { PlayerOptions } from './player-types.js';

// The core sends requests for Adobe's host to Ruffle's copy of it, before we see them.
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/compatibility_rules.rs
// Checked by test/browser/emulator/network.spec.ts.
const RUFFLE_HOST = 'cdn.ruffle.rs';
const ADOBE_HOST = 'fpdownload.adobe.com';

/** A signed library is an ASN.1 sequence. Some hosts answer for a missing file with a page. */
const SIGNED_LIBRARY_START = 0x30;

/** Answers a request for a Flex library from the archive, from beside the movie, or else from Ruffle's host. */
export function createFlexLibraryStep(options: PlayerOptions, signal: AbortSignal): FetchStep {
  /** Flex Builder copied the libraries beside the movie, for when Adobe's host was down. */
  async function besideMovie(original: URL): Promise<Response | undefined> {
    const name = original.pathname.split('/').pop()!;
    if (!name.endsWith('.swz') || options.networking === 'none') return undefined;
    const [result] = await Promise.allSettled([download(new URL(`./${name}`, options.url).href, { signal })]);
    if (result.status === 'rejected' || result.value.bytes[0] !== SIGNED_LIBRARY_START) return undefined;
    return responseOfBytes(original.href, result.value.bytes, result.value.url);
  }

  return async (request, next) => {
    const original = new URL(request.url);
    if (request.root || original.host !== RUFFLE_HOST) return next(request);
    original.host = ADOBE_HOST;
    const file = original.href;
    if (isMapped(file, await locate(file))) return next({ ...request, url: file });
    const local = await besideMovie(original);
    if (local) return local;
    const advice = 'Put a copy beside the movie.';
    // Read at each request, since a page may withdraw its consent while a movie plays.
    if (!settings().remoteLibraries) {
      const message = `The site has no copy of this Flex library, and remoteLibraries is off. ${advice}`;
      throw failure('missing-file', message, file);
    }
    const message = `The site has no copy of this Flex library, so it comes from ${RUFFLE_HOST}. ${advice}`;
    options.report({ severity: 'info', code: 'remote-library', message, file });
    return next(request);
  };
}
