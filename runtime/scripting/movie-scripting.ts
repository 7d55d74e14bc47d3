import type { PluginMethod } from '../../bridge/plugin-methods.js';
import type { Player, PlayerOptions } from '../emulator/player-types.js';

/** Pages pass any type, so each method converts its arguments. An undefined result becomes `emptyAnswer`. */
export type Methods = Partial<Record<PluginMethod, (...args: unknown[]) => unknown>>;

/** `partly`: the first frame is there, but not yet all the others. */
export type Loaded = 'no' | 'partly' | 'fully';

export interface MovieAccess {
  readonly options: PlayerOptions;
  player(): Player;
  /** Calls a callback with plain data. */
  callMovie(name: string, args: unknown[]): unknown;
}

/** What the plugin's methods can do to a movie, which depends on its ActionScript version. */
export interface MovieScripting {
  readonly methods: Methods;
  /** Called after the first frame, or during it if the movie calls the page. */
  loaded(): Loaded;
}

/** Converts an argument to a string, as the plugin did. */
export function text(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- The plugin converted objects in the same way.
  return value === undefined ? '' : String(value);
}

/** Converts an argument to an integer, as the plugin did. */
export function integer(value: unknown): number {
  return Number(value) | 0;
}
