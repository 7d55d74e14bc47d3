import type { Transform } from 'node:stream';
import { extract, type Header } from 'tar-stream';
import type { ArchiveFile } from '../archive.js';
import { MovedFile } from '../moved-file.js';
import { type Context, contentsOf, salvage } from './context.js';
import { filesOf, type PackedEntry } from './entries.js';
import { through } from './gzip.js';

type TarEntry = AsyncIterable<Buffer> & { header: Header & { pax?: { path?: string } | null } };

/** Latin-1 keeps the bytes of a name. Only a pax header's name is known to be UTF-8. */
const OPTIONS: object = { filenameEncoding: 'latin1', allowUnknownFormat: true };

/** Reads a tar, which may be gzipped, from start to end. */
export async function readTar(file: ArchiveFile, context: Context): Promise<ArchiveFile[]> {
  const entries: PackedEntry[] = [];
  const byName = new Map<string, ArchiveFile>();
  const reader = extract(OPTIONS);
  await salvage(context, async () => {
    const stream = through(await contentsOf(file, context), reader as unknown as Transform);
    for await (const entry of stream as unknown as AsyncIterable<TarEntry>) {
      const { name: written, type, linkname, mtime, pax } = entry.header;
      const name = pax?.path ? written : Buffer.from(written, 'latin1');
      const modified = mtime && Number.isFinite(mtime.getTime()) ? mtime : file.modified;
      const data = await context.spool.add(name.toString(), modified, entry);
      if (type === 'directory') continue;
      const isFile = type === 'file' || type === 'contiguous-file';
      const linked = type === 'link' ? byName.get(linkname) : undefined;
      const content = isFile ? data : linked && new MovedFile(data.path, linked, { linkedPath: linked.path });
      if (content) byName.set(written, content);
      if (content && !isFile) context.allowance.spend(content.size);
      const objection = type?.endsWith('link') ? 'It is a link.' : 'It is not an ordinary file.';
      entries.push({ name, content: content ?? objection });
    }
  });
  return filesOf(entries, 'windows-1252', context);
}
