// A resumed download, and a video that a browser fetched by ranges, are several responses for one file.
import { type ArchiveFile, groupBy } from '../archive.js';
import { rangeOf, type ResponseHead } from './http-response.js';
import type { Spool } from './spool.js';

/** A response that holds only a part of its file, still in the server's encoding. */
export interface Piece {
  body: ArchiveFile;
  head: ResponseHead;
}

export interface Joined extends Piece {
  isWhole: boolean;
}

/** The pieces of each version of each file. A version is known by its length and its server's marks. */
export function groupPieces(pieces: readonly Piece[]): Piece[][] {
  return [...groupBy(pieces, ({ body, head }) => `${rangeOf(head).total} ${body.path}`).values()].flatMap(
    (same) => {
      const mark = ['last-modified', 'etag'].find((name) => same.every(({ head }) => head.headers.has(name)));
      return [...groupBy(same, ({ head }) => head.headers.get(mark ?? '') ?? '').values()];
    },
  );
}

/** As much of the file's start as the pieces cover without a gap. */
export async function joinPieces(pieces: readonly Piece[], spool: Spool): Promise<Joined> {
  const sorted = pieces.toSorted((a, b) => rangeOf(a.head).start - rangeOf(b.head).start);
  async function* chunks(): AsyncGenerator<Buffer> {
    let length = 0;
    for (const { body, head } of sorted) {
      const { start } = rangeOf(head);
      if (!(start <= length) || start + body.size <= length) continue;
      yield* body.chunks(length - start);
      length = start + body.size;
    }
  }
  const { head, body: first } = sorted[0]!;
  const modified = new Date(pieces.reduce((last, { body }) => Math.max(last, body.modified.getTime()), 0));
  const body = await spool.add(first.path, modified, chunks());
  return { body, head, isWhole: body.size === rangeOf(head).total };
}
