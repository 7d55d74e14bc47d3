import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Writer } from '../../output/writer.js';
import { complain } from '../../terminal.js';
import { reasonOf } from '../../usage.js';
import { LIGHT_FOLDER, type LightVerdict } from '../light/light-maker.js';
import { digestOf, FileDigests, type Origin } from './file-digests.js';

// Each page's list is a file of its own, so that shards are merged by copying their folders together.
const FOLDER = 'afterflash/posters/';
const FORMAT = 'afterflash-posters';
/** Version 1 has no digests, and its files' names begin with eight more digits. */
const VERSION = 2;
const OUR_NAME = /^([\da-f]{8}-)?[\da-f]{16}\.\w+$/;

/** The still of one embed. This is part of a stored format. */
export interface Poster extends Origin {
  /** The picture's path in the archive. */
  picture: string;
  /** The paths of the movie and of the XML that it plays. */
  shows: string[];
  /** In square pixels of the page. */
  area: number;
  /** Equal for embeds that look alike, on any page. A poster from version 1 has none. */
  look?: string;
  /** The movie's URL relative to the page, and its flashVars. Native banners start at once, and have neither. */
  url?: string;
  flashVars?: string;
  /** Only once `--light` has examined the movie. */
  light?: LightVerdict;
}

export interface PagePosters extends Origin {
  page: string;
  pageDigest: string;
  posters: Poster[];
  /** A movie on the page has no poster, or one from version 1, which does not know all that its movie loads. */
  isPartial: boolean;
}

type Stored = PagePosters & { format: typeof FORMAT; version: number };

function namesIn(root: string, path = FOLDER): string[] {
  const folder = join(root, path);
  return existsSync(folder) ? readdirSync(folder).filter((name) => OUR_NAME.test(name)) : [];
}

function* readLists(root: string): Generator<[path: string, stored: Stored]> {
  for (const name of namesIn(root).filter((it) => it.endsWith('.json'))) {
    let stored: Stored;
    try {
      stored = JSON.parse(readFileSync(join(root, FOLDER, name), 'utf8')) as Stored;
      if (stored.format !== FORMAT || !Array.isArray(stored.posters)) throw new Error('It is not ours.');
      if (stored.version > VERSION) throw new Error('A newer Afterflash wrote it.');
    } catch (error) {
      complain(`${FOLDER}${name} is ignored: ${reasonOf(error)}`);
      continue;
    }
    yield [FOLDER + name, stored];
  }
}

const listPathOf = (page: string): string => `${FOLDER}${digestOf(page)}.json`;

function writeList(writer: Writer, list: PagePosters): Promise<void> {
  return writer.write(listPathOf(list.page), JSON.stringify({ ...list, format: FORMAT, version: VERSION }));
}

/** Gives lists of version 1 their digests. Call it while the archive still holds the files that they were made from. */
export async function upgradePosters(writer: Writer): Promise<void> {
  const digests = new FileDigests(writer.root, '');
  for (const [path, { version, page, posters }] of readLists(writer.root)) {
    if (version > 1) continue;
    for (const poster of posters) Object.assign(poster, await digests.originOf(poster.shows, true));
    await writeList(writer, { page, pageDigest: digests.ofPage(page), files: {}, posters, isPartial: true });
    rmSync(join(writer.root, path));
  }
}

/** The posters of a migrated archive. Each is kept for as long as the files that it was made from stay the same. */
export class PosterStore {
  readonly digests: FileDigests;
  /** How many of the stored posters no longer show their movie as its page has it. */
  outdated = 0;
  readonly #writer: Writer;
  readonly #byPage = new Map<string, PagePosters>();
  readonly #byLook = new Map<string, Poster>();

  private constructor(writer: Writer, stamp: string) {
    this.#writer = writer;
    this.digests = new FileDigests(writer.root, stamp);
  }

  static async open(writer: Writer, stamp: string): Promise<PosterStore> {
    const store = new PosterStore(writer, stamp);
    for (const [, stored] of readLists(writer.root))
      if (stored.version === VERSION) await store.#adopt(stored);
    return store;
  }

  get exists(): boolean {
    return this.has(FOLDER);
  }

  has(path: string): boolean {
    return existsSync(join(this.#writer.root, path));
  }

  bytesOf(paths: Iterable<string>): number {
    return [...paths].reduce((sum, path) => sum + statSync(join(this.#writer.root, path)).size, 0);
  }

  /** Those that are still right. */
  postersOn(page: string): Poster[] {
    return this.#byPage.get(page)?.posters ?? [];
  }

  /** Whether opening the page again would give the same posters. */
  isDone(page: string, withLight: boolean): boolean {
    const lacksLight = withLight && this.postersOn(page).some(({ url, light }) => url && !light);
    return this.#byPage.get(page)?.isPartial === false && !lacksLight;
  }

  /** The poster of an embed that looks like this, from any page. */
  withLook(look: string): Poster | undefined {
    return this.#byLook.get(look);
  }

  /** Resolves with the file's path, which changes with its content, so that no cache holds an old one. */
  async addFile(bytes: Uint8Array, ending: string, folder = FOLDER): Promise<string> {
    const path = folder + digestOf(bytes) + ending;
    await this.#writer.write(path, bytes);
    return path;
  }

  remember(poster: Poster): void {
    if (poster.look && !this.#byLook.get(poster.look)?.light) this.#byLook.set(poster.look, poster);
  }

  async write(page: string, origin: Origin, posters: Poster[], isPartial: boolean): Promise<void> {
    const list = { page, pageDigest: this.digests.ofPage(page), ...origin, posters, isPartial };
    this.#byPage.set(page, list);
    await writeList(this.#writer, list);
  }

  /** Removes the lists, pictures and recordings that no page has a use for any more. */
  removeUnused(): void {
    const { root } = this.#writer;
    const pathsOf = ({ picture, light }: Poster): string[] => [picture, ...(light?.recording?.paths ?? [])];
    const used = new Set(
      [...this.#byPage.values()].flatMap(({ page, posters }) => [
        listPathOf(page),
        ...posters.flatMap(pathsOf),
      ]),
    );
    for (const folder of [FOLDER, LIGHT_FOLDER])
      for (const name of namesIn(root, folder))
        if (!used.has(folder + name)) rmSync(join(root, folder, name));
  }

  async #adopt(list: PagePosters): Promise<void> {
    const { digests } = this;
    const posters: Poster[] = [];
    for (const poster of list.posters)
      if (this.has(poster.picture) && (await digests.isCurrent(poster))) posters.push(poster);
    for (const poster of posters) {
      if (poster.light?.recording?.paths.some((path) => !this.has(path))) delete poster.light;
      this.remember(poster);
    }
    const isSamePage = list.pageDigest === digests.ofPage(list.page) && (await digests.isCurrent(list));
    this.outdated += list.posters.length - (isSamePage ? posters.length : 0);
    const isPartial = list.isPartial || posters.length < list.posters.length;
    if (isSamePage) this.#byPage.set(list.page, { ...list, posters, isPartial });
  }
}
