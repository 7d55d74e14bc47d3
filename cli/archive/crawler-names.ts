import { createHash } from 'node:crypto';
import type { Alias } from '../../runtime/archive/index-format.js';
import { WAYBACK_PREFIX } from '../../runtime/archive/layout.js';
import { decodePath, foldersAbove, foldPath } from '../../runtime/archive/paths.js';
import { splitSavedName } from '../../runtime/archive/queries.js';
import { count } from '../terminal.js';
import { type ArchiveFile, folderOf, foldersOf, groupBy, nameOf } from './archive.js';
import type { Redirect } from './containers/warc.js';
import type { Findings } from './findings.js';
import { formatOf, isStaticName } from './formats.js';
import { hostOfFolder } from './inference/host-folders.js';
import { haveSameBytes, MovedFile } from './moved-file.js';
import { privacyOf } from './private-files.js';
import { readMovie } from './read-movie.js';

const MAX_NAME_BYTES = 180;
const MAX_QUERY_LENGTH = 60;
const MAX_REDIRECTS = 20;
const ENDINGS: Record<string, string> = { 'text/css': '.css', 'image/svg+xml': '.svg' };

/** A file as it was asked for on the web. */
interface Capture {
  file: ArchiveFile;
  path: string;
  query: string;
  /** The digits of its date, which sort as dates do. */
  date: string;
  /** What a static host needs at the end of its name to send the right type. */
  ending: string;
}

