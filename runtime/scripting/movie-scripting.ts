import type { PluginMethod } from '../../bridge/plugin-methods.js';
import type { Player, PlayerOptions } from '../emulator/player-types.js';
import type { AddedScripts } from '../emulator/scripting/added-scripts.js';
import type { Swf } from '../swf/swf.js';
import type { Tag } from '../swf/tags.js';

/** Pages pass anything, so each method converts its own arguments. Undefined gives the method's empty answer. */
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
  /** Asked after the first frame, or earlier if the movie calls the page. */
  loaded(): Loaded;
  /** A download has ended, with a movie if it was one. Returns whether LoadMovie makes it the main one. */
  downloaded?(url: string, swf: Swf | undefined): boolean;
}

/** An argument as the plugin took it for a string. */
export function text(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- The plugin converted objects in the same way.
  return value === undefined ? '' : String(value);
}

/** An argument as the plugin took it for an integer. */
export function integer(value: unknown): number {
  return Number(value) | 0;
}
