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

/** What `--light` made of one embed of a movie. */
export interface LightOutcome {
  page: string;
  plays: 'recording' | 'emulator';
  /** A sentence. */
  reason: string;
  /** What a visitor downloads for it, code included. */
  bytes: number;
}

/**
 * Why a movie or banner is not something to show by itself. A `part` is loaded by another movie or a banner, and
 * a `library` holds code or fonts for other movies.
 */
export type Role = 'express-install' | 'part' | 'library';

/** What a catalogue says of a movie or banner. Each is left out where it is unknown or empty. */
export interface Facts {
  sha256?: string;
  /** The first file, by path, that has the same bytes. */
  duplicateOf?: string;
  /** The name of its standard size, such as "Medium Rectangle". */
  adSize?: string;
  /** Bytecode does not tell ActionScript 1 from 2. */
  actionScript?: '1/2' | '3';
  /** Of the main timeline. */
  frameCount?: number;
  /** Of the main timeline, or of a banner's slides, in seconds. */
  duration?: number;
  /** The program that made it, and its dates, as its metadata gives them. */
  tool?: string;
  created?: string;
  modified?: string;
  fonts?: string[];
  links?: string[];
  /** The words that it can show, with a line for each text. */
  text?: string;
  /** The pages that embed it. */
  embeddedBy?: string[];
  role?: Role;
}

/** A page, a movie or a Presentor document. This is part of the stored report. Only a page without Flash has no `status`. */
export interface Entry extends Outlook, Facts {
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
  light?: LightOutcome[];
}

/** Adobe's updater, which embed scripts came with, is listed, but gets no page and is not counted. */
export function isExpressInstall({ role }: Entry): boolean {
  return role === 'express-install';
}

/** Whether it is a page, or a movie or banner that nothing else loads. A Presentor movie counts as its banners. */
export function isStandalone({ kind, role, embeddedBy, embeds }: Entry): boolean {
  return kind === 'page' || (!role && !embeddedBy && (kind === 'banner' || embeds.length === 0));
}

export function combinedPlayback(parts: readonly Playback[]): Playback {
  const ways = new Set(parts.filter((part) => part !== 'none'));
  return ways.size > 1 ? 'mixed' : ([...ways][0] ?? 'none');
}
