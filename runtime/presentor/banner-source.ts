import type { Download } from '../network/download.js';
import type { EmbeddedPresentor } from './embedded-banner.js';
import type { startBanner } from './player/start-banner.js';

/** A registered symbol, because the element and its embedder may come from two copies of this module. */
export const EMBEDDED = Symbol.for('afterflash.embedded');

/** What `playEmbeddedBanner` leaves on the element that it creates. */
export interface Embedding extends EmbeddedPresentor {
  downloadDocument: (signal: AbortSignal) => Promise<Download>;
  /** The embedder is itself loaded on demand, so it brings the engine along and saves a round trip. */
  startBanner: typeof startBanner;
}

/** Kept apart from the other limits, which the classic script has no room for. */
export const DOCUMENT_BYTES = 8 * 1024 * 1024;
