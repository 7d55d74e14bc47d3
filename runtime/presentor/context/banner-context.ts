import type { Report } from '../../diagnostics.js';
import type { Settings } from '../../settings.js';
import type { Tag } from '../../swf/tags.js';
import type { PresentorDocument, Slide } from '../document/model.js';
import type { EmbeddedPresentor } from './embedded-presentor.js';

/** The archive's own `presentor.swf`. From the `engine` attribute, only its URL is known. */
export interface OriginalEngine {
  url: string;
  bytes?: Uint8Array<ArrayBuffer>;
  tags?: readonly Tag[];
  width?: number;
  height?: number;
  frameRate?: number;
}

/** What all parts of one banner share. Each banner has its own `model`, so that can key a WeakMap. */
export interface BannerContext {
  model: PresentorDocument;
  /** The absolute URLs at which a path of the document may be, best first. Not yet passed through `locate`. */
  urls: (path: string) => string[];
  /** A repeated diagnostic is dropped, so a looping banner may report freely. */
  report: Report;
  settings: Settings;
  engine?: OriginalEngine;
  /** The CSS families of its own fonts, from the engine and the `cssfile`: by `fontMC`, and by name in lower case. */
  fonts: Map<number | string, string>;
  /** Only for an embedded movie. */
  permissions?: EmbeddedPresentor['permissions'];
  /** The original engine's frame rate if that is known, else 30. */
  frameRate: number;
  /** Adds a constructed stylesheet to the banner's shadow root, once. */
  adoptStyles: (sheet: CSSStyleSheet) => void;
  /** Aborted when the banner is released. */
  bannerSignal: AbortSignal;
}

/** What choosing a font needs. */
export type FontContext = Pick<BannerContext, 'settings' | 'report' | 'fonts'>;

/** The slides' music. A banner has one, if any slide has a `sound`. */
export interface Soundtrack {
  /** `next` is the slide that follows unless the visitor picks another. */
  startSlide(slide: Slide, next: Slide): void;
  /** The seconds since the current slide started: on every frame, and after a seek. */
  setTime(seconds: number): void;
  setPlayback(playback: Playback): void;
  release(): void;
}

export interface Stage {
  /** Fills the element's box. */
  frame: HTMLElement;
  /** Has the banner's own size, and is scaled into the frame. */
  canvas: HTMLElement;
  slides: HTMLElement;
}

export interface Playback {
  /** False while the banner is paused or out of view. */
  playing: boolean;
  /** True while nobody can see the banner. */
  unseen: boolean;
  muted: boolean;
}
