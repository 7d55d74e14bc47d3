import type { ContentContext } from '../../context/item-content.js';

/** A video that is loaded and paused at its start. The two ways of playing one differ only behind this. */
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
  /** The rest of the video is lost, after it had loaded. */
  onFailure: (error: unknown) => void;
}
