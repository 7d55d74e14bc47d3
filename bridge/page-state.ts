const STATE = Symbol.for('afterflash');

/** Every key, so that no two parts take one by chance and none is misspelled. */
type StateKey =
  | `archive ${string}`
  | 'emulatorProgress'
  | 'events'
  | 'FABridge'
  | 'filters'
  | 'firstFiles'
  | 'font count'
  | 'fonts'
  | 'helper movies'
  | 'localConnections-1'
  | 'movie links'
  | 'ownWebGlContexts'
  | 'posters'
  | 'prefetches'
  | `ruffle/${string}`
  | 'settings'
  | 'sharedWebGlContext'
  | 'speakers'
  | 'startQueue'
  | `style ${string}`
  | 'watcher';

/**
 * A value that exists once a page, however many copies of our code run in it: the classic script, its on-demand
 * modules and an ES module bundle each have their own module variables.
 */
export function pageState<T>(name: StateKey, create: () => T): T {
  const holder = globalThis as { [STATE]?: Record<string, unknown> };
  const state = (holder[STATE] ??= Object.create(null) as Record<string, unknown>);
  return (state[name] ??= create()) as T;
}

/** The same value of another window, if it has one. Throws a SecurityError at a window of another origin. */
export function stateOfWindow<T>(other: Window, name: StateKey): T | undefined {
  return (other as { [STATE]?: Record<string, unknown> })[STATE]?.[name] as T | undefined;
}