/** A download from the Wayback Machine has a folder for each date, but a page's files have different dates. */
function withoutWaybackDate(saved: string): { path: string; date?: string } {
  const prefix = WAYBACK_PREFIX.exec(saved);
  if (prefix) {
    const before = saved.slice(0, prefix.index).replace(/(^|\/)web\.archive\.org$/, '');
    const original = saved.slice(prefix.index + prefix[0].length).replace(/^([^/]*)[:_]80\//, '$1/');
    return {
      path: `${before && `${before}/`}${original}${original.includes('/') ? '' : '/index.html'}`,
      date: prefix[1],
    };
  }
  const [, folder, date, rest] = /^(.*?\/)(\d{14})\/(.*)$/s.exec(saved) ?? [];
  return folder && hostOfFolder(folder) ? { path: folder + rest, date } : { path: saved };
}

function addressOfSaved(saved: string): { path: string; query: string; date?: string } {
  const { path, date } = withoutWaybackDate(saved);
  const split = splitSavedName(path);
  return { path: split?.path ?? path, query: decodePath(split?.query ?? ''), date };
}

async function endingOf(file: ArchiveFile, path: string): Promise<string> {
  if (isStaticName(path)) return '';
  const format = await formatOf(file);
  if (format === 'movie') return '.swf';
  const isPage = format === 'page' || (file.servedType === 'text/html' && (await startsWithMarkup(file)));
  if (isPage) return (await privacyOf(file)) ? '' : '.html';
  return ENDINGS[file.servedType ?? ''] ?? '';
}

/** PHP calls everything text/html, the XML and variables that movies load too. */
async function startsWithMarkup(file: ArchiveFile): Promise<boolean> {
  return /^[^=]*?<[^]*<(html|body|embed|object|script)[\s>]|^\s*<(html|body|embed|object|script)[\s>]/i.test(
    (await file.read(4096)).toString('latin1'),
  );
}

/** Not every crawler notes that a download broke off, but a movie shows it. */
async function isCutOff(file: ArchiveFile): Promise<boolean> {
  if (file.isPartial || file.size === 0) return true;
  if ((await formatOf(file)) !== 'movie') return false;
  // A movie that cannot be read is reported when it is surveyed.
  return readMovie(file).then(
    ({ truncated }) => truncated,
    () => true,
  );
}

function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

/** A path that Windows, macOS and Linux can all hold. */
function portable(path: string): string {
  return path.replace(/[^/]+/g, (name) => {
    const safe = name.replace(/[<>:"|?*\p{Cc}]/gu, '_');
    if (Buffer.byteLength(safe) <= MAX_NAME_BYTES) return safe;
    return `${[...safe].slice(0, 40).join('')}-${shortHash(name)}${/\.\w{1,5}$/.exec(safe)?.[0] ?? ''}`;
  });
}

/** A folder that is on disk already keeps its name, so that its files stay together. */
function folderFor({ servedType }: ArchiveFile, path: string): string {
  return servedType === undefined ? folderOf(path) : portable(folderOf(path));
}

/** `a.swf` with the label `v=2` is `a@v=2.swf`, and `a.php` is `a.php@v=2.html`. */
function labelled({ file, path, ending }: Capture, label: string): string {
  const own = isStaticName(path) ? /\.\w+$/.exec(path)![0] : '';
  const last = own || ending;
  const bare = last && label.endsWith(last) ? label.slice(0, -last.length) : label;
  const safe = bare.length > MAX_QUERY_LENGTH ? shortHash(bare) : bare.replace(/[^\w=&,.-]/g, '_');
  const name = nameOf(path.slice(0, path.length - own.length)) + (safe && `@${safe}`) + last;
  return folderFor(file, path) + portable(name);
}

/** Gives each capture a name of its own, and notes how the old addresses lead there. */
class Namer {
  readonly #findings: Findings;
  readonly files: ArchiveFile[];
  readonly aliases: Alias[] = [];
  /** Old and new names, of files that a user could see in the source. */
  readonly renamed: [string, string][] = [];
  /** The file that answers each path and query. */
  readonly #answers = new Map<string, string>();
  readonly #staying: Map<string, ArchiveFile>;
  readonly #taken: Set<string>;

  constructor(staying: ArchiveFile[], captures: readonly Capture[], findings: Findings) {
    this.#findings = findings;
    this.files = staying;
    this.#staying = new Map(staying.map((file) => [file.path, file]));
    const folders = foldersOf([
      ...staying,
      ...captures.map(({ file, path }) => ({ path: folderFor(file, path) })),
    ]);
    this.#taken = new Set(
      [...this.#staying.keys(), ...[...folders].map((it) => it.slice(0, -1))].map(foldPath),
    );
  }

  /** `captures` share one path. */
  async name(captures: Capture[]): Promise<void> {
    const { path } = captures[0]!;
    const byQuery = groupBy(captures, ({ query }) => query);
    const plain = this.#staying.get(path);
    let isOneFile = isStaticName(path);
    for (const { file } of captures) isOneFile &&= await haveSameBytes(file, plain ?? captures[0]!.file);
    if (isOneFile) {
      const name = plain?.path ?? this.#place(captures[0]!, '');
      for (const query of byQuery.keys()) this.#answers.set(`${path}?${query}`, name);
      if (name !== path) this.aliases.push([path, '', name]);
      return;
    }
    for (const [query, versions] of byQuery) {
      const name = await this.#nameVersions(versions, query ? undefined : plain);
      this.#answers.set(`${path}?${query}`, name);
      if (query || name !== path) this.aliases.push([path, query, name]);
    }
  }

  addRedirects(redirects: readonly Redirect[]): void {
    const keyOf = (saved: string): string => {
      const { path, query } = addressOfSaved(saved);
      return `${path}?${query}`;
    };
    const next = new Map(
      redirects.map(([from, to]) => [keyOf(from), keyOf(to)] as const).filter(([from, to]) => from !== to),
    );
    for (const [from] of redirects) {
      let key: string | undefined = keyOf(from);
      if (this.#answers.has(key)) continue;
      for (let step = 0; key && !this.#answers.has(key) && step < MAX_REDIRECTS; step++) key = next.get(key);
      const file = key && this.#answers.get(key);
      if (!file) continue;
      const { path, query } = addressOfSaved(from);
      this.aliases.push([path, query, file]);
      this.#answers.set(keyOf(from), file);
    }
  }

  /**
   * The newest whole capture gets the address, except that a movie wins over a page that later replaced it. Of
   * captures that are all cut off, the longest does.
   */
  async #nameVersions(captures: Capture[], staying: ArchiveFile | undefined): Promise<string> {
    const movies = new Set<ArchiveFile>();
    for (const { file } of captures) if ((await formatOf(file)) === 'movie') movies.add(file);
    const cutOff = new Set<ArchiveFile>();
    for (const { file } of captures) if (captures.length > 1 && (await isCutOff(file))) cutOff.add(file);
    const versions = captures
      .toReversed()
      .sort(
        ({ file: a, date: dateOfA }, { file: b, date: dateOfB }) =>
          Number(movies.has(b)) - Number(movies.has(a)) ||
          Number(cutOff.has(a)) - Number(cutOff.has(b)) ||
          (cutOff.has(a) ? b.size - a.size : 0) ||
          dateOfB.localeCompare(dateOfA),
      );
    const best = staying?.path ?? this.#place(versions[0]!, versions[0]!.query);
    const kept = [staying ?? versions.shift()!.file];
    for (const version of versions) {
      let isRepeat = version.file.size === 0;
      for (const file of kept) isRepeat ||= await haveSameBytes(version.file, file);
      if (isRepeat) continue;
      kept.push(version.file);
      const name = this.#place(version, [version.query, version.date].filter(Boolean).join('-'));
      this.#findings.add(
        'info',
        'inferred',
        best,
        `It answers for its address. Another capture differs, and is kept as ${name}.`,
      );
    }
    return best;
  }

  #place(capture: Capture, label: string): string {
    let name = labelled(capture, label);
    for (let number = 2; this.#taken.has(foldPath(name)); number++)
      name = labelled(capture, `${label}-${number}`);
    this.#taken.add(foldPath(name));
    this.files.push(new MovedFile(name, capture.file));
    if (name !== capture.file.path) this.renamed.push([capture.file.path, name]);
    return name;
  }
}

/**
 * Renames what a crawler saved under a name that a static host cannot serve: with a query, in a folder for each
 * date, or a page without a page's ending. Other files keep their names.
 */
export async function renameCrawledFiles(
  files: readonly ArchiveFile[],
  redirects: readonly Redirect[],
  findings: Findings,
): Promise<{ files: ArchiveFile[]; aliases: Alias[] }> {
  const addresses = files.map((file) => ({ file, ...addressOfSaved(file.path) }));
  const hasCrawledNames = addresses.some(({ file, path }) => path !== file.path);
  const isInMirror = (path: string): boolean => hasCrawledNames || foldersAbove(path).some(hostOfFolder);
  const [staying, captures]: [ArchiveFile[], Capture[]] = [[], []];
  for (const { file, path, query, date } of addresses) {
    const isCapture = file.servedType !== undefined || path !== file.path;
    const mayBeRenamed =
      isCapture || (!isStaticName(path) && (!nameOf(path).includes('.') || isInMirror(path)));
    const ending = mayBeRenamed ? await endingOf(file, path) : '';
    if (isCapture || ending === '.html')
      captures.push({
        file,
        path,
        query,
        ending,
        date: date ?? file.modified.toISOString().replace(/\D/g, '').slice(0, 14),
      });
    else staying.push(file);
  }
  if (captures.length === 0) return { files: staying, aliases: [] };
  const namer = new Namer(staying, captures, findings);
  for (const group of groupBy(captures, ({ path }) => path).values()) await namer.name(group);
  namer.addRedirects(redirects);
  const [first] = namer.renamed;
  if (first) {
    const message = `${count(namer.renamed.length, 'file')} from a crawl got a name that any host can serve, such as ${first[1]} for ${first[0]}. The old addresses lead there.`;
    findings.add('info', 'inferred', '', message);
  }
  return { files: namer.files, aliases: namer.aliases };
}
