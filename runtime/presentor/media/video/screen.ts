import type { ContentContext } from '../../context/item-content.js';

/** A video that is loaded and paused at its start. See native-screen.ts and emulated-screen.ts. */
export interface Screen {
  readonly width: number;
  readonly height: number;
  time(): number;
  /** As far as it is known. */
  duration(): number;
  setPlaying(playing: boolean): void;
  setMuted(muted: boolean): void;
  /** Resolves once that moment is drawn, or the screen has failed or been released. */
  seek(seconds: number): Promise<void>;
}

export interface ScreenOptions {
  context: ContentContext;
  /** The screen draws in this element's top left corner. */
  parent: HTMLElement;
  url: string;
  loop: boolean;
  signal: AbortSignal;
  onProgress: () => void;
  /** Never called for a video that loops. */
  onEnded: () => void;
  /** Called when the video fails after it has loaded. */
  onFailure: (error: unknown) => void;
}
