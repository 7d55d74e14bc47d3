// Many hosts compress only text, and the core is nearly three times as large without.
import { withEmulatorProgress } from '../../network/progress.js';
import { bodyStream, watchedFetch } from '../../network/watched-fetch.js';
import { recorder } from '../../recorder.js';

const FIRST_BYTE = { gzip: 0x1f, wasm: 0 };
/** Only for the progress bar, where a host gives no length. */
const GZIPPED_SHARE = 0.38;

/** A host's own compression is better: it may be Brotli, and the browser then keeps the compiled code. */
async function hostCompresses(url: string): Promise<boolean> {
  const watched = await watchedFetch(url, { method: 'HEAD' });
  return watched.response.ok && watched.response.headers.has('content-encoding');
}

/** An exported zip holds the files that its page asked for, and only one core. Its page declares an ad's size. */
function isExport(): boolean {
  return recorder() !== undefined || document.querySelector('meta[name="ad.size"]') !== null;
}

/** The core's bytes from its `.gz` copy. Undefined if the host compresses the core itself, or lacks the copy. */
export async function fetchGzippedCore(
  url: string,
  onFailure: (error: unknown) => void,
): Promise<ReadableStream | undefined> {
  if (!('DecompressionStream' in window) || isExport() || (await hostCompresses(url))) return undefined;
  const watched = await watchedFetch(`${url}.gz`, {});
  const unread = [watched.response.ok ? await watched.read() : undefined];
  // Some hosts have the browser unpack a .gz, and some answer for a missing file with a page.
  const first = unread[0]?.[0];
  const isGzip = first === FIRST_BYTE.gzip;
  if (!isGzip && first !== FIRST_BYTE.wasm) {
    watched.cancel();
    return undefined;
  }
  const whole = { ...watched, read: async () => unread.pop() ?? watched.read() };
  const size = RUFFLE_WASM_BYTES * (isGzip ? GZIPPED_SHARE : 1);
  const body = bodyStream(withEmulatorProgress(whole, size), onFailure);
  return isGzip ? body.pipeThrough(new DecompressionStream('gzip')) : body;
}
