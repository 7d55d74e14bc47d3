import * as fs from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import type { ArchiveFile } from '../archive/archive.js';
import { complain } from '../terminal.js';

/** Files are made here and then moved into place, so that no other path ever holds half of one. */
export const STAGING_FOLDER = '.afterflash-partial';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const CHUNK_LENGTH = 1 << 16;

/** Writes whole files, or none, under one folder. Paths are relative to it. */
export class Writer {
  readonly #staging: string;
  readonly #folders = new Set<string>();
  readonly #stopping = new AbortController();
  #serial = 0;

  constructor(readonly root: string) {
    this.#staging = join(root, STAGING_FOLDER);
    fs.rmSync(this.#staging, { recursive: true, force: true });
    fs.mkdirSync(this.#staging, { recursive: true });
    for (const signal of SIGNALS) process.on(signal, this.#interrupt);
  }

  /** Aborts when the run is interrupted. */
  get signal(): AbortSignal {
    return this.#stopping.signal;
  }

  readonly #interrupt = (signal: (typeof SIGNALS)[number]): void => {
    this.#stopping.abort();
    this.close();
    complain('');
    complain('Interrupted. Run the same command again to finish.');
    process.exit(128 + constants.signals[signal]);
  };

  /** `make` writes the file at the path that it is given. */
  async produce(path: string, make: (diskPath: string) => unknown, modified?: Date): Promise<void> {
    const staged = join(this.#staging, String(this.#serial++));
    const destination = join(this.root, path);
    try {
      await make(staged);
      if (modified) fs.utimesSync(staged, modified, modified);
      const folder = dirname(destination);
      if (!this.#folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
      this.#folders.add(folder);
      fs.renameSync(staged, destination);
    } catch (error) {
      fs.rmSync(staged, { force: true });
      throw error;
    }
  }

  /** The file at `path`, if an earlier run made it from a source of this date. */
  madeFrom(path: string, modified: Date): fs.Stats | undefined {
    const stats = fs.lstatSync(join(this.root, path), { throwIfNoEntry: false });
    return stats?.isFile() && Math.abs(stats.mtimeMs - modified.getTime()) < 1 ? stats : undefined;
  }

  /** Keeps the file's date. */
  copy(file: ArchiveFile): Promise<void> {
    return this.produce(file.path, (staged) => file.saveAs(staged), file.modified);
  }

  write(path: string, content: string | Uint8Array): Promise<void> {
    return this.produce(path, (staged) => fs.writeFileSync(staged, content));
  }

  /** For text that is too large to hold at once. */
  writePieces(path: string, pieces: Iterable<string>): Promise<void> {
    return this.produce(path, (staged) => {
      let chunk = '';
      for (const piece of pieces) {
        chunk += piece;
        if (chunk.length < CHUNK_LENGTH) continue;
        fs.appendFileSync(staged, chunk);
        chunk = '';
      }
      fs.appendFileSync(staged, chunk);
    });
  }

  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
    fs.rmSync(this.#staging, { recursive: true, force: true, maxRetries: 3 });
  }
}
