import * as fs from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import type { ArchiveFile } from '../archive/archive.js';
import { complain } from '../terminal.js';
import { reasonOf } from '../usage.js';
import { renamePatiently } from './rename.js';

/** Files are made here and then moved into place, so that no other path ever holds half of one. */
export const STAGING_FOLDER = '.afterflash-partial';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const CHUNK_LENGTH = 1 << 16;

/** The output's disk refused a file. Its source is not to blame. */
export class WriteFailure extends Error {
  constructor(
    readonly path: string,
    override readonly cause: unknown,
  ) {
    super(`Cannot write ${path}. ${reasonOf(cause)}`);
  }
}

/** Says whether the finished file at `staged` may take the place of whatever is at `path`. */
export type Guard = (path: string, staged: string) => boolean;

/** Making a file may read its source as well, which fails with the same codes. */
function isWriteError(error: unknown, staged: string): boolean {
  const { syscall = '', path } = error as NodeJS.ErrnoException;
  return path === staged || /^(writev?|close)$/.test(syscall);
}

/** What is at a path, without following a link. A path that the disk refuses fails when it is written. */
export function statIfThere(diskPath: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(diskPath, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Gives a file the permissions of another, and its owner if root could. */
export function copyPermissions(from: fs.Stats | undefined, diskPath: string): void {
  if (!from?.isFile()) return;
  const own = fs.statSync(diskPath);
  if (process.getuid?.() === 0 && (own.uid !== from.uid || own.gid !== from.gid))
    fs.chownSync(diskPath, from.uid, from.gid);
  if (own.mode !== from.mode) fs.chmodSync(diskPath, from.mode);
}

/** Writes whole files, or none, under one folder. Paths are relative to it. A replaced file keeps its permissions. */
export class Writer {
  /** By path, also those that a caller caught. */
  readonly failures = new Map<string, WriteFailure>();
  readonly #staging: string;
  readonly #guard?: Guard;
  readonly #folders = new Set<string>();
  readonly #stopping = new AbortController();
  #serial = 0;

  constructor(
    readonly root: string,
    guard?: Guard,
  ) {
    this.#guard = guard;
    this.#staging = join(root, STAGING_FOLDER);
    try {
      fs.rmSync(this.#staging, { recursive: true, force: true });
      fs.mkdirSync(this.#staging, { recursive: true });
    } catch (error) {
      throw new WriteFailure(`to ${root}`, error);
    }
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

  /** Whether the disk takes `a` and `A` for one name, as on Windows and macOS. */
  ignoresCase(): boolean {
    const probe = join(this.#staging, 'case');
    fs.mkdirSync(probe, { recursive: true });
    return fs.existsSync(join(this.#staging, 'CASE'));
  }

  async #moveIntoPlace(staged: string, path: string, modified?: Date): Promise<void> {
    const destination = join(this.root, path);
    if (this.#guard?.(path, staged) === false) return fs.rmSync(staged);
    if (modified) fs.utimesSync(staged, modified, modified);
    copyPermissions(statIfThere(destination), staged);
    const folder = dirname(destination);
    if (!this.#folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
    this.#folders.add(folder);
    await renamePatiently(staged, destination);
  }

  /** `make` writes the file at the path that it is given. What the output's disk refuses is a `WriteFailure`. */
  async produce(path: string, make: (diskPath: string) => unknown, modified?: Date): Promise<void> {
    const staged = join(this.#staging, String(this.#serial++));
    let isMade = false;
    try {
      await make(staged);
      isMade = true;
      await this.#moveIntoPlace(staged, path, modified);
    } catch (error) {
      const failure = (isMade || isWriteError(error, staged)) && new WriteFailure(path, error);
      if (failure) this.failures.set(path, failure);
      // If this fails too, `close` removes the file.
      await Promise.allSettled([fs.promises.rm(staged, { force: true })]);
      throw failure || error;
    }
  }

  /** The file at `path`, if an earlier run made it from a source of this date. */
  madeFrom(path: string, modified: Date): fs.Stats | undefined {
    const stats = statIfThere(join(this.root, path));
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
