import { posix } from 'node:path';
import { isPresentorDocument } from '../../runtime/presentor/document/recognise.js';
import type { ArchiveFile } from '../archive/archive.js';
import { type Target, urlOf } from '../archive/resolve.js';
import { documentNames } from '../pages/document-names.js';
import { readText } from '../archive/text-encoding.js';
import type { Followed } from '../pages/follow.js';
import { isIgnoredMovieString, isIgnoredName } from '../pages/ignored-names.js';
import { hasMovieName, TEXT_LIMIT } from '../archive/file-kinds.js';
import { isDocumentName, isServerScriptName } from '../pages/references.js';
import { scriptReferences } from '../pages/script-references.js';
import { filesOf, hasLostSlides, hasSlides, lackOf } from './listed-files.js';
import type { Loads, Showing, SurveyState } from './state.js';
import { type Outlook, worsen } from './status.js';
import { checkScriptedLink, checkTarget, type Mention, quote, reasonFor } from './targets.js';

const SERVER_CODE = /<\?(php|=|\s)|<%|<cf|^#!/i;
const LISTING_SCRIPT = /xml|list|galler|feed|data|config|rss/i;
const MOVIE_OR_VIDEO = /\.(swf|flv|f4v|mp4)(\?|$)/i;
const PLAYABLE = /\.(flv|f4v|mp3|mp4)(\?|$)/i;

interface Named {
  written: string;
  target: Target;
}

function isXml(name: string): boolean {
  return isDocumentName(name) && !/\.txt(\?|$)/i.test(name);
}

/** Follows one movie of a page to what it loads: XML and playlists, what those list, and further movies. */
class LoadFollower {
  readonly #state: SurveyState;
  readonly #showing: Showing;
  readonly #outlook: Outlook = {};
  /** With the file that names each. It grows while it is gone through. */
  readonly #found = new Map<ArchiveFile, string>();
  readonly #places: { bases: URL[]; folders: string[] };
  /** It has nothing to show unless its XML or its content is there. */
  readonly #isEmptyPlayer: boolean;
  /** The page names XML, so XML that the movie's code names is only its default. */
  #isHandedXml = false;
  /** XML has been found, so the names in the code are most likely defaults and optional parts. */
  #isDrivenByXml = false;
  /** A list has been found whose files are there. */
  #hasSlides = false;
  /** Why a list gives nothing to show. */
  #lostSlides: string | undefined;
  /** Why the code's own names give nothing to show. */
  #lostContent: string | undefined;

