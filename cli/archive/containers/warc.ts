// https://iipc.github.io/warc-specifications/specifications/warc-format/warc-1.1/
import { isUtf8 } from 'node:buffer';
import { setFlagsFromString } from 'node:v8';
import { AsyncIterReader, type LimitReader, WARCParser, type WARCRecord } from 'warcio';
import { decodePath } from '../../../runtime/archive/paths.js';
import { encodingNamed } from '../../text.js';
import { type ArchiveFile, groupBy } from '../archive.js';
import { isIgnoredName } from '../folder.js';
import { MovedFile } from '../moved-file.js';
import { parseUrl } from '../resolve.js';
import { type Context, contentsOf, salvage, sentenceOf } from './context.js';
import {
  decompressed,
  hasContent,
  rangeOf,
  readHead,
  type ResponseHead,
  unchunked,
} from './http-response.js';
import { groupPieces, joinPieces, type Piece } from './pieces.js';
import { SpoolError } from './spool.js';

/** The path that an old address would have had, and the one that its server sent it on to. */
export type Redirect = [from: string, to: string];

export interface Crawl {
  /** Named as wget would, with the query. Several captures may share a path, and a file may have a folder's. */
  files: ArchiveFile[];
  redirects: Redirect[];
}

interface Revisit {
  path: string;
  modified: Date;
  /** These tell which capture it repeats. */
  digest: string | undefined;
  earlierPath: string;
  earlierTime: number;
}

/** A host's folder, the path, and the query. No part of it can lead out of that folder. */
function pathOf(url: URL | undefined): string | undefined {
  if (!url || !/^(https?|ftp):$/.test(url.protocol)) return undefined;
  const escape = (text: string): string => text.replace(/[\\/?\0]/g, encodeURIComponent);
  const names = `${url.host.replace(/:(?=\d+$)/, '_')}${url.pathname.replace(/\/$/, '/index.html')}`
    .split(/\/+/)
    .map((name) => escape(decodePath(name)).replace(/^\.+$/, '_'));
  return names.some(isIgnoredName)
    ? undefined
    : names.join('/') + (url.search && `?${escape(url.search.slice(1))}`);
}

/** warcio gives the bytes of a header that is not Latin-1 as characters. wget puts a URI in angle brackets. */
function uriOf(header: string | null | undefined): URL | undefined {
  const bytes = Buffer.from(header ?? '', 'latin1');
  return parseUrl((isUtf8(bytes) ? bytes.toString() : header!).replace(/^<(.*)>$/, '$1'));
}

/** A substring keeps its whole source string in memory, and a crawl has hundreds of thousands of headers. */
function copyOf(text: string): string {
  return Buffer.from(text).toString();
}

/** Skips the rest of a record, or throws if the file ends first. warcio's own skipping would never end there. */
async function finish(record: WARCRecord): Promise<void> {
  const reader = record.reader as LimitReader;
  for await (const rest of reader) void rest;
  if (reader.limit > 0) throw new Error(`It ends within ${record.warcTargetURI ?? 'a record'}.`);
}

class CrawlReader {
  readonly #context: Context;
  readonly crawl: Crawl = { files: [], redirects: [] };
  readonly #revisits: Revisit[] = [];
  readonly #pieces: Piece[] = [];
  readonly #byDigest = new Map<string, ArchiveFile>();

  constructor(context: Context) {
    this.#context = context;
  }

