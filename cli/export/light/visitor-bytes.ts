import { posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { ArchiveFile } from '../../archive/archive.js';
import { openWebFiles, SCRIPT_PATH } from '../../web-files.js';

const STATIC_IMPORT = /\b(?:from|import)\s*"(\.\.?\/[^"]+)"/g;

/** Counts our code as a visitor downloads it from a host that compresses. */
export class CodeBytes {
  readonly #webFiles = openWebFiles();
  readonly #sizes = new Map<string, number>();

  /** Of these web files and our script. */
  async of(paths: Iterable<string>): Promise<number> {
    let total = 0;
    for (const path of new Set([SCRIPT_PATH, ...paths])) {
      if (!this.#sizes.has(path)) {
        const packed = path.endsWith('.gz') ? this.#webFiles.find(path) : this.#webFiles.find(`${path}.gz`);
        this.#sizes.set(path, packed?.size ?? gzipSync(await this.#webFiles.find(path)!.read()).length);
      }
      total += this.#sizes.get(path)!;
    }
    return total;
  }

  /** Of the player of light banners, and the modules that it imports. */
  async ofLightPlayer(): Promise<number> {
    const isEntry = ({ path }: ArchiveFile): boolean => /\/start-light[^/]*\.js$/.test(path);
    const paths = new Set(this.#webFiles.list().flatMap((file) => (isEntry(file) ? file.path : [])));
    for (const path of paths) {
      const code = (await this.#webFiles.find(path)!.read()).toString();
      for (const [, name] of code.matchAll(STATIC_IMPORT)) paths.add(posix.join(posix.dirname(path), name!));
    }
    return this.of(paths);
  }
}
