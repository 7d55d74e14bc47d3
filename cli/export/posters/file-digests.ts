import { createHash } from 'node:crypto';
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

/** What a stored result was made from. This is part of a stored format. */
export interface Origin {
  /** The digests of the files that were loaded, by their paths in the archive. */
  files: Record<string, string>;
  /** Only if something was missing, which any change to the archive may supply: the archive's stamp. */
  stamp?: string;
}

const DIGEST_LENGTH = 16;

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, DIGEST_LENGTH);
}

/** A migrated page as text that is the same whatever our tag lists. */
function withoutOurTag(bytes: Buffer): string {
  // Without its zero bytes, the markup of a UTF-16 page reads as ASCII.
  return bytes
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(
      /(<meta charset="[\w-]{1,40}"\/>){0,3}<script src="[^"<]*" data-archive-url="[^<]*<\/script>/,
      '',
    );
}

/** Tells whether the files of a migrated archive are as they were. Each file is read once. */
export class FileDigests {
  readonly #root: string;
  readonly #stamp: string;
  readonly #known = new Map<string, Promise<string>>();

  constructor(root: string, stamp: string) {
    this.#root = root;
    this.#stamp = stamp;
  }

  async originOf(paths: Iterable<string>, isWhole: boolean): Promise<Origin> {
    const files: [string, string][] = [];
    for (const path of [...paths].sort()) files.push([path, await this.#ofFile(path)]);
    return { files: Object.fromEntries(files), ...(!isWhole && { stamp: this.#stamp }) };
  }

  async isCurrent({ files, stamp = this.#stamp }: Origin): Promise<boolean> {
    for (const [path, digest] of Object.entries(files))
      if ((await this.#ofFile(path)) !== digest) return false;
    return stamp === this.#stamp;
  }

  /** Leaves our tag out, because listing the posters changes it. */
  ofPage(path: string): string {
    const diskPath = this.#diskPathOf(path);
    return diskPath ? digestOf(withoutOurTag(readFileSync(diskPath))) : '';
  }

  #diskPathOf(path: string): string | undefined {
    const diskPath = join(this.#root, path);
    return statSync(diskPath, { throwIfNoEntry: false })?.isFile() ? diskPath : undefined;
  }

  #ofFile(path: string): Promise<string> {
    const read = async (): Promise<string> => {
      const diskPath = this.#diskPathOf(path);
      if (!diskPath) return '';
      const hash = createHash('sha256');
      await pipeline(createReadStream(diskPath), hash);
      return hash.digest('hex').slice(0, DIGEST_LENGTH);
    };
    if (!this.#known.has(path)) this.#known.set(path, read());
    return this.#known.get(path)!;
  }
}
