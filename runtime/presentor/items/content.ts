/** In the item's own pixels, before any scaling. */
export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Playback {
  /** False while the banner is paused or out of view. */
  playing: boolean;
  /** True while nobody can see the banner. */
  resting: boolean;
  muted: boolean;
}

/** What an item shows. The engine moves, masks, filters and stacks it. */
export interface ItemContent {
  /** Its top left corner is the item's origin. It may draw outside its box. */
  readonly element: HTMLElement;
  /** Loads ahead of the slide, and starts nothing. Reports its own problems, and never rejects. */
  prepare(): Promise<void>;
  /** What is drawn, for backgrounds, centring, WIDTH and links. Known once prepared. */
  bounds(): Bounds;
  /** Called on every frame while the item shows, with the seconds since its `delay`. */
  render(time: number): void;
  /** Jumps to a moment, and resolves once that moment is drawn. */
  seek(time: number): Promise<void>;
  setPlayback(playback: Playback): void;
  /** The item has ended or its slide has left. It is not used again. */
  release(): void;
}
