export const RECORDER = Symbol.for('afterflash.recorder');

/**
 * What `afterflash export` puts into a page ahead of its scripts, and undefined in every other page. Each layer declares
 * the hooks that it calls, and `PageRecorder` implements them all.
 */
export function recorder<Hooks extends object>(): Hooks | undefined {
  return (globalThis as { [RECORDER]?: Hooks })[RECORDER];
}
