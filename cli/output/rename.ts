import * as fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { codeOf } from '../usage.js';

/**
 * Windows refuses a rename while a virus scanner or the search indexer has the file open:
 * https://github.com/isaacs/node-graceful-fs/blob/main/polyfills.js
 */
const PASSING = new Set<string | undefined>(['EPERM', 'EACCES', 'EBUSY']);
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];
/** After this many files in a row that waiting did not help, the folder is to blame, and the rest fail at once. */
const MAX_VAIN_WAITS = 3;

let vainWaits = 0;

export async function renamePatiently(from: string, to: string): Promise<void> {
  const pauses = vainWaits < MAX_VAIN_WAITS ? [...PAUSES_MS] : [];
  for (;;) {
    try {
      fs.renameSync(from, to);
      vainWaits = 0;
      return;
    } catch (error) {
      if (!PASSING.has(codeOf(error))) throw error;
      if (pauses.length === 0) {
        vainWaits++;
        throw error;
      }
      await setTimeout(pauses.shift());
    }
  }
}
