import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Writer } from '../../output/writer.js';
import { complain } from '../../terminal.js';
import { reasonOf } from '../../usage.js';

// Each page's list is a file of its own, so that shards are merged by copying their folders together.
const FOLDER = 'afterflash/posters/';
const FORMAT = 'afterflash-posters';
const VERSION = 1;

/** The still of one embed. This is part of a stored format. */
export interface Poster {
  /** The picture's path in the archive. */
  picture: string;
  /** The paths of the movie and of the XML that it plays. */
  shows: string[];
  /** In square pixels of the page. */
  area: number;
  /** The movie's URL relative to the page, and its flashVars. Native banners start at once, and have neither. */
  url?: string;
  flashVars?: string;
}

interface StoredPosters {
  format: typeof FORMAT;
  version: number;
  page: string;
  posters: Poster[];
}

/** The posters of a migrated archive. Their names begin with its stamp, which changes when the archive does. */
export class PosterStore {
  readonly #writer: Writer;
  readonly #prefix: string;

  constructor(writer: Writer, stamp: string) {
    this.#writer = writer;
    this.#prefix = `${stamp.slice(0, 8)}-`;
  }

  get exists(): boolean {
    return this.has(FOLDER);
  }

  /** Equal things get equal paths, so a movie that many pages embed alike has one picture. */
  pathFor(thing: unknown, ending: string): string {
    return (
      FOLDER +
      this.#prefix +
      createHash('sha256').update(JSON.stringify(thing)).digest('hex').slice(0, 16) +
      ending
    );
  }

  has(path: string): boolean {
    return existsSync(join(this.#writer.root, path));
  }

  /** Undefined for a page that has not been looked at. */
  read(page: string): Poster[] | undefined {
    const path = this.pathFor(page, '.json');
    if (!this.has(path)) return undefined;
    try {
      const stored = JSON.parse(readFileSync(join(this.#writer.root, path), 'utf8')) as StoredPosters;
      return stored.version <= VERSION && stored.posters.every(({ picture }) => this.has(picture))
        ? stored.posters
        : undefined;
    } catch (error) {
      complain(`${path} is ignored: ${reasonOf(error)}`);
      return undefined;
    }
  }

  write(page: string, posters: Poster[]): Promise<void> {
    const stored: StoredPosters = { format: FORMAT, version: VERSION, page, posters };
    return this.#writer.write(this.pathFor(page, '.json'), JSON.stringify(stored));
  }

  /** Removes what was made for the archive as it used to be, and says whether there was any. */
  removeOutdated(): boolean {
    const folder = join(this.#writer.root, FOLDER);
    const names = this.exists ? readdirSync(folder) : [];
    const outdated = names.filter(
      (name) => /^[\da-f]{8}-[\da-f]{16}\.\w+$/.test(name) && !name.startsWith(this.#prefix),
    );
    for (const name of outdated) rmSync(join(folder, name));
    return outdated.length > 0;
  }
}
