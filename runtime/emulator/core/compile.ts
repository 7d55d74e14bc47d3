import { pageState } from '../../../bridge/page-state.js';
import { failure, messageOf } from '../../diagnostics.js';
import { bodyStream, statusFailure, watchedFetch } from '../../network/watched-fetch.js';
import { assetUrl } from '../../settings.js';

async function fetchAndCompile(url: string): Promise<WebAssembly.Module> {
  let cause: unknown;
  try {
    const watched = await watchedFetch(url, {});
    if (!watched.response.ok) {
      watched.cancel();
      throw statusFailure(watched.response.status, url);
    }
    // Streaming compilation insists on this type, which many old servers do not know.
    const headers = { 'content-type': 'application/wasm' };
    // The browser keeps compiled code for the next visit only if it compiles the server's own response.
    // https://v8.dev/blog/wasm-code-caching
    const own =
      watched.response.headers.get('content-type') === headers['content-type'] && watched.response.clone();
    const body = bodyStream(watched, (error) => (cause = error));
    if (!own) return await WebAssembly.compileStreaming(new Response(body, { headers }));
    // The browser compiles the clone, so the watched body is read as well, to detect a stalled download.
    const read = body.pipeTo(new WritableStream());
    return await WebAssembly.compileStreaming(own).finally(() => read);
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
