import type { Outlook } from './status.js';

/** `mixed` is native with some emulated parts, and `none` has nothing that can play. */
export type Playback = 'native' | 'emulated' | 'mixed' | 'none';

/** What `--verify` saw of a page. */
export interface Verification {
  /** A path in the archive. */
  screenshot?: string;
  /** A movie or banner showed a picture. */
  drew: boolean;
  /** A movie or banner started, or tried to. */
  hasFlash?: boolean;
  /** Paths in the archive, and URLs on other hosts, that could not be loaded. */
  missing: string[];
  /** Ruffle's warnings and errors. */
  emulatorLog: string[];
  /** Afterflash's other errors, and the page's uncaught exceptions. */
  errors: string[];
}

/**
 * A page, a movie or a Presentor document. This is part of the stored report. A page has a `status` if it has Flash,
 * and a movie or banner if nothing else loads it.
 */
export interface Entry extends Outlook {
  kind: 'page' | 'movie' | 'banner';
  path: string;
  bytes: number;
  playback: Playback;
  /** The page that shows it, which for a page is itself. */
  page?: string;
  /** Of a movie or banner: its page was made by us. */
  pageIsGenerated?: boolean;
  /** The movies and banners that it loads. */
  embeds: string[];
  title?: string;
  encoding?: string;
  width?: number;
  height?: number;
  swfVersion?: number;
  avm?: 1 | 2;
  signature?: 'FWS' | 'CWS' | 'ZWS';
  frameRate?: number;
  background?: string;
  clickTags?: string[];
  /** Of a movie or banner: something in it answers a click. */
  hasButton?: boolean;
  slides?: number;
  /** Of a banner: the Presentor movie that names it. */
  engine?: string;
  /** A still of the movie or banner, or of a page’s largest movie: a path in the archive. */
  poster?: string;
  verification?: Verification;
}

export function combinedPlayback(parts: readonly Playback[]): Playback {
  const ways = new Set(parts.filter((part) => part !== 'none'));
  return ways.size > 1 ? 'mixed' : ([...ways][0] ?? 'none');
}
