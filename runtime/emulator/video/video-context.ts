import type { PlayerOptions } from '../player-types.js';

export interface VideoContext {
  options: PlayerOptions;
  /** The element that the movie's canvas fills. */
  stage: HTMLElement;
  signal: AbortSignal;
}
