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
import { decompressed, isWholeFile, readHead, type ResponseHead, unchunked } from './http-response.js';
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

  resolveRevisits(): void {
    const { allowance, findings } = this.#context;
    const byPath = groupBy(this.#revisits.length > 0 ? this.crawl.files : [], ({ path }) => path);
    for (const { path, modified, digest, earlierPath, earlierTime } of this.#revisits) {
      const captures = byPath.get(earlierPath) ?? [];
      const original =
        this.#byDigest.get(digest ?? '') ??
        captures.find((it) => it.modified.getTime() === earlierTime) ??
        captures.at(-1);
      if (!original)
        findings.add(
          'warning',
          'damaged-container',
          path,
          'It repeats an earlier capture, which is not in the source.',
        );
      else if (original.path !== path) {
        allowance.spend(original.size);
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
    else if (type === 'revisit' && (isWholeFile(head) || head.status === 304)) {
      const earlierPath = this.#placeOf(uriOf(record.warcRefersToTargetURI)) ?? path;
      this.#revisits.push({
        path,
        modified,
        digest,
        earlierPath,
        earlierTime: Date.parse(record.warcRefersToDate ?? ''),
      });
    } else if (isWholeFile(head)) {
      const body = await this.#context.spool.add(path, modified, unchunked(reader, head));
      await finish(record);
      const file = await this.#decode(body, head);
      if (!file) return;
      if (record.warcHeader('WARC-Truncated'))
        this.#context.findings.add('warning', 'damaged-container', path, 'The crawler saved only its start.');
      this.crawl.files.push(file);
      if (digest) this.#byDigest.set(digest, file);
    }
  }

  async #decode(body: ArchiveFile, head: ResponseHead): Promise<ArchiveFile | undefined> {
    let file: ArchiveFile;
    try {
      file = await decompressed(body, head, this.#context);
    } catch (error) {
      if (error instanceof SpoolError) throw error;
      this.#context.findings.addSkipped(body.path, sentenceOf(error));
      return undefined;
    }
    if (file !== body) this.#context.allowance.spend(file.size);
    const type = head.headers.get('content-type')?.toLowerCase() ?? '';
    const label = /charset\s*=\s*["']?([\w:.-]+)/.exec(type)?.[1];
    return new MovedFile(body.path, file, {
      servedType: copyOf(type.split(';')[0]!.trim()),
      charset: label && encodingNamed(label),
    });
  }
}

/** Reads the WARC files of one crawl together, because a record may repeat one in another file. */
export async function readWarcs(files: readonly ArchiveFile[], context: Context): Promise<Crawl> {
  // On a large machine V8 lets the heap grow fourfold between collections, and a crawl's listing is large.
  setFlagsFromString('--heap-growing-percent=30');
  const reader = new CrawlReader(context);
  for (const file of files) await salvage({ ...context, holder: file.path }, () => reader.read(file));
  reader.resolveRevisits();
  return reader.crawl;
}
