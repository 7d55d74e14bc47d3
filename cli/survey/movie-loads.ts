import { posix } from 'node:path';
import { isPresentorDocument } from '../../runtime/presentor/document/recognise.js';
import type { ArchiveFile } from '../archive/archive.js';
import { type Target, urlOf } from '../archive/resolve.js';
import { type DocumentName, documentNames } from '../pages/document-names.js';
import { readText } from '../archive/text-encoding.js';
import { type Followed, resolveFirst } from '../pages/follow.js';
import { isIgnoredMovieString, isIgnoredName } from '../pages/ignored-names.js';
import { TEXT_LIMIT } from '../archive/file-kinds.js';
import { isDocumentName, isPictureName, isServerScriptName } from '../pages/references.js';
import { inFolder, type Places } from './file-finder.js';
import type { Showing, SurveyState } from './state.js';
import { type Outlook, worsen } from './status.js';
import { checkTarget, type Mention, quote, reasonFor } from './targets.js';

const SERVER_CODE = /<\?(php|=|\s)|<%|<cf|^#!/i;
/** Galleries list each picture once, and keep a copy of it in each of these folders. */
const PICTURE_FOLDER = /^(lg|tn|thumb|image|large)|_images$/i;
const LISTING_SCRIPT = /xml|list|galler|feed|data|config|rss/i;
const PLAYABLE = /\.(flv|f4v|mp3|mp4)(\?|$)/i;

function isXml(name: string): boolean {
  return isDocumentName(name) && !/\.txt(\?|$)/i.test(name);
}

/** Whether most of a gallery's slides are missing. Thumbnails do not count, since it works without them. */
function hasLostSlides(listed: readonly { written: string; target: Target }[]): boolean {
  const slides = listed.filter(({ written }) => !/thumb/i.test(written));
  // A list of settings may name one background or sound that the movie does without.
  return slides.filter(({ target }) => target.kind === 'missing').length > Math.max(slides.length / 2, 1);
}

/** Follows the movies of one page to what they load: XML and playlists, what those list, and further movies. */
class LoadFollower {
  readonly #state: SurveyState;
  readonly #showing: Showing;
  readonly outlook: Outlook = {};
  readonly #seen = new Set<ArchiveFile>();
  readonly #pending: ArchiveFile[] = [];
  readonly #places: { bases: URL[]; folders: string[] };
  /** The page names XML, so XML that the movie's code names is only its default. */
  #isHandedXml = false;
  /** XML has been found, so the names in the code are most likely defaults and optional parts. */
  #isDrivenByXml = false;

