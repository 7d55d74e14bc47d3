import { foldPath } from '../../../runtime/archive/paths.js';
import { count } from '../../terminal.js';
import { type ArchiveFile, archiveOf, folderOf, foldersOf, groupBy } from '../archive.js';
import type { Findings } from '../findings.js';
import { formatOf, unopenedKind } from '../formats.js';
import { holdsFlash } from '../holds-flash.js';
import { haveSameBytes, MovedFile } from '../moved-file.js';
import { privacyOf } from '../private-files.js';
import { contentsOf, type Context, innerFormatOf, sentenceOf } from './context.js';
import { Allowance, MAX_DEPTH } from './limits.js';
import { movieInProjector } from './projector.js';
import { type Spool, SpoolError } from './spool.js';
import { readTar } from './tar.js';
import { readWarcs, type Redirect } from './warc.js';
import { readZip } from './zip.js';

/** Documents and libraries that happen to be zips. */
const NOT_CONTAINERS = /\.(fla|swc|jar|docx|xlsx|pptx|ppsx|od[tspg]|epub|xpi|apk|kmz|xap|[mz]xp)$/i;
const CONTAINER_ENDING = /(\.(zip|wacz|tar|tgz|gz))+$/i;

export type ContainerKind = 'zip' | 'tar' | 'warc' | 'gzip';

/** Undefined for a file that is no container which we open. A damaged one is known by its name. */
export async function containerKindOf(file: ArchiveFile): Promise<ContainerKind | undefined> {
  const [outer, inner] = [await formatOf(file), await innerFormatOf(file)];
  if (inner === 'tar' || inner === 'warc') return inner;
  if (outer === 'gzip') return inner === 'movie' || inner === 'zip' || inner === 'gzip' ? 'gzip' : undefined;
  if (outer === 'zip') return NOT_CONTAINERS.test(file.path) ? undefined : 'zip';
  if (outer === 'movie' || unopenedKind(file.path, outer)) return undefined;
  if (/\.(zip|wacz)$/i.test(file.path)) return 'zip';
  return /\.(tar|tgz|tar\.gz)$/i.test(file.path)
    ? 'tar'
    : /\.warc(\.gz)?$/i.test(file.path)
      ? 'warc'
      : undefined;
}

/** Whether a container's files are worth a place in the archive, if only to be named in the report. */
async function isWorthUnpacking(files: readonly ArchiveFile[]): Promise<boolean> {
  for (const file of files) {
    if (file.servedType !== undefined || /\.fla$/i.test(file.path)) return true;
    if (unopenedKind(file.path, await formatOf(file))) return true;
  }
  return holdsFlash(files);
}

/** Where a listing lies. One that is in no container has no allowance yet. */
interface Level {
  depth: number;
  allowance?: Allowance;
}

/** Turns containers into plain files, at any depth up to the limit. */
export class Unpacker {
  readonly redirects: Redirect[] = [];
  /** Why each of these containers must not be published. */
  readonly privateContainers = new Map<string, string>();

  constructor(private readonly shared: { spool: Spool; findings: Findings; nameEncoding?: string }) {}

  /** The files of a container that is the source itself. Throws if it cannot be read. */
  async open(file: ArchiveFile, kind: ContainerKind): Promise<ArchiveFile[]> {
    return this.read([file], kind, { holder: '', prefix: '' }, { depth: 0 });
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
    const added: ArchiveFile[][] = [];
    const groups = groupBy(containers, ([{ path }, kind]) => (kind === 'warc' ? folderOf(path) : path));
    for (const group of groups.values()) {
      const [file, kind] = group[0]!;
      const stem = file.path.replace(CONTAINER_ENDING, '').replace(/(^|\/)\.*$/, '$1_');
      let prefix = kind === 'warc' ? folderOf(file.path) : `${stem}/`;
      for (let number = 2; kind !== 'warc' && taken.has(foldPath(prefix)); number++)
        prefix = `${stem}-${number}/`;
      taken.add(foldPath(prefix));
      try {
        if (kind === 'program') added.push(await this.fromProjector(file, listing.find.bind(listing)));
        else
          added.push(
            await this.fromContainer(
              group.map(([it]) => it),
              kind,
              prefix,
              level,
            ),
          );
      } catch (error) {
        if (error instanceof SpoolError) throw error;
        this.shared.findings.add(
          'warning',
          'unopened-container',
          file.path,
          `It cannot be opened. ${sentenceOf(error)}`,
        );
      }
    }
    return [...files, ...added.flat()];
  }

  private async fromProjector(
    file: ArchiveFile,
    find: (path: string) => ArchiveFile | undefined,
  ): Promise<ArchiveFile[]> {
    const { spool, findings } = this.shared;
    let movie = await movieInProjector(file, spool);
    if (!movie)
      findings.add('info', 'unopened-container', file.path, 'It is a program, but not a Flash projector.');
    if (!movie || (await haveSameBytes(movie, find(movie.path)))) return [];
    if (find(movie.path)) movie = new MovedFile(`${file.path}.swf`, movie);
    findings.add('info', 'unpacked', file.path, `It is a projector. Its movie is ${movie.path}.`);
    return [movie];
  }

  private async fromContainer(
    group: ArchiveFile[],
    kind: ContainerKind,
    prefix: string,
    level: Level,
  ): Promise<ArchiveFile[]> {
    const { path: holder } = group[0]!;
    const { findings } = this.shared;
    const markPrivate = (reason: string): void =>
      group.forEach(({ path }) => this.privateContainers.set(path, reason));
    if (kind === 'warc' || /\.wacz$/i.test(holder))
      markPrivate('a crawl, which may hold cookies and passwords');
    // HTTrack's cache is a second copy of the mirror.
    if (/(^|\/)hts-cache\/[^/]*$/.test(holder)) return [];
    const files = await this.read(group, kind, { holder, prefix }, level);
    const isWanted = await isWorthUnpacking(files);
    for (const file of files) {
      if (
        !this.privateContainers.has(holder) &&
        (this.privateContainers.has(file.path) || (await privacyOf(file)))
      )
        markPrivate(`a container of private files, such as ${file.path.slice(prefix.length)}`);
    }
    if (isWanted)
      findings.add(
        'info',
        'unpacked',
        holder,
        `It is unpacked into ${prefix || 'the root'}: ${count(files.length, 'file')}.`,
      );
    else findings.add('info', 'unopened-container', holder, 'No Flash was found in it, so it stays packed.');
    return isWanted ? files : [];
  }

  private async read(
    group: ArchiveFile[],
    kind: ContainerKind,
    place: Pick<Context, 'holder' | 'prefix'>,
    level: Level,
  ): Promise<ArchiveFile[]> {
    if (level.depth >= MAX_DEPTH)
      throw new Error(`It lies inside ${MAX_DEPTH} containers, which is the limit.`);
    const allowance =
      level.allowance ?? Allowance.forContainer(group.reduce((sum, { size }) => sum + size, 0));
    const context = { ...this.shared, ...place, allowance };
    const files = await this.filesIn(group, kind, context);
    return this.expand(files, { depth: level.depth + 1, allowance });
  }

  private async filesIn(group: ArchiveFile[], kind: ContainerKind, context: Context): Promise<ArchiveFile[]> {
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
    return isWacz && warcs.length > 0 ? this.filesIn(warcs, 'warc', context) : files;
  }
}
