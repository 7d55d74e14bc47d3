import type { MovieDescription } from '../movie/description.js';
import { download } from '../network/download.js';
import type { Settings } from '../settings.js';
import { definePresentorBanner } from './banner-element.js';
import { DOCUMENT_BYTES, EMBEDDED, type Embedding } from './banner-source.js';
import { firstThatExists } from './player/files.js';
import { startBanner } from './player/start-banner.js';

/** What is known of a Presentor movie that a page embedded. */
export interface EmbeddedPresentor {
  /** The banner is appended to this element and fills its box. */
  container: HTMLElement;
  /** Absolute URLs at which the XML may be, best first. The first that exists is played. */
  documentUrls: readonly string[];
  /** The page's folder or the `base` param: paths resolve against it first, then against the XML. */
  base: string;
  /** The original movie, unless it is missing. */
  engine?: { url: string; bytes: Uint8Array<ArrayBuffer>; width: number; height: number; frameRate: number };
  /** The stage colour as `#rrggbb`; undefined when transparent. */
  background?: string;
  paused: boolean;
  settings: Settings;
  /** What the page allowed the original movie. The movies inside the banner get no more. */
  permissions?: Pick<MovieDescription, 'allowScriptAccess' | 'allowNetworking'>;
  /** Aborting removes and releases the banner, also while it loads. */
  signal: AbortSignal;
}

/** Resolves once the first slide can be shown. Rejects with a failure that it has not reported, leaving nothing behind. */
export async function playEmbeddedBanner(options: EmbeddedPresentor): Promise<void> {
  const { container, documentUrls, background, paused, signal } = options;
  signal.throwIfAborted();
  definePresentorBanner();
  const banner = document.createElement('presentor-banner');
  const embedding: Embedding = {
    ...options,
    startBanner,
    downloadDocument: (loading) =>
      firstThatExists(documentUrls, (url) => download(url, { signal: loading, limit: DOCUMENT_BYTES })),
  };
  Object.assign(banner, { [EMBEDDED]: embedding, paused });
  Object.assign(banner.style, { width: '100%', height: '100%', backgroundColor: background ?? '' });
  const remove = (): unknown => banner.parentNode?.removeChild(banner);
  try {
    await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => {
        remove();
        reject(signal.reason as Error);
      });
      banner.ready.then(resolve, reject);
      container.appendChild(banner);
    });
  } catch (error) {
    remove();
    throw error;
  }
}
