import { download } from '../network/download.js';
import { definePresentorBanner } from './banner-element.js';
import { EMBEDDED, type Embedding } from './embedding.js';
import { MAX_DOCUMENT_BYTES } from './document/max-bytes.js';
import { firstThatExists } from './context/files.js';
import { startBanner } from './player/start-banner.js';
import type { EmbeddedPresentor } from './context/embedded-presentor.js';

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
      firstThatExists(documentUrls, (url) => download(url, { signal: loading, limit: MAX_DOCUMENT_BYTES })),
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
