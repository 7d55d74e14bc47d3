import type { Player, PlayerOptions } from './player-types.js';

/** Resolves once the movie is loaded. Rejects with a failure, or with the signal's reason. */
export function startPlayer(options: PlayerOptions): Promise<Player> {
  return Promise.reject(new Error(`The emulator cannot play ${options.url} yet.`));
}
