import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ArchiveFile } from '../archive/archive.js';
import type { Writer } from '../output/writer.js';
import type { Verification } from '../survey/entries.js';
import { complain } from '../terminal.js';
import { reasonOf } from '../usage.js';

// Each page's result is a file of its own, so that shards are merged by copying their folders together.
const RESULTS_FOLDER = 'afterflash/verified/';
const FORMAT = 'afterflash-verification';
const VERSION = 1;

interface StoredResult {
  format: typeof FORMAT;
  version: number;
  page: string;
  stamp: string;
  verification: Verification;
}

function resultPath(page: string, ending: string): string {
  return RESULTS_FOLDER + createHash('sha256').update(page).digest('hex').slice(0, 20) + ending;
}

/** The same on every machine that migrates this archive with this release. */
export function stampOf(index: ReadonlyMap<string, string>, files: readonly ArchiveFile[]): string {
  const hash = createHash('sha256').update(AFTERFLASH_VERSION);
  for (const text of index.values()) hash.update(text);
  return hash
    .update(files.map(({ size }) => size).join())
    .digest('hex')
    .slice(0, 20);
}

/** An earlier result for a page, unless the archive has changed since. */
export function readResult(root: string, page: string, stamp: string): Verification | undefined {
  const path = join(root, resultPath(page, '.json'));
  if (!existsSync(path)) return undefined;
  try {
    const stored = JSON.parse(readFileSync(path, 'utf8')) as StoredResult;
    return stored.version <= VERSION && stored.stamp === stamp ? stored.verification : undefined;
  } catch (error) {
    complain(`${path} is ignored: ${reasonOf(error)}`);
    return undefined;
  }
}

export async function writeResult(
  writer: Writer,
  result: Pick<StoredResult, 'page' | 'stamp' | 'verification'>,
  screenshot: Buffer | undefined,
): Promise<void> {
  if (screenshot) {
    result.verification.screenshot = resultPath(result.page, '.png');
    await writer.write(result.verification.screenshot, screenshot);
  }
  const stored: StoredResult = { format: FORMAT, version: VERSION, ...result };
  await writer.write(resultPath(result.page, '.json'), JSON.stringify(stored));
}
