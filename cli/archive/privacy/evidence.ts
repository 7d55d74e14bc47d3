// Follows names from pages and movies through scripts, style sheets and playlists, to learn which files a site uses.
import { posix } from 'node:path';
import { decodePath, foldersAbove, foldPath } from '../../../runtime/archive/paths.js';
import { type ArchiveFile, folderOf, groupBy, nameOf } from '../archive.js';
import { isMovie, mayBePage } from '../file-kinds.js';
import { readTextBytes, textOf } from '../names-in.js';
import { readText } from '../text-encoding.js';
import { Evidence, type Verdict } from './verdict.js';

const NAMES_OTHERS =
  /\.(m?js|css|txt|xml|json|rss|atom|xspf|smil|asx|m3u8?|pls|dat|ini|cfg|csv|dae|obj|mtl)$/i;
const LINK = /<(?:a|area)\s[^<>]*/gi;
const PROSE = /(<(script|style)\b[^]*?<\/\2)|>[^<]*/gi;
const UNBROKEN_TEXT = /[^"<>\n\r\t]+/g;
/** Outside a script's strings, `config.json` is a property. */
const QUOTED_PATH = /["'](?=[^"'\n]{0,400}?(\.[a-z]|\/))[^"'<>{};\n]{1,400}(?=["'])/gi;
const ENDING = /^[_-]?[\w-]{0,30}\.\w{1,8}$/;
const MAX_NAME_LENGTH = 400;

/** A file that names others. */
interface Holder {
  file: ArchiveFile;
  kind: 'page' | 'movie' | 'script' | 'data';
  /** The most that its names can prove. */
  proves: Evidence;
}

/** Everything in a text that may be a path, folded. A name may hold the signs that part names elsewhere. */
function wordsIn(text: string, isScript: boolean): Set<string> {
  const words = new Set<string>();
  for (const run of new Set(text.match(isScript ? QUOTED_PATH : UNBROKEN_TEXT))) {
    const plain = decodePath(isScript ? run.slice(1) : run).replaceAll('&amp;', '&');
    const pieces = /['=&?#|(),;\s]/.test(plain)
      ? [plain.replace(/[?#].*/, ''), ...plain.split(/['=&?#|]/), ...plain.split(/['=&?#|(),;\s]/)]
      : [plain];
    for (const piece of pieces) if (piece && piece.length < MAX_NAME_LENGTH) words.add(piece);
  }
  return new Set([...words].map((word) => foldPath(word.trim())));
}

const joined = (base: string, written: string): string => posix.normalize(`/${base}${written}`).slice(1);
const least = (a: Evidence, b: Evidence): Evidence => (a < b ? a : b);

class Search {
  readonly evidence = new Map<ArchiveFile, Evidence>();
  readonly #verdicts: ReadonlyMap<ArchiveFile, Verdict>;
  readonly #movies: ReadonlySet<ArchiveFile>;
  readonly #byPath: Map<string, ArchiveFile[]>;
  readonly #byName: Map<string, ArchiveFile[]>;
  /** `level12.dat` is under `level`. */
  readonly #byStem: Map<string, ArchiveFile[]>;
  readonly #below = new Map<string, ArchiveFile[]>();
  /** The folders of the pages that lead to a file, from which its own names may start. */
  readonly #pageFolders = new Map<ArchiveFile, Set<string>>();
  readonly #done = new Set<string>();
  readonly #waiting: Holder[] = [];

  /** `targets` are the files that need evidence, or may give some. */
  constructor(targets: ArchiveFile[], movies: Set<ArchiveFile>, verdicts: ReadonlyMap<ArchiveFile, Verdict>) {
    this.#verdicts = verdicts;
    this.#movies = movies;
    this.#byPath = groupBy([...targets, ...movies], ({ path }) => foldPath(path));
    this.#byName = groupBy([...targets, ...movies], ({ path }) => foldPath(nameOf(path)));
    this.#byStem = groupBy(targets, ({ path }) => foldPath(nameOf(path)).replace(/\d*\.\w+$/, ''));
    for (const file of targets) {
      for (const folder of foldersAbove(foldPath(file.path)))
        if (!this.#below.get(folder)?.push(file)) this.#below.set(folder, [file]);
    }
  }

  /** Reads a page or movie, and then all that it leads to. */
  async follow(file: ArchiveFile, kind: 'page' | 'movie'): Promise<void> {
    this.#waiting.push({ file, kind, proves: Evidence.Loaded });
    for (let holder; (holder = this.#waiting.pop());) {
      if (holder.kind === 'movie') this.#note(holder, await textOf(holder.file), holder.proves);
      else {
        // A file that cannot be read is reported when it is surveyed or copied.
        const bytes = await readTextBytes(holder.file).catch(() => Buffer.alloc(0));
        const { text } = readText(bytes, holder.file.charset);
        if (holder.kind !== 'page') this.#note(holder, text, holder.proves);
        else {
          this.#note(holder, text.replace(LINK, '<').replace(PROSE, '$1>'), Evidence.Loaded);
          this.#noteNames(holder, wordsIn(text.match(LINK)?.join('\n') ?? '', false), [], Evidence.Linked);
        }
      }
    }
  }

  #pageFoldersOf({ file, kind }: Holder): Iterable<string> {
    return kind === 'page' ? [folderOf(foldPath(file.path))] : (this.#pageFolders.get(file) ?? []);
  }

  #basesOf(holder: Holder): string[] {
    return [...new Set([...foldersAbove(foldPath(holder.file.path)), ...this.#pageFoldersOf(holder)])];
  }

  #isNew(...key: (string | number)[]): boolean {
    return this.#done.size < this.#done.add(key.join('\n')).size;
  }

  #grant(file: ArchiveFile, evidence: Evidence, holder: Holder): void {
    const folders = this.#pageFolders.get(file) ?? new Set();
    for (const folder of this.#pageFoldersOf(holder)) folders.add(folder);
    this.#pageFolders.set(file, folders);
    if (evidence <= (this.evidence.get(file) ?? Evidence.None)) return;
    this.evidence.set(file, evidence);
    const isPublished = evidence >= (this.#verdicts.get(file)?.needs ?? Evidence.None);
    if (!isPublished || this.#movies.has(file) || !NAMES_OTHERS.test(file.path)) return;
    const proves = evidence === Evidence.Loaded ? evidence : Evidence.Linked;
    this.#waiting.push({ file, kind: /\.m?js$/i.test(file.path) ? 'script' : 'data', proves });
  }

  #note(holder: Holder, text: string, proves: Evidence): void {
    const words = wordsIn(text, holder.kind === 'script');
    const bases = this.#basesOf(holder);
    const written = [...words].filter((word) => /^[^.]*$/.test(nameOf(word))).map(folderOf);
    const folders = [...new Set(written.filter((folder) => /[^./]/.test(folder)))]
      .flatMap((folder) => bases.map((base) => joined(base, folder)))
      .filter((folder) => folder && this.#below.has(folder));
    this.#noteNames(holder, words, folders, proves);
    // Scripts have too many strings that look like endings, so theirs count only where they are appended.
    const isCode = holder.kind === 'script' || holder.kind === 'page';
    const endings = isCode
      ? [...text.matchAll(/\+\s*["']([\w-]*\.\w{1,8})["'?]/g)].map(([, ending]) => foldPath(ending!))
      : [...words].filter((word) => holder.kind === 'movie' && /^[._-]/.test(word) && ENDING.test(word));
    this.#noteComputed(holder, { words, folders, endings: [...new Set(endings)] }, proves);
  }

  #noteNames(holder: Holder, words: Set<string>, folders: string[], proves: Evidence): void {
    const bases = [...this.#basesOf(holder), ...folders];
    for (const word of words) {
      const namesakes = this.#byName.get(nameOf(word));
      if (!namesakes) continue;
      // A name without an ending is as likely to be any word.
      const hasEnding = /.\.\w+$/.test(nameOf(word));
      const evidence = hasEnding ? proves : word.includes('/') ? Evidence.Linked : Evidence.Hinted;
      const exact = bases.flatMap((base) => this.#byPath.get(joined(base, word)) ?? []);
      for (const file of exact) this.#grant(file, least(evidence, proves), holder);
      if (exact.length > 0 || !hasEnding || !this.#isNew(word, proves)) continue;
      // The site may have lain deeper on its host, or lie deeper in the archive.
      for (const file of namesakes) {
        const path = `/${foldPath(file.path)}`;
        const fits = word.includes('/') && (word.endsWith(path) || path.endsWith(`/${joined('', word)}`));
        this.#grant(file, fits ? proves : Evidence.Hinted, holder);
      }
    }
  }

  /** Names such as `"levels/" + n + ".dat"`. */
  #noteComputed(
    holder: Holder,
    { words, folders, endings }: { words: Set<string>; folders: string[]; endings: string[] },
    proves: Evidence,
  ): void {
    const grantBelow = (folder: string, ending: string, evidence: Evidence): void => {
      for (const file of this.#isNew(folder, ending, evidence) ? (this.#below.get(folder) ?? []) : [])
        if (foldPath(file.path).endsWith(ending)) this.#grant(file, least(evidence, proves), holder);
    };
    for (const folder of folders) grantBelow(folder, '', Evidence.Hinted);
    const homes = [folderOf(foldPath(holder.file.path)), ...this.#pageFoldersOf(holder)];
    for (const ending of endings) {
      for (const folder of folders) grantBelow(folder, ending, Evidence.Linked);
      for (const folder of homes) grantBelow(folder, ending, Evidence.Hinted);
    }
    const bases = new Set(endings.length > 0 ? this.#basesOf(holder) : []);
    for (const word of bases.size > 0 ? words : []) {
      for (const file of (nameOf(word) && this.#byStem.get(nameOf(word))) || []) {
        const path = foldPath(file.path);
        if (bases.has(folderOf(path)) && endings.some((ending) => path.endsWith(ending)))
          this.#grant(file, Evidence.Linked, holder);
      }
    }
  }
}

/** How surely the site uses each of `files`. It reads nothing if no verdict could be met. */
export async function findEvidence(
  files: readonly ArchiveFile[],
  verdicts: ReadonlyMap<ArchiveFile, Verdict>,
): Promise<ReadonlyMap<ArchiveFile, Evidence>> {
  const open = files.filter((file) => verdicts.get(file)?.needs !== Evidence.Owner);
  if (!open.some((file) => verdicts.has(file))) return new Map();
  const movies = new Set<ArchiveFile>();
  for (const file of open) if (await isMovie(file)) movies.add(file);
  const others = open.filter((file) => !movies.has(file));
  const targets = others.filter((file) => verdicts.has(file) || NAMES_OTHERS.test(file.path));
  const search = new Search(targets, movies, verdicts);
  // Pages come first, because a movie's names start from its page's folder.
  for (const file of others)
    if (mayBePage(file.path) && !verdicts.has(file)) await search.follow(file, 'page');
  for (const file of movies) await search.follow(file, 'movie');
  return search.evidence;
}
