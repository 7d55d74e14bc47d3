import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { customaryDocumentNames } from '../../runtime/swf/presentor-movie.js';
import { isMovie, isPage, TEXT_LIMIT } from '../archive/file-kinds.js';
import { bannerFiles } from '../pages/banner-files.js';
import { planPage } from '../pages/plan-page.js';
import type { Site } from '../pages/site.js';
import { codeOf } from '../usage.js';
import { type ArchiveFile, folderOf, nameOf } from '../archive/archive.js';
import { namesIn, textOf } from '../archive/names-in.js';
import { parseUrl, pathInArchive, urlOf } from '../archive/resolve.js';

const MEDIA = /\.(swf|xml|flv|f4v|mp[34]|jpe?g|png|gif)$/i;
const DATA = /\.(xml|txt|rss|xspf|smil)$/i;
const MAX_FOLDERS = 50;

/** Collects what one page, movie or XML file loads. A movie's names are not certain, so it errs towards more. */
export class LoadedFiles {
  readonly #site: Site;
  readonly #root: string;
  readonly files = new Map<string, ArchiveFile>();
  /** The names that have no file, with the base of each. */
  readonly lost: [written: string, base: URL][] = [];

  /** `root` is the folder on disk that `site` reads. */
  constructor(site: Site, root: string) {
    this.#site = site;
    this.#root = root;
  }

  async add(file: ArchiveFile, bases: readonly URL[] = []): Promise<void> {
    if (this.files.has(file.path)) return;
    this.files.set(file.path, file);
    if (DATA.test(file.path) || (await isMovie(file))) {
      const text = await textOf(file);
      const names = [...namesIn(text), ...customaryDocumentNames(nameOf(file.path))];
      await this.#addNamed(names, text, [...bases, urlOf(file.path)]);
      for (const part of await bannerFiles(this.#site, file, [...bases, urlOf(file.path)]))
        await this.add(part, bases);
    } else if (file.size <= TEXT_LIMIT) await this.#addFromPage(file);
  }

  /** The files directly in a folder of the archive. */
  filesIn(folder: string): ArchiveFile[] {
    try {
      return readdirSync(join(this.#root, folder)).flatMap(
        (name) => this.#site.archive.find(folder + name) ?? [],
      );
    } catch (error) {
      if (codeOf(error)) return [];
      throw error;
    }
  }

  async #addFromPage(file: ArchiveFile): Promise<void> {
    const plan = await isPage(file)
      .then(async (is) => (is ? planPage(this.#site, file.path, await file.read()) : undefined))
      // A page that cannot be read is reported by the survey.
      .catch(() => undefined);
    if (!plan) return;
    const bases = [...plan.bases];
    for (const { kind, written, holder, target } of plan.references) {
      if (target.kind === 'missing') this.lost.push([written, urlOf(holder)]);
      if (kind === 'movie' && target.kind === 'file') bases.push(target.url);
    }
    for (const { kind, target } of plan.references) {
      if (target.kind === 'file' && (kind !== 'link' || MEDIA.test(target.file.path)))
        await this.add(target.file, bases);
      if (kind === 'movie' && target.kind === 'missing')
        await this.#addNamed(customaryDocumentNames(nameOf(target.path)), '', bases);
    }
  }

  async #addNamed(names: Iterable<string>, text: string, bases: readonly URL[]): Promise<void> {
    const folders = this.#foldersNamedIn(text, bases);
    for (const name of names) {
      if (/\.s?html?$/i.test(name)) continue;
      const places = [...bases, ...[...folders.keys()].map(urlOf)];
      const found = places.map((base) => this.#site.resolve(name, base)).filter((it) => it.kind === 'file');
      if (found.length === 0) this.lost.push([name, bases[0]!]);
      for (const { file } of found) await this.add(file, bases);
    }
    // Names such as "slides/" + n + ".jpg" are put together as the movie runs.
    for (const [folder, isOpenEnded] of folders) {
      const media = isOpenEnded ? this.filesIn(folder).filter(({ path }) => MEDIA.test(path)) : [];
      for (const file of media) await this.add(file, bases);
    }
  }

  /** The folders below a base that a text names, and whether it names each with a slash. */
  #foldersNamedIn(text: string, bases: readonly URL[]): Map<string, boolean> {
    const folders = new Map<string, boolean>();
    const isMarkup = /^\s*</.test(text);
    for (const word of new Set(text.split(/["'<>=&\n\r\t]/).map((it) => it.trim()))) {
      if (folders.size >= MAX_FOLDERS) break;
      if (!/^(\.\/)?[\p{L}\d_][\p{L}\d_ /-]{0,100}$/u.test(word) || !(isMarkup || word.includes('/')))
        continue;
      for (const written of new Set([word.replace(/\/?$/, '/'), folderOf(word)])) {
        for (const base of /\w/.test(written) ? bases : []) {
          const folder = pathInArchive(parseUrl(written, base));
          if (folder && this.filesIn(folder).length > 0)
            folders.set(folder, word.includes('/') || folders.get(folder) === true);
        }
      }
    }
    return folders;
  }
}
