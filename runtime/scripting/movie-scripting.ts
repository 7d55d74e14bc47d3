import type { PluginMethod } from '../../bridge/plugin-methods.js';
import type { Player, PlayerOptions } from '../emulator/player-types.js';
import type { AddedScripts } from '../emulator/scripting/added-scripts.js';
import type { Swf } from '../swf/swf.js';
import type { Tag } from '../swf/tags.js';

/** Pages pass any type, so each method converts its arguments. An undefined result becomes `emptyAnswer`. */
export type Methods = Partial<Record<PluginMethod, (...args: unknown[]) => unknown>>;

/** `partly`: the first frame is there, but not yet all the others. */
export type Loaded = 'no' | 'partly' | 'fully';

export interface MovieAccess {
  readonly options: PlayerOptions;
  readonly loop: boolean;
  player(): Player;
  /** Calls a callback with plain data. */
  callMovie(name: string, args: unknown[]): unknown;
}

/** What the plugin's methods can do to a movie, which depends on its ActionScript version. */
export interface MovieScripting {
  /** Our scripts, without which the methods do not work. */
  readonly added: readonly AddedScripts[];
  /** Goes into the movie's first frame, and carries out `play=false`. */
  readonly holdingTag?: Tag;
  readonly methods: Methods;
  /** Called after the first frame, or during it if the movie calls the page. */
  loaded(): Loaded;
  /**
   * Called when a download ends, with `swf` for a movie. Returns whether LoadMovie asked for it as level 0.
   */
  downloaded?(url: string, swf: Swf | undefined): boolean;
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
