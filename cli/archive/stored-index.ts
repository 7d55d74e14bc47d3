import { createHash } from 'node:crypto';
import {
  type Alias,
  type ArchiveIndex,
  INDEX_FORMAT,
  INDEX_VERSION,
  type IndexPart,
  packFirstFiles,
  readIndex,
} from '../../runtime/archive/index-format.js';
import type { LayoutData } from '../../runtime/archive/layout.js';
import { foldPath } from '../../runtime/archive/paths.js';
import { messageOf } from '../../runtime/diagnostics.js';
import { UsageError } from '../usage.js';
import { type Archive, groupBy } from './archive.js';

export const INDEX_FOLDER = 'afterflash/archive/';
export const INDEX_PATH = `${INDEX_FOLDER}index.json`;

const FILES_PER_PART = 400;

/** What an index knows beyond the list of files. */
export interface Redirects extends LayoutData {
  aliases?: readonly Alias[];
  /** MP4s by their FLVs. */
  videos: ReadonlyMap<string, string>;
  /** By page: the files that its movies ask for as they start. */
  firstFiles?: ReadonlyMap<string, string[]>;
}

/** Cuts the paths into runs in folded order, which keeps each folder's files together. */
function cutIntoRuns(paths: readonly string[]): { first: string; files: string[] }[] {
  const sorted = paths
    .map((path) => ({ path, folded: foldPath(path) }))
    .sort((a, b) => (a.folded < b.folded ? -1 : Number(a.folded > b.folded)));
  const runs = [{ first: '', files: [] as string[] }];
  let previous = '';
  for (const { path, folded } of sorted) {
    if (runs.at(-1)!.files.length >= FILES_PER_PART && folded !== previous) {
      // The shortest key that still sorts after the run before.
      let length = 1;
      while (folded.slice(0, length) <= previous) length++;
      runs.push({ first: folded.slice(0, length), files: [] });
    }
    runs.at(-1)!.files.push(path);
    previous = folded;
  }
  return runs;
}

/** The text of each file of the index, by its path in the archive. The index itself comes last. */
export function buildIndex(paths: readonly string[], redirects: Redirects): Map<string, string> {
  const { maps, videos, folders = [], savedPages = [], aliases = [] } = redirects;
  const present = new Set(paths);
  const aliasesAt = groupBy(
    aliases.filter(([, , file]) => present.has(file)),
    ([path]) => path,
  );
  const partOf = (names: string[]): IndexPart => ({
    files: names.filter((path) => present.has(path)),
    videos: names.filter((path) => videos.has(path)).map((path) => [path, videos.get(path)!]),
    aliases: names.flatMap((path) => aliasesAt.get(path) ?? []),
    firstFiles: packFirstFiles(
      names.filter((path) => present.has(path)),
      redirects.firstFiles,
    ),
  });
  const runs = cutIntoRuns([...new Set([...paths, ...aliasesAt.keys()])]);
  const index: ArchiveIndex = {
    format: INDEX_FORMAT,
    version: INDEX_VERSION,
    root: '../../',
    maps: [...maps],
    folders: [...folders],
    savedPages: [...savedPages],
    parts: [],
    ...partOf(runs.length === 1 ? runs[0]!.files : []),
  };
  const texts = new Map<string, string>();
  for (const { first, files } of runs.length === 1 ? [] : runs) {
    const text = JSON.stringify(partOf(files));
    const name = `part-${createHash('sha256').update(text).digest('hex').slice(0, 16)}.json`;
    index.parts.push([first, name]);
    texts.set(INDEX_FOLDER + name, text);
  }
  return texts.set(INDEX_PATH, JSON.stringify(index));
}

/** The redirects and files of an archive that was migrated before; undefined for any other. */
export async function readRedirects(
  archive: Archive,
): Promise<(Redirects & { files: string[] }) | undefined> {
  if (archive.find(INDEX_PATH)?.path !== INDEX_PATH) return undefined;
  const readJson = async (path: string): Promise<unknown> => {
    const file = archive.find(path);
    if (!file) throw new Error(`${path} is missing.`);
    return JSON.parse((await file.read()).toString());
  };
  try {
    const index = readIndex(await readJson(INDEX_PATH));
    const parts: IndexPart[] = [index];
    for (const [, name] of index.parts) parts.push((await readJson(INDEX_FOLDER + name)) as IndexPart);
    const videos = parts.flatMap((part) => part.videos).filter(([, mp4]) => archive.find(mp4));
    return {
      maps: [...index.maps],
      folders: index.folders,
      savedPages: index.savedPages,
      aliases: parts.flatMap((part) => part.aliases ?? []),
      videos: new Map(videos),
      files: parts.flatMap((part) => part.files),
    };
  } catch (error) {
    throw new UsageError(
      `Cannot read ${INDEX_PATH}. ${messageOf(error)} Without that file, it is made anew.`,
    );
  }
}
