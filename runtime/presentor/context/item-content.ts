import type { Item } from '../document/model.js';
import type { BannerContext } from './banner-context.js';
import type { Bounds } from '../bounds.js';
import type { Playback } from './banner-context.js';

/** What the content of one item may use. */
export interface ContentContext extends BannerContext {
  item: Item;
  /** Aborted when the content is released, also while it loads. */
  signal: AbortSignal;
  /** Call when `bounds()` has changed since `prepare()` resolved. */
  boundsChanged: () => void;
  /** A layer just above the item that covers its box on the stage, and is never scaled, turned or masked. */
  overlay: () => HTMLElement;
  /**
   * For content that positions and animates the item itself. Returns a layer at the slide's origin, which is
   * only shown and hidden with the item. No background is drawn then, and only the item's link follows its
   * pose. Call it during `prepare`.
   */
  takeOver: () => HTMLElement;
}

/**
 * What an item shows. The engine moves, masks, filters and stacks it. It is prepared while hidden, possibly a whole
 * slide early, and must not start before its first `render` or `seek`. Neither comes before `prepare` has resolved.
 */
export interface ItemContent {
  /**
   * Its top left corner is the item's origin. It may draw outside its box. It is in the document before `prepare`
   * is called, and inherits `pointer-events: none`.
   */
  readonly element: HTMLElement;
  /** Loads ahead of the slide, and starts nothing. Reports its own problems, and never rejects. */
  prepare(): Promise<void>;
  /** What is drawn, for backgrounds, centring, WIDTH and links. Known once prepared. */
  bounds(): Bounds;
  /** Called on every frame while the item shows, with the seconds since its `delay`. A late load starts above 0. */
  render(time: number): void;
  /** Jumps to a moment, and resolves once that moment is drawn. */
  seek(time: number): Promise<void>;
  /** Called before `prepare`, and after each change. */
  setPlayback(playback: Playback): void;
  /** The item has ended or its slide has left. It is not used again. */
  release(): void;
}

/** No-op versions of the `ItemContent` methods that an image or a text does not need. */
export const STILL_CONTENT = {
  render: (): void => undefined,
  seek: (): Promise<void> => Promise.resolve(),
  setPlayback: (): void => undefined,
};
