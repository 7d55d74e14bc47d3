import { foldPath } from '../../../runtime/archive/paths.js';
import { count } from '../../terminal.js';
import { type Archive, type ArchiveFile, archiveOf, folderOf, foldersOf, groupBy } from '../archive.js';
import type { Findings } from '../findings.js';
import { formatOf, unopenedKind } from '../formats.js';
import { holdsFlash } from '../holds-flash.js';
import { haveSameBytes, MovedFile } from '../moved-file.js';
import { CRAWL, Evidence, isPrivate, strictest, UNOPENED, type Verdict } from '../privacy/verdict.js';
import { judgeFile } from '../private-files.js';
import { contentsOf, type Context, sentenceOf } from './context.js';
import { type ContainerKind, containerKindOf } from './kinds.js';
import { Allowance, MAX_DEPTH } from './limits.js';
import { movieInProjector } from './projector.js';
import { type Spool, SpoolError } from './spool.js';
import { readTar } from './tar.js';
import { readWarcs, type Redirect } from './warc.js';
import { readZip } from './zip.js';

const CONTAINER_ENDING = /(\.(zip|wacz|tar|tgz|gz))+$/i;
/** File managers leave these in any folder. */
const LITTER = /\/(\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

function stemOf({ path }: ArchiveFile): string {
  return path.replace(CONTAINER_ENDING, '').replace(/(^|\/)\.*$/, '$1_');
}

/** Whether a container's files should be added to the archive, if only to be named in the report. */
async function isWorthUnpacking(files: readonly ArchiveFile[]): Promise<boolean> {
  for (const file of files) {
    if (file.servedType !== undefined || /\.fla$/i.test(file.path)) return true;
    if (unopenedKind(file.path, await formatOf(file))) return true;
  }
  return holdsFlash(files);
}

/** Whether `listing` has all of a container's files under `folder`, as when someone unpacked it there. */
async function isUnpackedAt(
  folder: string,
  files: readonly ArchiveFile[],
  prefix: string,
  listing: Archive,
): Promise<boolean> {
  for (const file of files) {
    if (!(await haveSameBytes(file, listing.find(folder + file.path.slice(prefix.length))))) return false;
  }
  return true;
}

/** One container, or the WARCs of one folder, with the listing that it lies in. */
interface Job {
  group: ArchiveFile[];
  kind: ContainerKind;
  /** The folder for its files. */
  prefix: string;
  listing: Archive;
}

/** How deep in containers a listing is. Outside any container there is no `allowance` yet. */
interface Level {
  depth: number;
  allowance?: Allowance;
}

/** Turns containers into plain files, at any depth up to the limit. */
export class Unpacker {
  readonly #shared: { spool: Spool; findings: Findings; nameEncoding?: string };
  readonly redirects: Redirect[] = [];
  /** What the contents of each container need before it may be published. */
  readonly verdicts = new Map<string, Verdict>();

  constructor(shared: { spool: Spool; findings: Findings; nameEncoding?: string }) {
    this.#shared = shared;
  }

  /** The files of a container that is the source itself. Throws if it cannot be read. */
  async open(file: ArchiveFile, kind: ContainerKind): Promise<ArchiveFile[]> {
    return this.#read([file], kind, { holder: '', prefix: '' }, { depth: 0 });
  }

  /** `files`, and the files of the containers and projectors among them. */
  async expand(files: readonly ArchiveFile[], level: Level = { depth: 0 }): Promise<ArchiveFile[]> {
    const containers: [ArchiveFile, ContainerKind | 'program'][] = [];
    for (const file of files) {
      const isProgram = /\.(exe|scr)$/i.test(file.path) && (await formatOf(file)) === 'program';
      const kind = isProgram ? 'program' : await containerKindOf(file);
      if (kind) containers.push([file, kind]);
    }
    if (containers.length === 0) return [...files];

    const listing = archiveOf([...files]);
    const taken = new Set([...foldersOf(files), ...files.map(({ path }) => `${path}/`)].map(foldPath));
    const reserve = (stem: string, ending: string): string => {
      let name = stem + ending;
      for (let number = 2; taken.has(foldPath(`${name}/`)); number++) name = `${stem}-${number}${ending}`;
      taken.add(foldPath(`${name}/`));
      return name;
    };
    const added: ArchiveFile[][] = [];
    const groups = groupBy(containers, ([{ path }, kind]) => (kind === 'warc' ? folderOf(path) : path));
    for (const pairs of groups.values()) {
      const [file, kind] = pairs[0]!;
      try {
        if (kind === 'program') added.push(await this.#fromProjector(file, listing, reserve));
        else {
          const prefix = kind === 'warc' ? folderOf(file.path) : `${reserve(stemOf(file), '')}/`;
          added.push(
            await this.#fromContainer({ group: pairs.map(([it]) => it), kind, prefix, listing }, level),
          );
        }
      } catch (error) {
        if (error instanceof SpoolError) throw error;
        this.#restrict(file.path, UNOPENED);
        this.#shared.findings.add(
          'warning',
          'unopened-container',
          file.path,
          `It cannot be opened. ${sentenceOf(error)}`,
        );
      }
    }
    return [...files, ...added.flat()];
  }

  #restrict(path: string, verdict: Verdict): void {
    this.verdicts.set(path, strictest(this.verdicts.get(path), verdict)!);
  }

  async #fromProjector(
    file: ArchiveFile,
    listing: Archive,
    reserve: (stem: string, ending: string) => string,
  ): Promise<ArchiveFile[]> {
    const { spool, findings } = this.#shared;
    const movie = await movieInProjector(file, spool);
    if (!movie)
      findings.add('info', 'unopened-container', file.path, 'It is a program, but not a Flash projector.');
    if (!movie || (await haveSameBytes(movie, listing.find(movie.path)))) return [];
    const path = reserve(movie.path.slice(0, -'.swf'.length), '.swf');
    findings.add('info', 'unpacked', file.path, `It is a projector. Its movie is ${path}.`);
    return [new MovedFile(path, movie)];
  }

  async #fromContainer({ group, kind, prefix, listing }: Job, level: Level): Promise<ArchiveFile[]> {
    const { path: holder } = group[0]!;
    const { findings } = this.#shared;
    if (kind === 'warc' || /\.wacz$/i.test(holder)) for (const { path } of group) this.#restrict(path, CRAWL);
    // HTTrack's cache is a second copy of the mirror.
    if (/(^|\/)hts-cache\/[^/]*$/.test(holder)) return [];
    const files = await this.#read(group, kind, { holder, prefix }, level);
    for (const file of files) {
      if (this.verdicts.get(holder)?.needs === Evidence.Owner) break;
      const verdict = strictest(this.verdicts.get(file.path), await judgeFile(file));
      if (!verdict || LITTER.test(file.path)) continue;
      const contents = isPrivate(verdict) ? 'private files' : 'files that are not plainly public';
      const reason = `a container of ${contents}, such as ${file.path.slice(prefix.length)}`;
      this.#restrict(holder, { needs: verdict.needs, reason });
    }
    const leavePacked = (reason: string): [] => {
      findings.add('info', 'unopened-container', holder, `${reason}, so it stays packed.`);
      return [];
    };
    if (!(await isWorthUnpacking(files))) return leavePacked('No Flash was found in it');
    for (const folder of kind === 'warc' ? [] : [`${stemOf(group[0]!)}/`, folderOf(holder)]) {
      if (await isUnpackedAt(folder, files, prefix, listing))
        return leavePacked('Its files are beside it already');
    }
    findings.add(
      'info',
      'unpacked',
      holder,
      `It is unpacked into ${prefix || 'the root'}: ${count(files.length, 'file')}.`,
    );
    return files;
  }

  async #read(
    group: ArchiveFile[],
    kind: ContainerKind,
    place: Pick<Context, 'holder' | 'prefix'>,
    level: Level,
  ): Promise<ArchiveFile[]> {
    if (level.depth >= MAX_DEPTH)
      throw new Error(`It lies inside ${MAX_DEPTH} containers, which is the limit.`);
    const allowance =
      level.allowance ?? Allowance.forContainer(group.reduce((sum, { size }) => sum + size, 0));
    const restrict = (verdict: Verdict): void => this.#restrict(place.holder, verdict);
    const context = { ...this.#shared, ...place, allowance, restrict };
    const files = await this.#filesIn(group, kind, context);
    return this.expand(files, { depth: level.depth + 1, allowance });
  }

  async #filesIn(group: ArchiveFile[], kind: ContainerKind, context: Context): Promise<ArchiveFile[]> {
    const file = group[0]!;
    if (kind === 'tar') return readTar(file, context);
    if (kind === 'gzip') {
      const path =
        context.prefix + file.path.slice(folderOf(file.path).length).replace(/(?<=[^.])\.gz$/i, '');
      return [await context.spool.add(path, file.modified, await contentsOf(file, context))];
    }
    if (kind === 'warc') {
      const { files, redirects } = await readWarcs(group, context);
      for (const redirect of redirects) this.redirects.push(redirect);
      return files;
    }
    const files = await readZip(file, context);
    // https://specs.webrecorder.net/wacz/1.1.1/
    const warcs = files.filter(({ path }) =>
      /^archive\/.*\.warc(\.gz)?$/.test(path.slice(context.prefix.length)),
    );
    const isWacz =
      /\.wacz$/i.test(file.path) || files.some(({ path }) => path === `${context.prefix}datapackage.json`);
    return isWacz && warcs.length > 0 ? this.#filesIn(warcs, 'warc', context) : files;
  }
}
