import { reasonOf } from '../../usage.js';
import type { ArchiveFile } from '../archive.js';
import type { Findings } from '../findings.js';
import { type Format, formatOf, formatOfBytes, SNIFFED_BYTES } from '../formats.js';
import { UNOPENED, type Verdict } from '../privacy/verdict.js';
import { gunzip } from './gzip.js';
import { type Allowance, LimitError } from './limits.js';
import { type Spool, SpoolError } from './spool.js';

/** What the reader of any container is given. */
export interface Context {
  /** The container's path in the archive. Empty if it is the source itself. */
  holder: string;
  /** The folder in the archive that its files go in: empty, or ending in a slash. */
  prefix: string;
  nameEncoding?: string;
  spool: Spool;
  allowance: Allowance;
  findings: Findings;
  /** Notes that the container holds something which is not among its files. */
  restrict(verdict: Verdict): void;
}

/** The bytes of a file that may be gzipped, counted against the container's limit. */
export async function contentsOf(file: ArchiveFile, { allowance }: Context): Promise<AsyncIterable<Buffer>> {
  return allowance.count((await formatOf(file)) === 'gzip' ? gunzip(file) : file.chunks());
}

/** The first bytes of what a gzip file holds, and of any other file its own. */
export async function innerStartOf(file: ArchiveFile, length: number): Promise<Buffer> {
  if ((await formatOf(file)) !== 'gzip') return file.read(length);
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of gunzip(file)) {
    chunks.push(chunk);
    if ((total += chunk.length) >= length) break;
  }
  return Buffer.concat(chunks).subarray(0, length);
}

/** The format of what a gzip file holds, and of any other file its own. */
export async function innerFormatOf(file: ArchiveFile): Promise<Format | undefined> {
  const format = await formatOf(file);
  // If it is damaged, opening it will fail in the same way, and report that.
  return format === 'gzip' ? innerStartOf(file, SNIFFED_BYTES).then(formatOfBytes, () => format) : format;
}

export function sentenceOf(error: unknown): string {
  return reasonOf(error)
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/\.?$/, '.');
}

/** Runs `read`, and keeps what it has found if the container turns out to be damaged. */
export async function salvage(context: Context, read: () => Promise<void>): Promise<void> {
  try {
    await read();
  } catch (error) {
    if (error instanceof LimitError || error instanceof SpoolError) throw error;
    const message = `It is damaged or cut off, so only the files before that place are used. ${sentenceOf(error)}`;
    context.findings.add('error', 'damaged-container', context.holder, message);
    context.restrict(UNOPENED);
  }
}
