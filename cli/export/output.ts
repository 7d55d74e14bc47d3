import { lstatSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** `make` writes the file under another name, so that a file which exists is always whole. */
export async function writeOutput<T>(
  target: string,
  overwrite: boolean | undefined,
  make: (diskPath: string) => Promise<T>,
): Promise<T> {
  mkdirSync(dirname(target), { recursive: true });
  const partial = join(dirname(target), `.afterflash-export-${process.pid}.partial`);
  const remove = (): void => rmSync(partial, { force: true });
  process.on('exit', remove);
  try {
    const result = await make(partial);
    if (!overwrite && exists(target)) throw new Error(`${target} has appeared meanwhile, and is kept.`);
    renameSync(partial, target);
    return result;
  } finally {
    process.off('exit', remove);
    remove();
  }
}
