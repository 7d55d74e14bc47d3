import { readSwf, signatureOf, type Swf } from '../../swf/swf.js';
import { type FetchStep, realUrlOf, responseAt } from '../fetch-step.js';

export interface LoadedFile {
  /** As the movie asked for it. */
  url: string;
  realUrl: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface LoadListeners {
  /** Whether `onMovie` may refuse a file from this URL. Only then is `mayWrapMovie` applied too. */
  mayRefuse(realUrl: string): boolean;
  /**
   * A file that the core could run has arrived, with `swf` if we can read it. Throwing refuses it. Returns whether it
   * takes the embedded movie's place at the page's request.
   */
  onMovie(file: LoadedFile, swf: Swf | undefined): boolean;
  /** Any other request has been answered, or has failed. */
  onOther(url: string): void;
}

const SIGNATURE_LENGTH = 3;
const ASN1_SEQUENCE = 0x10;
const ASN1_LONG_FORM = 0x1f;
const ASN1_CONSTRUCTED = 0x20;

/**
 * The core also runs a movie that is wrapped as a signed Flex library, and checks no signature: see `movie_loader_data`
 * in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/loader.rs. Checked by "a movie from another origin never
 * scripts the page".
 */
function mayWrapMovie([first = 0]: number[]): boolean {
  const kind = first & ~ASN1_CONSTRUCTED;
  return kind === ASN1_SEQUENCE || kind === ASN1_LONG_FORM;
}

async function firstBytes(response: Response): Promise<number[]> {
  const reader = response.clone().body?.getReader();
  const start: number[] = [];
  while (reader && start.length < SIGNATURE_LENGTH) {
    const { value } = await reader.read();
    if (!value) break;
    start.push(...value.subarray(0, SIGNATURE_LENGTH));
  }
  // Not awaited: cancelling a clone settles only when the original ends, and its reader reports any failure.
  void Promise.allSettled([reader?.cancel()]);
  return start;
}

/** Buffers each SWF that a movie downloads, for `onMovie` and `prepare`. Other responses stream through. */
export function loadedMoviesStep(
  listeners: LoadListeners,
  prepare: (file: Uint8Array, swf: Swf, isMain: boolean) => Promise<void>,
): FetchStep {
  return async (request, next) => {
    if (request.root) return next(request);
    try {
      const response = await next(request);
      const realUrl = realUrlOf(response);
      const start = response.ok ? await firstBytes(response) : [];
      if (!signatureOf(new Uint8Array(start)) && !(mayWrapMovie(start) && listeners.mayRefuse(realUrl))) {
        listeners.onOther(request.url);
        return response;
      }
      const bytes = new Uint8Array(await response.arrayBuffer());
      // Ruffle may play a file that we cannot parse, and reports it if it cannot.
      const swf = await readSwf(bytes).catch(() => undefined);
      const isMain = listeners.onMovie({ url: request.url, realUrl, bytes }, swf);
      if (swf) await prepare(bytes, swf, isMain);
      const { status, statusText, headers } = response;
      return responseAt(response.url, bytes, { status, statusText, headers }, realUrl);
    } catch (error) {
      listeners.onOther(request.url);
      throw error;
    }
  };
}