  constructor(state: SurveyState, showing: Showing) {
    this.#state = state;
    this.#showing = showing;
    const { bases, movie, handed } = showing;
    const names = movie && state.movieNames.get(movie.path);
    this.#isEmptyPlayer = names?.isEmptyPlayer === true;
    this.#places = {
      // Flash looked for video beside the movie, and for everything else beside the page.
      bases: [...bases.map((base) => new URL(base)), ...(movie ? [urlOf(movie.path)] : [])],
      folders: [
        ...handed.filter(({ kind }) => kind === 'folder').map(({ written }) => written),
        ...(names?.folders ?? []),
      ],
    };
    if (movie) this.#found.set(movie, showing.entry.path);
  }

  async follow(): Promise<Loads> {
    await this.#followHanded();
    for (const file of this.#found.keys()) {
      if (this.#state.movieNames.has(file.path)) await this.#followMovie(file);
      else if (isDocumentName(file.path)) await this.#followDocument(file);
    }
    if (this.#lostSlides && !this.#hasSlides) this.#condemn(this.#lostSlides);
    if (this.#lostContent && !this.#hasContent()) this.#condemn(this.#lostContent);
    return {
      outlook: this.#outlook,
      files: [...this.#found].map(([{ path }, holder]) => ({ path, holder })),
    };
  }

  /** For the lack of what the movie is there to show. One that has artwork of its own still plays. */
  #condemn(reason: string): void {
    const isDead = this.#isEmptyPlayer && !this.#showing.isShared;
    worsen(this.#outlook, { status: isDead ? 'broken' : 'doubtful', reason });
  }

  /** Reports a name, and goes on to its file. */
  #check(mention: Mention): void {
    const { target, written, holder } = mention;
    const severity = checkTarget(this.#state.problems, mention);
    if (target.kind !== 'file') {
      if (severity && severity !== 'info')
        worsen(this.#outlook, { status: 'doubtful', reason: reasonFor(written, target) });
      return;
    }
    const { path } = target.file;
    if (
      this.#state.entries.get(path)?.kind === 'movie' &&
      path !== holder &&
      target.file !== this.#showing.movie
    ) {
      this.#state.loadedMovies.add(path);
      if (this.#state.damage.has(path))
        worsen(this.#outlook, { status: 'doubtful', reason: `${path} is damaged` });
    }
    this.#isDrivenByXml ||= isXml(path);
    if (this.#state.site.privatePaths?.has(path))
      worsen(this.#outlook, { status: 'doubtful', reason: `${path} is held back as private` });
    if (!this.#found.has(target.file)) this.#found.set(target.file, holder);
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
      worsen(this.#outlook, { status: 'doubtful', reason: `${written} needs a server that runs it` });
  }

  async #followHanded(): Promise<void> {
    const { entry, handed, movie } = this.#showing;
    const found = handed
      .filter(({ kind, written }) => kind === 'data' && !isIgnoredName(written))
      .map((it) => ({ ...it, target: this.#state.finder.find(it.written, this.#places) }));
    const documents = found.filter(({ written, holder }) => isXml(written) && holder === entry.path);
    this.#isHandedXml = documents.length > 0;
    // A Presentor's missing XML is reported with the banner.
    const isPresentor = movie !== undefined && this.#state.presentors.has(movie.path);
    const hasNoXml =
      movie !== undefined && !isPresentor && documents.every(({ target }) => target.kind !== 'file');
    const severityOf = ({ written, holder, isGuess, isPartial }: Followed): Mention['ifMissing'] => {
      if (isPresentor && isXml(written)) return undefined;
      if (!isGuess) return isXml(written) && hasNoXml ? 'error' : 'warning';
      return !isPartial && holder === entry.path && (isXml(written) || PLAYABLE.test(written))
        ? 'warning'
        : undefined;
    };
    const lost = documents.find(({ target, isPartial }) => target.kind === 'missing' && !isPartial);
    if (hasNoXml && lost) this.#condemn(reasonFor(lost.written, lost.target));
    for (const reference of found) {
      const mention = { ...reference, ifMissing: severityOf(reference) };
      if (isServerScriptName(reference.written)) await this.#checkServerScript(mention, true);
      else if (mention.ifMissing || reference.target.kind === 'file') this.#check(mention);
    }
  }

  /** Notes the first name that a player or loader has nothing to show without. */
  #noteLostContent(found: readonly Named[], isLarge: boolean): void {
    const { handed, mayHandMore, entry } = this.#showing;
    if (mayHandMore || handed.some(({ kind, isGuess }) => kind === 'data' && !isGuess)) return;
    // A large program names skins, plugins and settings that it does without, and may compute its content's name.
    if (isLarge && found.some(({ written, target }) => target.kind === 'file' && hasMovieName(written)))
      return;
    if (isLarge && found.filter(({ written }) => isXml(written)).length > 1) return;
    for (const { written, target } of found) {
      if (!isXml(written) && (isLarge || !MOVIE_OR_VIDEO.test(written))) continue;
      if (target.kind === 'file' && this.#state.damage.get(target.file.path)?.status === 'broken')
        this.#lostContent ??= `${target.file.path} is damaged`;
      // A page that we could not connect with the movie may lie beside the file.
      else if (
        target.kind === 'missing' &&
        (entry.kind === 'page' || !this.#state.finder.below(written, [urlOf('')]))
      )
        this.#lostContent ??= reasonFor(written, target);
    }
  }

  /** Whether a list, a video or a movie with artwork has been found. A sound that the code names is only its music. */
  #hasContent(): boolean {
    const { movieNames } = this.#state;
    return [...this.#found].some(([{ path }, holder]) =>
      movieNames.has(path)
        ? !movieNames.get(path)!.isEmptyPlayer
        : isXml(path) ||
          ((movieNames.has(holder) ? MOVIE_OR_VIDEO : PLAYABLE).test(path) && !hasMovieName(path)),
    );
  }

  async #followMovie({ path }: ArchiveFile): Promise<void> {
    const { names, folders, scripts, isLarge } = this.#state.movieNames.get(path)!;
    const places = {
      bases: [...this.#places.bases, urlOf(path)],
      folders: [...folders, ...this.#places.folders],
    };
    const found = names
      .filter((name) => !(this.#isHandedXml && !this.#showing.isShared && isXml(name)))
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
    this.#noteLostContent(found, isLarge);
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
    for (const link of scripts.flatMap((script) => scriptReferences(script))) {
      // The page runs it, so it starts at the page.
      const target = this.#state.site.resolve(
        link.written,
        places.bases[Math.max(this.#showing.bases.length - 1, 0)]!,
      );
      if (link.isScripted && target.kind === 'file')
        checkScriptedLink(this.#state.problems, { ...link, line: undefined, holder: path, target });
    }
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
      .flatMap((name) => filesOf(this.#state, name, places));

    const isEmptied = hasLostSlides(listed);
    const reason = lackOf(listed, file.path);
    if (reason) worsen(this.#outlook, { status: 'doubtful', reason });
    if (isEmptied) this.#lostSlides ??= reason;
    else this.#hasSlides ||= hasSlides(listed);
    for (const it of listed)
      this.#check({ ...it, holder: file.path, ifMissing: isEmptied ? 'error' : 'warning' });
  }
}

/** Checks all that a movie loads in one place, and notes the outlook in `showing`. */
export async function followLoads(state: SurveyState, showing: Showing): Promise<void> {
  const { entry, movie, bases, handed, isShared, mayHandMore } = showing;
  // Cached, because a header movie may be on thousands of pages and load the same files on each.
  const key = JSON.stringify([
    movie?.path,
    bases.map((base) => base.replace(/[^/]*$/, '')),
    handed.map(({ holder, written }) => holder + written),
    isShared,
    mayHandMore,
  ]);
  const loads = state.followed.get(key) ?? (await new LoadFollower(state, showing).follow());
  if (entry.kind === 'page') state.followed.set(key, loads);
  showing.outlook = loads.outlook;
  // The first is the movie, which a cached list may have from another page.
  const own = loads.files.map((it, index) => (movie && index === 0 ? { ...it, holder: entry.path } : it));
  state.loads.set(entry.path, [...(state.loads.get(entry.path) ?? []), ...own]);
}
