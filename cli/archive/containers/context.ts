import { pipeline, Readable, type Transform } from 'node:stream';
import { constants, createGunzip } from 'node:zlib';
import { reasonOf } from '../../usage.js';
import type { ArchiveFile } from '../archive.js';
import type { Findings } from '../findings.js';
import { type Format, formatOf, formatOfBytes, SNIFFED_BYTES } from '../formats.js';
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
}

export function through(chunks: AsyncIterable<Buffer>, transform: Transform): AsyncIterable<Buffer> {
  // An error destroys `transform` too, so whoever reads from it gets the error.
  return pipeline(Readable.from(chunks, { objectMode: false }), transform, () => {});
}

/** A file that is cut off gives what it has, and the reader of its format notices the cut. */
function gunzip(file: ArchiveFile): AsyncIterable<Buffer> {
  return through(file.chunks(), createGunzip({ finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 64 * 1024 }));
}

/** The bytes of a file that may be gzipped, counted against the container's limit. */
export async function contentsOf(file: ArchiveFile, { allowance }: Context): Promise<AsyncIterable<Buffer>> {
  return allowance.count((await formatOf(file)) === 'gzip' ? gunzip(file) : file.chunks());
}

/** The format of what a gzip file holds, and of any other file its own. */
export async function innerFormatOf(file: ArchiveFile): Promise<Format | undefined> {
  const format = await formatOf(file);
  if (format !== 'gzip') return format;
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of gunzip(file)) {
      start = Buffer.concat([start, chunk]);
      if (start.length >= SNIFFED_BYTES) break;
    }
  } catch {
    // Opening it will fail in the same way, and report that.
    return 'gzip';
  }
  return formatOfBytes(start);
}

export function sentenceOf(error: unknown): string {
  return reasonOf(error)
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/\.?$/, '.');
}

/** Runs `read`, and keeps what it has found if the container turns out to be damaged. */
export async function salvage({ holder, findings }: Context, read: () => Promise<void>): Promise<void> {
  try {
    await read();
  } catch (error) {
    if (error instanceof LimitError || error instanceof SpoolError) throw error;
    const message = `It is damaged or cut off, so only the files before that place are used. ${sentenceOf(error)}`;
    findings.add('error', 'damaged-container', holder, message);
  }
}
