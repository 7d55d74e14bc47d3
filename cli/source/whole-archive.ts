import { realpathSync } from 'node:fs';
import { type Archive, type ArchiveFile, archiveOf, folderOf, overlay } from '../archive/archive.js';
import { sentenceOf } from '../archive/containers/context.js';
import type { ContainerKind } from '../archive/containers/kinds.js';
import { Spool, SpoolError } from '../archive/containers/spool.js';
import { Unpacker } from '../archive/containers/unpack.js';
import { renameCrawledFiles } from '../archive/crawler-names.js';
import { detectNameEncoding, withCharset } from '../archive/detect-names.js';
import { Findings } from '../archive/findings.js';
import { openFolder } from '../archive/folder.js';
import { inferFolders } from '../archive/inference/infer-folders.js';
import { findHeldBack, type Known, requirePublishable } from '../archive/privacy/held-back.js';
import { findSavedPages } from '../archive/inference/saved-pages.js';
import { INDEX_PATH } from '../archive/stored-index.js';
import { reportUnplayable } from '../archive/unplayable.js';
import { UsageError } from '../usage.js';
import { watchHeldBack } from './changing-folder.js';
import { type Source, sourceOf, type SourceOptions, type SourceParts } from './source.js';

const KIND_NAMES = { zip: 'zip', tar: 'tar', warc: 'WARC', gzip: 'gzip file' };

/** One source while it is being opened. */
class Opening {
  readonly #location: string;
  readonly #options: SourceOptions;
  readonly findings = new Findings();
  readonly unpacker: Unpacker;
  readonly #spool = new Spool();

  constructor(location: string, options: SourceOptions) {
    this.#location = location;
    this.#options = options;
    this.unpacker = new Unpacker({
      spool: this.#spool,
      findings: this.findings,
      nameEncoding: options.nameEncoding,
    });
  }

  /** A migrated archive keeps its files as they are, but its containers may still be private. */
  async expand(files: ArchiveFile[]): Promise<ArchiveFile[]> {
    if (!isMigrated(files)) return this.unpacker.expand(files);
    const silent = new Unpacker({ spool: this.#spool, findings: new Findings() });
    await silent.expand(files);
    for (const [path, verdict] of silent.verdicts) this.unpacker.verdicts.set(path, verdict);
    return files;
  }

  /** Names the files, sets the private ones apart, and infers where references lead. */
  async finish(
    listed: Pick<Archive, 'skipped'> & { files: readonly ArchiveFile[] },
    root: string,
  ): Promise<{ archive: Archive; parts: SourceParts; known: Known }> {
    const { findings, unpacker } = this;
    const location = this.#location;
    const options = this.#options;
    const { files, aliases } = isMigrated(listed.files)
      ? { files: [...listed.files], aliases: [] }
      : await renameCrawledFiles(listed.files, unpacker.redirects, findings);
    const archive = archiveOf(files, listed.skipped, () => this.#spool.close());
    const mapped = await sourceOf(archive, location, options, { root, findings, aliases });
    const all = mapped.archive.list();
    requirePublishable(all, options);
    const savedPages = findSavedPages(archive);
    const savedFolders = new Set(savedPages.map(([, folder]) => folder));
    const saved = files.flatMap(({ path }) => (savedFolders.has(folderOf(path)) ? path : []));
    const used = new Set([...aliases.map(([, , path]) => path), ...saved]);
    const known = { containers: unpacker.verdicts, used, isMigrated: mapped.isMigrated };
    const privatePaths = await findHeldBack(all, known, { findings, ...options });
    const content = all.filter(({ path }) => !privatePaths.has(path));
    await reportUnplayable(all, findings);
    const folders = mapped.isMigrated ? [] : await inferFolders(mapped.archive, content, mapped, findings);
    return {
      archive,
      known,
      parts: { root, findings, privatePaths, aliases, folders, savedPages },
    };
  }
}

function isMigrated(files: readonly ArchiveFile[]): boolean {
  return files.some(({ path }) => path === INDEX_PATH);
}

export async function openContainer(
  location: string,
  file: ArchiveFile,
  kind: ContainerKind,
  options: SourceOptions,
): Promise<Source> {
  const opening = new Opening(location, options);
  const refuse = (reason: string): never => {
    throw new UsageError(
      `${location} is not a folder, and cannot be read as a ${KIND_NAMES[kind]}. ${reason}`,
    );
  };
  const files = await opening.unpacker.open(file, kind).catch((error: unknown) => {
    if (error instanceof SpoolError) throw error;
    return refuse(sentenceOf(error));
  });
  const damage = opening.findings.list().find(({ severity }) => severity === 'error');
  if (files.length === 0 && damage) refuse(damage.message);
  const { archive, parts } = await opening.finish({ files, skipped: [] }, '');
  return sourceOf(archive, location, options, parts);
}

/** The encoding of a folder's names that are not UTF-8, and the encodings that this shows its pages to have. */
async function detectFolderNames(
  location: string,
  files: readonly ArchiveFile[],
  findings: Findings,
): Promise<{ nameEncoding: string; charsets: Map<string, string> } | undefined> {
  const rootLength = realpathSync.native(location, 'buffer').length + 1;
  const rawNames = files.flatMap(({ diskPath }) =>
    Buffer.isBuffer(diskPath) ? diskPath.subarray(rootLength) : [],
  );
  if (!rawNames.some((name) => name.toString().includes('\ufffd'))) return undefined;
  const { encoding, pages } = await detectNameEncoding(rawNames, files, {
    fallback: 'windows-1252',
    holder: '',
    findings,
  });
  return {
    nameEncoding: encoding,
    charsets: new Map([...pages].map(([page, charset]) => [diskKey(page), charset])),
  };
}

function diskKey({ diskPath }: ArchiveFile): string {
  return Buffer.from(diskPath!).toString('latin1');
}

export async function openWholeFolder(location: string, options: SourceOptions): Promise<Source> {
  const opening = new Opening(location, options);
  let folder = openFolder(location, options);
  const detected = options.nameEncoding
    ? undefined
    : await detectFolderNames(location, folder.list(), opening.findings);
  if (detected) folder = openFolder(location, detected);
  const own = folder
    .list()
    .map((file) => withCharset(file.path, file, detected?.charsets.get(diskKey(file))));
  const files = await opening.expand(own);
  const { archive, parts, known } = await opening.finish({ files, skipped: folder.skipped }, location);

  const [onDisk, kept] = [new Set(folder.list()), new Set(archive.list())];
  const replaced = new Set([...onDisk].filter((file) => !kept.has(file)).map(({ path }) => path));
  const added = archiveOf([...kept].filter((file) => !onDisk.has(file)));
  const readAgain = (): Promise<Source> =>
    sourceOf(
      overlay(openFolder(location, detected ?? options), added, (path) => replaced.has(path)),
      location,
      options,
      parts,
    );
  const source = await sourceOf(archive, location, options, parts);
  const isHeldBack = watchHeldBack(source, readAgain, known, options);
  return { ...source, isHeldBack, reread: async () => ({ ...(await readAgain()), isHeldBack }) };
}
