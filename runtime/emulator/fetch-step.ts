export interface MovieRequest {
  url: string;
  method?: string;
  credentials?: RequestCredentials;
  body?: Blob;
  headers: Headers;
  /** True for the embedded movie itself, whose bytes are at hand. */
  root?: boolean;
}

export type MovieFetch = (request: MovieRequest) => Promise<Response>;

/** Stands between a movie and the network. It may change the request or the response, or answer by itself. */
export type FetchStep = (request: MovieRequest, next: MovieFetch) => Promise<Response>;

/** A constructed response has no URL, and the movie would take that for its own. */
export function responseAt(
  url: string,
  body: BodyInit | null,
  init: ResponseInit = {},
  realUrl = url,
): Response {
  return Object.defineProperties(new Response(body, init), {
    url: { value: url },
    realUrl: { value: realUrl },
  });
}

export function responseOfBytes(url: string, bytes: Uint8Array<ArrayBuffer>, realUrl = url): Response {
  return responseAt(url, bytes, { headers: { 'content-length': String(bytes.length) } }, realUrl);
}

/** Where a response really came from, which decides permissions. Its `url` is the address that the movie sees. */
export function realUrlOf(response: Response): string {
  return (response as { realUrl?: string }).realUrl ?? response.url;
}
