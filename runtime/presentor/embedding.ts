import type { Download } from '../network/download.js';
import type { EmbeddedPresentor } from './context/embedded-presentor.js';
import type { startBanner } from './player/start-banner.js';

/** A registered symbol, because the element and its embedder may come from two copies of this module. */
export const EMBEDDED = Symbol.for('afterflash.embedded');

/** What `playEmbeddedBanner` leaves on the element that it creates. */
export interface Embedding extends EmbeddedPresentor {
  downloadDocument: (signal: AbortSignal) => Promise<Download>;
  /** Passed in, because embedded-banner.ts has imported it already. That saves the element a round trip. */
  startBanner: typeof startBanner;
}
