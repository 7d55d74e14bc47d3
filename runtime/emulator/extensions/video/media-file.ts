import type { FlvTag } from '../../../flv/flv.js';
import type { MovieFetch, MovieRequest } from '../../fetch-step.js';

/** A download that a NetStream has begun. */
export interface MediaFile {
  request: MovieRequest;
  /** For other ranges of the file. */
  next: MovieFetch;
  body: ReadableStream<Uint8Array>;
  headers: Headers;
  /** Aborting ends the download. */
  signal: AbortSignal;
  warn(error: unknown): void;
}

/** A file of any format, as the tags of an FLV. */
export interface Media {
  width: number;
  height: number;
  hasPictures: boolean;
  isH264: boolean;
  hasSound: boolean;
  /** At least the length of the FLV that Ruffle will get, where that can be told. */
  expectedBytes: number | undefined;
  /** In batches. The first tag is the metadata. */
  tags: AsyncIterable<FlvTag[]>;
}

/** The length of the file, if the server tells it. */
export function lengthOf({ headers }: MediaFile): number | undefined {
  return (!headers.get('content-encoding') && Number(headers.get('content-length'))) || undefined;
}
