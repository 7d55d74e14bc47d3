import type { Player, PlayerOptions } from '../emulator/player-types.js';
import type { MovieDescription } from '../movie/description.js';

/** The scripting side of one embedded movie. */
export interface MovieLink {
  /** Gives an element the movie's callbacks and the plugin's methods, at once. */
  addHandle(element: HTMLElement): void;
  /** Starts the emulator with variables, script access and helpers added to these options. */
  start(options: PlayerOptions): Promise<Player>;
  /** The movie plays natively, so no emulator will start. */
  startedNatively(): void;
  close(): void;
}

export function linkMovie(description: MovieDescription): MovieLink {
  return {
    addHandle: () => undefined,
    start: async (options) => {
      const { startPlayer } = await import('../emulator/player.js');
      return startPlayer({
        ...options,
        variables: Object.fromEntries(new URLSearchParams(description.flashVars)),
      });
    },
    startedNatively: () => undefined,
    close: () => undefined,
  };
}
