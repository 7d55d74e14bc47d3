const STATE = Symbol.for('afterflash');

/**
 * A value that exists once a page, however many copies of our code run in it: the classic script, its on-demand
 * modules and an ES module bundle each have their own module variables.
 */
export function pageState<T>(name: string, create: () => T): T {
  const holder = globalThis as { [STATE]?: Record<string, unknown> };
  const state = (holder[STATE] ??= Object.create(null) as Record<string, unknown>);
  return (state[name] ??= create()) as T;
}

/** The same value of another window, if it has one. Throws a SecurityError at a window of another origin. */
export function stateOfWindow<T>(other: Window, name: string): T | undefined {
  return (other as { [STATE]?: Record<string, unknown> })[STATE]?.[name] as T | undefined;
}
