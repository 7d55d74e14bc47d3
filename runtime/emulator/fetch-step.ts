export interface MovieRequest {
  url: string;
  method?: string;
  credentials?: RequestCredentials;
  body?: Blob;
  headers: Headers;
  /** True for the embedded movie itself, which is already downloaded. */
  root?: boolean;
}

export type MovieFetch = (request: MovieRequest) => Promise<Response>;

/** Middleware for a movie's requests. It may change the request or the response, or answer by itself. */
export type FetchStep = (request: MovieRequest, next: MovieFetch) => Promise<Response>;

/** A constructed response has an empty `url`, which the movie would read as its own address. */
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
