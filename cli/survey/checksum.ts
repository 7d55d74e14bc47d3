import { createHash } from 'node:crypto';
import type { ArchiveFile } from '../archive/archive.js';

const known = new WeakMap<ArchiveFile, Promise<string>>();

async function compute(file: ArchiveFile): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of file.chunks()) hash.update(chunk);
  return hash.digest('hex');
}

/** SHA-256, in hexadecimal. Each file is read once. */
export function checksumOf(file: ArchiveFile): Promise<string> {
  if (!known.has(file)) known.set(file, compute(file));
  return known.get(file)!;
}
