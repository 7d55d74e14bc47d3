import { buildIndex } from '../archive/stored-index.js';
import type { Source, SourceOptions } from '../source.js';

/** A listing of the folder is reused for this many times as long as it took to make. */
const REUSE_FACTOR = 20;

/** A source that may change while it is served, if it is a folder. */
export class LiveSource {
  readonly #opened: Source;
  #view?: { source: Source; expires: number };
  #index?: { texts: Map<string, string>; source: Source };

  constructor(
    readonly folder: string,
    readonly options: SourceOptions & { clickUrl?: string },
    opened: Source,
  ) {
    this.#opened = opened;
  }

  /** The folder as it is now. Only the subfolders that are asked about get read. */
  async fresh(): Promise<Source> {
    return (await this.#opened.reread?.()) ?? this.#opened;
  }

  /** The whole folder as it was a moment ago. */
  async recent(): Promise<Source> {
    const start = performance.now();
    if (!this.#view || start > this.#view.expires) {
      const source = await this.fresh();
      source.archive.list();
      this.#view = { source, expires: performance.now() + (performance.now() - start) * REUSE_FACTOR };
    }
    return this.#view.source;
  }

  /** A file of the index. Parts are named by their content, so a page that has an older index still gets its own. */
  async indexFile(path: string): Promise<string | undefined> {
    const source = await this.recent();
    if (this.#index?.source !== source) {
      const paths = source.archive
        .list()
        .flatMap((file) => (source.privatePaths.has(file.path) ? [] : file.path));
      this.#index = { source, texts: new Map([...(this.#index?.texts ?? []), ...buildIndex(paths, source)]) };
    }
    return this.#index.texts.get(path);
  }
}
