// A stored format: it tells a later run, of any release, which files are ours to replace.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { foldPath } from '../../runtime/archive/paths.js';
import { messageOf } from '../../runtime/diagnostics.js';
import { UsageError } from '../usage.js';
import { ASSETS_FOLDER } from '../web-files.js';
import { statIfThere, type Writer } from './writer.js';

export const MANIFEST_PATH = `${ASSETS_FOLDER}written.json`;
/** A line `<digest> <path as JSON>` for each file since the manifest was saved, so that a killed run forgets none. */
const JOURNAL_PATH = `${ASSETS_FOLDER}written.log`;
const FORMAT = 'afterflash-output';
const VERSION = 2;

export interface StoredManifest {
  format: typeof FORMAT;
  version: number;
  finished: boolean;
  /** Every path that a run has set out to write, apart from those that are always ours. */
  files: string[];
  /** Since version 2: the start of the SHA-256 of what was last written to each path. */
  digests?: Record<string, string>;
}

const chunk = Buffer.allocUnsafe(1 << 20);

function digestOf(diskPath: string): string {
  const hash = createHash('sha256');
  const descriptor = fs.openSync(diskPath, 'r');
  try {
    for (let length; (length = fs.readSync(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, length));
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest('hex').slice(0, 24);
}

function readStored(root: string): StoredManifest | undefined {
  const path = join(root, MANIFEST_PATH);
  if (!fs.existsSync(path)) return undefined;
  try {
    const stored = JSON.parse(fs.readFileSync(path, 'utf8')) as StoredManifest;
    if (stored.format !== FORMAT || !Array.isArray(stored.files)) throw new Error('It is not ours.');
    if (stored.version > VERSION) throw new Error('A newer Afterflash wrote it.');
    return stored;
  } catch (error) {
    throw new UsageError(`Cannot use ${path}. ${messageOf(error)} Choose a new or empty folder.`);
  }
}

/** What `migrate` has written to a folder. Any other file there is the user's, and is replaced only on request. */
export class Manifest {
  /** As the last run left it. */
  readonly earlier?: StoredManifest;
  /** The user's files that this run would have replaced. */
  readonly kept = new Set<string>();
  readonly #root: string;
  readonly #overwrite: boolean;
  readonly #files: Set<string>;
  readonly #digests: Map<string, string>;
  readonly #replaced = new Set<string>();

  constructor(root: string, { overwrite = false } = {}) {
    this.#root = root;
    this.#overwrite = overwrite;
    this.earlier = readStored(root);
    this.#files = new Set(this.earlier?.files);
    this.#digests = new Map(Object.entries(this.earlier?.digests ?? {}));
    this.#replayJournal();
  }

  #digestAt(path: string): string | undefined {
    const diskPath = join(this.#root, path);
    return statIfThere(diskPath)?.isFile() ? digestOf(diskPath) : undefined;
  }

  #replayJournal(): void {
    const journal = join(this.#root, JOURNAL_PATH);
    if (!fs.existsSync(journal)) return;
    // A line is written before its file is moved into place, and the last one may be cut off.
    for (const [, digest, json] of fs
      .readFileSync(journal, 'utf8')
      .matchAll(/^(\w+) ("(?:[^"\\\n]|\\.)*")\n/gm)) {
      const path = JSON.parse(json!) as string;
      if (this.#digestAt(path) === digest) this.#digests.set(path, digest!);
    }
  }

  #wrote(path: string, digest: string): boolean {
    if (this.#digests.has(path)) return this.#digests.get(path) === digest;
    // On a disk that ignores case, we may have written it under another spelling.
    return [...this.#digests].some(([other, its]) => its === digest && foldPath(other) === foldPath(path));
  }

  /** Adds the paths that this run sets out to write. */
  plan(paths: Iterable<string>): void {
    for (const path of paths) this.#files.add(path);
  }

  /** Takes the file that is now at `path` for one that we wrote. */
  adopt(path: string): void {
    const digest = this.#digestAt(path);
    if (digest) this.#digests.set(path, digest);
  }

  /** The `Guard` of the folder's writer. */
  readonly admit = (path: string, staged: string): boolean => {
    if (path.startsWith(ASSETS_FOLDER) && !this.#files.has(path)) return true;
    const digest = digestOf(staged);
    const present = statIfThere(join(this.#root, path));
    if (present && !present.isDirectory() && !this.#overwrite) {
      const found = this.#digestAt(path);
      if (!found || (found !== digest && !this.#wrote(path, found))) {
        this.kept.add(path);
        return false;
      }
      this.#replaced.add(path);
    }
    fs.appendFileSync(join(this.#root, JOURNAL_PATH), `${digest} ${JSON.stringify(path)}\n`);
    this.#digests.set(path, digest);
    return true;
  };

  /** A run that does not get this far, or is not `finished`, is completed by the next. */
  async save(writer: Writer, finished: boolean): Promise<void> {
    // Where a move failed, the file that is still there may be an earlier one of ours.
    for (const path of writer.failures.keys()) if (this.#replaced.has(path)) this.adopt(path);
    const stored: StoredManifest = {
      format: FORMAT,
      version: VERSION,
      finished,
      files: [...this.#files],
      digests: Object.fromEntries(this.#digests),
    };
    await writer.write(MANIFEST_PATH, JSON.stringify(stored));
    fs.rmSync(join(this.#root, JOURNAL_PATH), { force: true });
  }
}