  async read(file: ArchiveFile): Promise<void> {
    const bytes = new AsyncIterReader(await contentsOf(file, this.#context), null);
    for await (const record of new WARCParser(bytes, { parseHttp: false })) {
      const reader = record.reader as LimitReader;
      if (
        !record.warcHeaders.statusline.startsWith('WARC/') ||
        !/^\d+$/.test(record.warcHeader('Content-Length') ?? '')
      )
        throw new Error('A record has no proper header.');
      await this.#readRecord(record, reader, file.modified);
      await finish(record);
    }
  }

  /** Joins the responses that each hold a part of a file, and names the files that are still not whole. */
  async resolvePieces(): Promise<void> {
    const { spool, findings } = this.#context;
    for (const pieces of groupPieces(this.#pieces)) {
      const { body, head, isWhole } = await joinPieces(pieces, spool);
      if (body.size > 0) await this.#add(body, head, !isWhole);
    }
    const { files } = this.crawl;
    const incomplete = new Map(
      this.#pieces.map(({ body }) => [body.path, 'The crawler did not save its start.']),
    );
    for (const { path, isPartial } of files)
      if (isPartial) incomplete.set(path, 'The crawler saved only its start.');
    for (const { path, isPartial, size } of files) if (!isPartial && size > 0) incomplete.delete(path);
    for (const [path, message] of incomplete) findings.add('warning', 'damaged-container', path, message);
  }

  resolveRevisits(): void {
    const { allowance, findings } = this.#context;
    const byPath = groupBy(this.#revisits.length > 0 ? this.crawl.files : [], ({ path }) => path);
    for (const { path, modified, digest, earlierPath, earlierTime } of this.#revisits) {
      const captures = byPath.get(earlierPath) ?? [];
      const original =
        this.#byDigest.get(digest ?? '') ??
        captures.find((it) => it.modified.getTime() === earlierTime) ??
        captures.findLast((it) => it.modified <= modified && !it.isPartial);
      if (!original)
        findings.add(
          'warning',
          'damaged-container',
          path,
          'It repeats an earlier capture, which is not in the source.',
        );
      else {
        // Under the same path it is one file still, but its date may make it the newest again.
        if (original.path !== path) allowance.spend(original.size);
        this.crawl.files.push(new MovedFile(path, original, { modified }));
      }
    }
  }

  #placeOf(url: URL | undefined): string | undefined {
    const path = pathOf(url);
    return path && copyOf(this.#context.prefix + path);
  }

  async #readRecord(record: WARCRecord, reader: LimitReader, fileDate: Date): Promise<void> {
    const { warcType: type, warcContentType: contentType } = record;
    const digest = record.warcPayloadDigest ? copyOf(record.warcPayloadDigest) : undefined;
    const url = uriOf(record.warcTargetURI);
    const path = this.#placeOf(url);
    if (!path || !['response', 'resource', 'revisit'].includes(type)) return;
    const modified = new Date(Date.parse(record.warcDate ?? '') || fileDate.getTime());
    const hasHead = type !== 'resource' && reader.limit > 0 && url!.protocol !== 'ftp:';
    const head: ResponseHead = hasHead
      ? await readHead(reader)
      : { status: 200, headers: new Map([['content-type', contentType ?? '']]) };
    const location = head.status >= 300 && head.status < 400 ? head.headers.get('location') : undefined;
    const target = location && this.#placeOf(parseUrl(location, url));
    if (target) this.crawl.redirects.push([path, target]);
    else if (type === 'revisit' && (hasContent(head) || head.status === 304)) {
      const earlierPath = this.#placeOf(uriOf(record.warcRefersToTargetURI)) ?? path;
      // A repeated piece adds nothing.
      if (rangeOf(head).start > 0) return;
      this.#revisits.push({
        path,
        modified,
        digest,
        earlierPath,
        earlierTime: Date.parse(record.warcRefersToDate ?? ''),
      });
    } else if (hasContent(head) && type !== 'revisit') {
      const { chunks, isCut } = unchunked(reader, head);
      const body = await this.#context.spool.add(path, modified, chunks);
      await finish(record);
      const { start, total } = rangeOf(head);
      const isPiece = head.status === 206 ? start !== 0 || body.size !== total : body.size < total;
      if (isPiece) return void this.#pieces.push({ body, head });
      const file = await this.#add(body, head, isCut() || Boolean(record.warcHeader('WARC-Truncated')));
      if (file && digest) this.#byDigest.set(digest, file);
    }
  }

  async #add(body: ArchiveFile, head: ResponseHead, isPartial: boolean): Promise<ArchiveFile | undefined> {
    const decoded = await decompressed(body, head, this.#context).catch((error: unknown) => {
      if (error instanceof SpoolError) throw error;
      this.#context.findings.addSkipped(body.path, sentenceOf(error));
    });
    if (!decoded) return undefined;
    if (decoded.file !== body) this.#context.allowance.spend(decoded.file.size);
    const type = head.headers.get('content-type')?.toLowerCase() ?? '';
    const label = /charset\s*=\s*["']?([\w:.-]+)/.exec(type)?.[1];
    const file = new MovedFile(body.path, decoded.file, {
      servedType: copyOf(type.split(';')[0]!.trim()),
      charset: label && encodingNamed(label),
      isPartial: isPartial || decoded.isCut,
    });
    this.crawl.files.push(file);
    return file;
  }
}

/** Reads the WARC files of one crawl together, because a record may repeat one in another file. */
export async function readWarcs(files: readonly ArchiveFile[], context: Context): Promise<Crawl> {
  // On a large machine V8 lets the heap grow fourfold between collections, and a crawl's listing is large.
  setFlagsFromString('--heap-growing-percent=30');
  const reader = new CrawlReader(context);
  for (const file of files) await salvage({ ...context, holder: file.path }, () => reader.read(file));
  await reader.resolvePieces();
  reader.resolveRevisits();
  return reader.crawl;
}