  constructor(state: SurveyState, showing: Showing) {
    this.#state = state;
    this.#showing = showing;
    const { bases, movies, handed } = showing;
    this.#places = {
      // Flash looked for video beside the movie, and for everything else beside the page.
      bases: [...bases.map((base) => new URL(base)), ...movies.map(({ path }) => urlOf(path))],
      folders: [
        ...handed.filter(({ kind }) => kind === 'folder').map(({ written }) => written),
        ...movies.flatMap(({ path }) => state.movieNames.get(path)?.folders ?? []),
      ],
    };
    for (const movie of movies) this.#visit(movie);
  }

  async follow(): Promise<void> {
    await this.#followHanded();
    for (const file of this.#pending) {
      if (this.#state.movieNames.has(file.path)) await this.#followMovie(file);
      else if (isDocumentName(file.path)) await this.#followDocument(file);
    }
  }

  #visit(file: ArchiveFile): void {
    if (!this.#seen.has(file)) this.#pending.push(file);
    this.#seen.add(file);
  }

  /** Reports a name, and goes on to its file. */
  #check(mention: Mention): void {
    const { target, written, holder } = mention;
    const severity = checkTarget(this.#state.problems, mention);
    if (target.kind !== 'file') {
      if (severity && severity !== 'info')
        worsen(this.outlook, {
          status: severity === 'error' ? 'broken' : 'doubtful',
          reason: reasonFor(written, target),
        });
      return;
    }
    const { path } = target.file;
    const entry = this.#state.entries.get(path);
    if (entry?.kind === 'movie' && path !== holder) {
      this.#state.loadedMovies.add(path);
      if (entry.swfVersion === undefined)
        worsen(this.outlook, { status: 'doubtful', reason: `${path} is damaged` });
    }
    this.#isDrivenByXml ||= isXml(path);
    this.#visit(target.file);
  }

  async #checkServerScript(
    { holder, line, written, target, ifMissing }: Mention,
    isNeeded: boolean,
  ): Promise<void> {
    const isSavedAnswer =
      target.kind === 'file' && !SERVER_CODE.test((await target.file.read(4096)).toString('latin1'));
    if (isSavedAnswer || !ifMissing) return;
    const message = `${quote(written)} is a script for the old server, and a static host cannot run it.`;
    this.#state.problems.add(ifMissing, 'server-script', holder, message, line);
    if (isNeeded && ifMissing !== 'info')
      worsen(this.outlook, { status: 'doubtful', reason: `${written} needs a server that runs it` });
  }

  async #followHanded(): Promise<void> {
    const { entry, handed, movies } = this.#showing;
    const found = handed
      .filter(({ kind, written }) => kind === 'data' && !isIgnoredName(written))
      .map((it) => ({ ...it, target: this.#state.finder.find(it.written, this.#places) }));
    const documents = found.filter(({ written, holder }) => isXml(written) && holder === entry.path);
    this.#isHandedXml = documents.length > 0;
    const hasNoXml = documents.every(({ target }) => target.kind === 'missing');
    // A Presentor's missing XML is reported with the banner.
    const isPresentor = movies.some(({ path }) => this.#state.presentors.has(path));
    const severityOf = ({ written, holder, isGuess, isPartial }: Followed): Mention['ifMissing'] => {
      if (isPresentor && isXml(written)) return undefined;
      if (!isGuess) return isXml(written) && hasNoXml && movies.length > 0 ? 'error' : 'warning';
      return !isPartial && holder === entry.path && (isXml(written) || PLAYABLE.test(written))
        ? 'warning'
        : undefined;
    };
    for (const reference of found) {
      const mention = { ...reference, ifMissing: severityOf(reference) };
      if (isServerScriptName(reference.written)) await this.#checkServerScript(mention, true);
      else if (mention.ifMissing || reference.target.kind === 'file') this.#check(mention);
    }
  }

  async #followMovie({ path }: ArchiveFile): Promise<void> {
    const { names, folders, isLarge } = this.#state.movieNames.get(path)!;
    const places = {
      bases: [...this.#places.bases, urlOf(path)],
      folders: [...folders, ...this.#places.folders],
    };
    const found = names
      .filter((name) => !(this.#isHandedXml && this.#showing.movies.length === 1 && isXml(name)))
      .map((written) => ({ written, target: this.#state.finder.find(written, places) }))
      .filter(({ written, target }) =>
        target.kind === 'file' ? !isIgnoredName(written) : !isIgnoredMovieString(written),
      )
      // Video players hold their own URL for their "embed this" code, and do not load it.
      .filter(
        ({ written, target }) => target.kind !== 'remote' || posix.basename(written) !== posix.basename(path),
      );
    // A ready-made player names files for all its features, but sites published only those that they used.
    const hasContent = found.some(
      ({ written, target }) => target.kind === 'file' && (isLarge || isXml(written)),
    );
    const isConfigured =
      hasContent ||
      this.#isDrivenByXml ||
      this.#showing.handed.some((it) => it.kind === 'data' && !it.isGuess);
    for (const { written, target } of found) {
      // Code adds "/name.xml" to a folder more often than it means the host's root.
      const isEnding = written.startsWith('/');
      const severity = isConfigured || isEnding ? 'info' : 'warning';
      const mention: Mention = {
        holder: path,
        written,
        target:
          isEnding && target.kind === 'file' && target.flaw === 'root-path'
            ? { ...target, flaw: undefined }
            : target,
        ifMissing: severity,
        ifRemote: severity,
        consequence: 'The movie names it, and may load it.',
      };
      // Most server scripts are only the target of a link or form, which the movie plays without.
      if (isServerScriptName(written)) await this.#checkServerScript(mention, LISTING_SCRIPT.test(written));
      else this.#check(mention);
    }
  }

  /** The files that one name stands for: several, where a gallery has a folder for each size. */
  #filesOf({ written, folders }: DocumentName, places: Places): { written: string; target: Target }[] {
    const direct = resolveFirst(this.#state.site, written, places.bases);
    if (direct.kind !== 'missing') return [{ written, target: direct }];
    const inFolders = [...folders].map(([setting, folder]) => {
      const path = inFolder(folder, written);
      const isNeeded = PICTURE_FOLDER.test(setting) && isPictureName(written) && !written.includes('/');
      return {
        written: path,
        target: this.#state.finder.find(path, { bases: places.bases, folders: [] }),
        isNeeded,
      };
    });
    const needed = inFolders.filter(({ isNeeded }) => isNeeded);
    if (needed.length > 0) return needed;
    const target = this.#state.finder.find(written, places);
    if (target.kind === 'file') return [{ written, target }];
    return [inFolders.find((it) => it.target.kind === 'remote') ?? { written, target }];
  }

  async #followDocument(file: ArchiveFile): Promise<void> {
    // A file that cannot be read is reported when it is surveyed or copied.
    const bytes = file.size > TEXT_LIMIT ? undefined : await file.read().catch(() => undefined);
    if (!bytes || isPresentorDocument(bytes)) return;
    const { names, folders } = documentNames(readText(bytes).text);
    // One document may hold the settings for the names in another.
    this.#places.folders.push(...folders.filter((it) => !this.#places.folders.includes(it)));
    const places = {
      bases: [...this.#places.bases, urlOf(file.path)],
      folders: [...folders, ...this.#places.folders],
    };
    const listed = names
      .filter(({ written }) => !isIgnoredName(written))
      .flatMap((name) => this.#filesOf(name, places).map((it) => ({ ...it, line: name.line })));

    const all = new Set(listed.map(({ written }) => written));
    const lost = new Set(
      listed.filter(({ target }) => target.kind === 'missing').map(({ written }) => written),
    );
    const isEmptied = hasLostSlides(listed);
    if (lost.size > 1) {
      const share = lost.size === all.size ? `all ${all.size}` : `${lost.size} of the ${all.size}`;
      worsen(this.outlook, {
        status: isEmptied ? 'broken' : 'doubtful',
        reason: `${share} files that ${file.path} lists are missing`,
      });
    }
    for (const it of listed)
      this.#check({ ...it, holder: file.path, ifMissing: isEmptied ? 'error' : 'warning' });
  }
}

/** Checks all that a page's movies load, and lowers the page's status by what is lacking. */
export async function followLoads(state: SurveyState, showing: Showing): Promise<void> {
  // Cached, because a header movie may be on thousands of pages and load the same files on each.
  const key = JSON.stringify([
    showing.movies.map(({ path }) => path),
    showing.bases.map((base) => base.replace(/[^/]*$/, '')),
    showing.handed.map(({ holder, written }) => holder + written),
  ]);
  let outlook = state.outlooks.get(key);
  if (!outlook) {
    const follower = new LoadFollower(state, showing);
    await follower.follow();
    outlook = follower.outlook;
    if (showing.entry.kind === 'page') state.outlooks.set(key, outlook);
  }
  worsen(showing.entry, outlook);
}
