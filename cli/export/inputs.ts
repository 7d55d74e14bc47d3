import { type PathLike, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ArchiveFile } from '../archive/archive.js';
import { isInside } from '../disk.js';
import { codeOf, UsageError } from '../usage.js';

/** The same for every name of one file: through links, and on a disk that ignores letter case. */
function identityOf(path: PathLike): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives give every file the number 0.
    return ino ? `${dev} ${ino}` : realpathSync.native(path);
  } catch (error) {
    if (codeOf(error)) return undefined;
    throw error;
  }
}

/** The files that an export reads. No target may replace one, even with `--overwrite`. */
export class Inputs {
  readonly #identities = new Set<string | undefined>();
  readonly #folders: string[] = [];

  /** Adds a file, or a folder and all that it holds. */
  addPath(path: string): void {
    if (statSync(path).isDirectory()) this.#folders.push(realpathSync.native(path));
    else this.#identities.add(identityOf(path));
  }

  addFiles(files: Iterable<ArchiveFile>): void {
    for (const { diskPath } of files) if (diskPath) this.#identities.add(identityOf(diskPath));
  }

  /** Throws if a file exists at `target` and is an input. */
  protect(target: string): void {
    const identity = identityOf(target);
    if (identity === undefined) return;
    const places = [realpathSync.native(target), realpathSync.native(dirname(target))];
    const isInFolder = this.#folders.some((folder) => places.some((place) => isInside(place, folder)));
    if (isInFolder || this.#identities.has(identity))
      throw new UsageError(
        `${target} is a file of the source, which is never replaced. Choose another name.`,
      );
  }
}
