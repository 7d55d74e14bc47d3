import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Archive, ArchiveFile } from '../archive/archive.js';
import type { Writer } from '../output/writer.js';
import { checksumOf } from '../survey/checksum.js';
import type { Verification } from '../survey/entries.js';
import { complain } from '../terminal.js';
import { reasonOf } from '../usage.js';
import { isOurPath } from '../web-files.js';

// Each page's result is a file of its own, so that shards are merged by copying their folders together.
const RESULTS_FOLDER = 'afterflash/verified/';
const FORMAT = 'afterflash-verification';
const VERSION = 1;

interface StoredResult {
  format: typeof FORMAT;
  version: number;
  page: string;
  stamp: string;
  /** The SHA-256 of each of the source's files that the page loaded, by path. Earlier releases did not store it. */
  checksums?: Record<string, string>;
  verification: Verification;
}

function resultPath(page: string, ending: string): string {
  return RESULTS_FOLDER + createHash('sha256').update(page).digest('hex').slice(0, 20) + ending;
}

/** Of the archive's names, sizes and maps. It is the same on every machine that migrates it with this release. */
export function stampOf(index: ReadonlyMap<string, string>, files: readonly ArchiveFile[]): string {
  const hash = createHash('sha256').update(AFTERFLASH_VERSION);
  for (const text of index.values()) hash.update(text);
  return hash
    .update(files.map(({ size }) => size).join())
    .digest('hex')
    .slice(0, 20);
}

/** For those of `paths` that are files of the source. */
export async function checksumsOf(
  archive: Archive,
  paths: Iterable<string>,
): Promise<Record<string, string>> {
  const checksums: [string, string][] = [];
  for (const path of paths) {
    const file = archive.find(path);
    if (file) checksums.push([path, await checksumOf(file)]);
  }
  return Object.fromEntries(checksums);
}

/** The stamp does not show a file that was replaced by another of the same size. */
async function isCurrent({ checksums }: StoredResult, archive: Archive, written: Date): Promise<boolean> {
  if (!checksums) return archive.list().every(({ path, modified }) => isOurPath(path) || modified <= written);
  const now = await checksumsOf(archive, Object.keys(checksums));
  return Object.entries(checksums).every(([path, checksum]) => now[path] === checksum);
}

/** An earlier result for a page, unless the archive, or a file that the page loaded, has changed since. */
export async function readResult(
  root: string,
  page: string,
  stamp: string,
  archive: Archive,
): Promise<Verification | undefined> {
  const path = join(root, resultPath(page, '.json'));
  if (!existsSync(path)) return undefined;
  try {
    const stored = JSON.parse(readFileSync(path, 'utf8')) as StoredResult;
    if (!(stored.version <= VERSION) || stored.stamp !== stamp) return undefined;
    return (await isCurrent(stored, archive, statSync(path).mtime)) ? stored.verification : undefined;
  } catch (error) {
    complain(`${path} is ignored: ${reasonOf(error)}`);
    return undefined;
  }
}

export async function writeResult(
  writer: Writer,
  result: Pick<StoredResult, 'page' | 'stamp' | 'checksums' | 'verification'>,
  screenshot: Buffer | undefined,
): Promise<void> {
  if (screenshot) {
    result.verification.screenshot = resultPath(result.page, '.png');
    await writer.write(result.verification.screenshot, screenshot);
  }
  const stored: StoredResult = { format: FORMAT, version: VERSION, ...result };
  await writer.write(resultPath(result.page, '.json'), JSON.stringify(stored));
}
