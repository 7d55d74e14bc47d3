import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../usage.js';

const POLL_MILLISECONDS = 120;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch (error) {
    return `${codeOf(error)}`;
  }
}

/**
 * Calls `changed` after any of the files has changed, come or gone. It returns further files to watch. This polls,
 * because editors save by replacing a file, which ends a watch on it, and network drives report no changes at all.
 */
export async function watchFiles(
  paths: readonly string[],
  changed: () => Promise<readonly string[]>,
): Promise<never> {
  const stamps = new Map<string, string>();
  for (let added = paths; ;) {
    for (const path of added.map((it) => resolve(it))) if (!stamps.has(path)) stamps.set(path, stampOf(path));
    await sleep(POLL_MILLISECONDS);
    const before = [...stamps.values()].join();
    for (const path of stamps.keys()) stamps.set(path, stampOf(path));
    added = [...stamps.values()].join() === before ? [] : await changed();
  }
}
