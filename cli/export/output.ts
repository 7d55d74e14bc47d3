import { closeSync, fsyncSync, lstatSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { renamePatiently } from '../output/rename.js';
import { codeOf, reasonOf } from '../usage.js';

let serial = 0;

/** False too for a name that the disk refuses. Writing to it then says why. */
export function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    if (codeOf(error)) return false;
    throw error;
  }
}

/** A network drive may report a failed write only now. */
function flush(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/**
 * `make` writes the file under another name, so that a file which exists is always whole. `checkReplace` throws if a
 * file at `target` must stay.
 */
export async function writeOutput<T>(
  target: string,
  checkReplace: () => void,
  make: (diskPath: string) => Promise<T>,
): Promise<T> {
  const partial = join(dirname(target), `.afterflash-export-${process.pid}-${serial++}.partial`);
  const remove = (): void => void (exists(partial) && rmSync(partial));
  process.on('exit', remove);
  try {
    mkdirSync(dirname(target), { recursive: true });
    // Fails before the work, if the folder takes no file.
    closeSync(openSync(partial, 'wx'));
    const result = await make(partial);
    flush(partial);
    if (exists(target)) checkReplace();
    await renamePatiently(partial, target);
    return result;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw Object.assign(new Error(`Cannot write ${target}. ${reasonOf(error)}`), { code: codeOf(error) });
  } finally {
    process.off('exit', remove);
    remove();
  }
}
