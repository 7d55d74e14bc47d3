// `fetch` in https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/navigator.rs
// Checked by test/browser/emulator/network.spec.ts.
import { locate } from '../archive/locate.js';
import { diagnosticOf, failure } from '../diagnostics.js';
import { isMapped } from '../network/download.js';
import { bodyStream, statusFailure, watchedFetch } from '../network/watched-fetch.js';
import {
  type FetchStep,
  type MovieFetch,
  type MovieRequest,
  responseAt,
  responseOfBytes,
} from './fetch-step.js';
import type { PlayerOptions } from './player-types.js';

const STATUSES_WITHOUT_BODY = [204, 205, 304];

const STATIC_FILE = /\.(sw[fz]|fl[av]|f4v|m4[av]|mov|mp[34]|jpe?g|png|gif|xml|txt|css)$/i;

/** A program on the server may take as long as it likes, and chats held their requests open on purpose. */
function mayTakeLong({ url, method = 'GET' }: MovieRequest): boolean {
  return method !== 'GET' || !STATIC_FILE.test(new URL(url).pathname);
}

export interface MovieFetchOptions {
  options: PlayerOptions;
  /** In order, from the movie to the network. */
  steps: readonly (FetchStep | undefined)[];
  /** Told of each wait for a server, as it begins. */
  onWait: (wait: Promise<unknown>) => void;
  signal: AbortSignal;
}

/** Answers one movie's requests. The first is for the movie itself, which is already downloaded. */
export function createMovieFetch({ options, steps, onWait, signal }: MovieFetchOptions): MovieFetch {
  let movieServed = false;
  const warned = new Set<string>();
  const warn = (error: unknown, url: string): void => {
    // Polling movies defeat caches with a new query string each time.
    const [file = url] = url.split('?');
    if (signal.aborted || warned.has(file)) return;
    warned.add(file);
    options.report({ ...diagnosticOf(error, 'download-failed', url), severity: 'warning' });
  };

  async function answer(request: MovieRequest): Promise<Response> {
    const { url, root, ...init } = request;
    if (root) return responseOfBytes(options.url, options.bytes, options.realUrl);
    const intercepted = await options.intercept?.(url);
    if (intercepted instanceof ReadableStream) return responseAt(url, intercepted);
    if (intercepted) return responseOfBytes(url, intercepted);
    if (options.networking === 'none') {
      throw failure('networking-blocked', 'The movie may not load this file: allowNetworking is none.', url);
    }
    const located = await locate(url);
    const withoutTimeout = mayTakeLong(request);
    const watched = await watchedFetch(located, { ...init, signal }, { file: url, withoutTimeout, onWait });
    const { ok, status, statusText, headers, redirected, url: realUrl } = watched.response;
    const hasBody = ok && !STATUSES_WITHOUT_BODY.includes(status);
    if (!hasBody) watched.cancel();
    if (!ok) warn(statusFailure(status, url), url);
    let cutOff = false;
    const onFailure = (error: unknown): void => {
      cutOff = true;
      warn(error, url);
    };
    const body = hasBody ? bodyStream(watched, onFailure) : null;
    const address = redirected && !isMapped(url, located) ? realUrl : url;
    const response = responseAt(address, body, { status, statusText, headers }, realUrl || located);
    // A stream plays as far as it goes, but a file that is wanted whole must fail.
    response.arrayBuffer = async () => {
      const bytes = await Response.prototype.arrayBuffer.call(response);
      if (cutOff) throw new Error('The download was cut off.');
      return bytes;
    };
    return response;
  }

  const through =
    (index: number): MovieFetch =>
    (request) => {
      if (index === steps.length) return answer(request);
      const next = through(index + 1);
      return steps[index]?.(request, next) ?? next(request);
    };

  return (given) => {
    const request = movieServed ? given : { ...given, url: options.url, root: true };
    movieServed = true;
    // A destroyed core must not be called back, so its requests never settle.
    return new Promise((resolve, reject) => {
      through(0)(request).then(
        (response) => signal.aborted || resolve(response),
        (error: Error) => {
          warn(error, request.url);
          if (!signal.aborted) reject(error);
        },
      );
    });
  };
}
