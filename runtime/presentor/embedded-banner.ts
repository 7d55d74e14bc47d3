import type { Settings } from '../settings.js';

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
  /** Aborting removes and releases the banner, also while it loads. */
  signal: AbortSignal;
}

/** Resolves once the first slide can be shown. Rejects with a failure that it has not reported, leaving nothing behind. */
export function playEmbeddedBanner(options: EmbeddedPresentor): Promise<void> {
  return Promise.reject(new Error(`Cannot play ${options.documentUrls.join()} yet.`));
}
