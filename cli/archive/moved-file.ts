import { createHash } from 'node:crypto';
import type { ArchiveFile, ReadAt } from './archive.js';

type Changes = Partial<Pick<ArchiveFile, 'modified' | 'charset' | 'servedType' | 'linkedPath' | 'isPartial'>>;

/** A file under another path, perhaps with more known about it. */
export class MovedFile implements ArchiveFile {
  readonly original: ArchiveFile;
  readonly #changes?: Changes;

  constructor(
    readonly path: string,
    file: ArchiveFile,
    changes?: Changes,
  ) {
    const earlier = file instanceof MovedFile ? file : undefined;
    this.original = earlier?.original ?? file;
    const earlierChanges = earlier && earlier.#changes;
    this.#changes = changes ? { ...earlierChanges, ...changes } : earlierChanges;
  }

  get size(): number {
    return this.original.size;
  }

  get modified(): Date {
    return this.#changes?.modified ?? this.original.modified;
  }

  get charset(): string | undefined {
    return this.#changes?.charset;
  }

  get servedType(): string | undefined {
    return this.#changes?.servedType;
  }

  get isPartial(): boolean | undefined {
    return this.#changes?.isPartial;
  }

  get linkedPath(): string | undefined {
    return this.#changes?.linkedPath ?? this.original.linkedPath;
  }

  get diskPath(): string | Buffer | undefined {
    return this.original.diskPath;
  }

  get readAt(): ReadAt | undefined {
    return this.original.readAt?.bind(this.original);
  }

  read(firstBytes?: number): Promise<Buffer> {
    return this.original.read(firstBytes);
  }

  chunks(start?: number, end?: number): AsyncIterable<Buffer> {
    return this.original.chunks(start, end);
  }

  saveAs(diskPath: string): Promise<void> {
    return this.original.saveAs(diskPath);
  }
}

export function originalOf(file: ArchiveFile): ArchiveFile {
  return file instanceof MovedFile ? file.original : file;
}

const digests = new WeakMap<ArchiveFile, string | symbol>();

/** The same for files with the same bytes. A file that cannot be read is like no other. */
async function digestOf(file: ArchiveFile): Promise<string | symbol> {
  const original = originalOf(file);
  if (!digests.has(original)) {
    try {
      const hash = createHash('sha256');
      for await (const chunk of original.chunks()) hash.update(chunk);
      digests.set(original, hash.digest('base64'));
    } catch {
      // It is reported when it is copied.
      digests.set(original, Symbol());
    }
  }
  return digests.get(original)!;
}

export async function haveSameBytes(a: ArchiveFile, b: ArchiveFile | undefined): Promise<boolean> {
  if (a === b) return true;
  return a.size === b?.size && (await digestOf(a)) === (await digestOf(b));
}
