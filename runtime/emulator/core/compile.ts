import { pageState } from '../../../bridge/page-state.js';
import { failure, messageOf } from '../../diagnostics.js';
import { withEmulatorProgress } from '../../network/progress.js';
import { bodyStream, statusFailure, watchedFetch } from '../../network/watched-fetch.js';
import { assetUrl } from '../../settings.js';
import { fetchGzippedCore } from './gzipped-core.js';

/** Streaming compilation insists on this type, which many old servers do not know. */
const HEADERS = { 'content-type': 'application/wasm' };

async function compileFrom(url: string, onFailure: (error: unknown) => void): Promise<WebAssembly.Module> {
  const inflated = await fetchGzippedCore(url, onFailure);
  if (inflated) return WebAssembly.compileStreaming(new Response(inflated, { headers: HEADERS }));
  const watched = await watchedFetch(url, {});
  if (!watched.response.ok) {
    watched.cancel();
    throw statusFailure(watched.response.status, url);
  }
  // The browser keeps compiled code for the next visit only if it compiles the server's own response.
  // https://v8.dev/blog/wasm-code-caching
  const own =
    watched.response.headers.get('content-type') === HEADERS['content-type'] && watched.response.clone();
  const body = bodyStream(withEmulatorProgress(watched, RUFFLE_WASM_BYTES), onFailure);
  if (!own) return WebAssembly.compileStreaming(new Response(body, { headers: HEADERS }));
  // The browser compiles the clone, so the watched body is read as well, to detect a stalled download.
  const read = body.pipeTo(new WritableStream());
  return WebAssembly.compileStreaming(own).finally(() => read);
}

async function fetchAndCompile(url: string): Promise<WebAssembly.Module> {
  let cause: unknown;
  try {
    return await compileFrom(url, (error) => (cause = error));
  } catch (error) {
    const advice =
      "The afterflash folder must be served whole, and a Content-Security-Policy must allow 'wasm-unsafe-eval'.";
    throw failure(
      'emulator-unavailable',
      `The emulator could not load: ${messageOf(cause ?? error)} ${advice}`,
      url,
    );
  }
}

/** Ruffle's WebAssembly, compiled once a page. A failed attempt is forgotten, so that a later movie tries again. */
export function compileRuffle(): Promise<WebAssembly.Module> {
  const cache = pageState(RUFFLE_WASM_ASSET, (): { module?: Promise<WebAssembly.Module> } => ({}));
  return (cache.module ??= fetchAndCompile(assetUrl(RUFFLE_WASM_ASSET)).catch((error: unknown) => {
    cache.module = undefined;
    throw error;
  }));
}
