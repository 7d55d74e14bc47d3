// Files wait in memory, because the browser's cache would miss whenever a movie adds a random query to defeat it.
import { pageState } from '../../bridge/page-state.js';

interface Prefetch {
  /** Undefined if it failed. The movie's own request then reports why. */
  response: Promise<Response | undefined>;
  request: AbortController;
}

function waiting(): Map<string, Prefetch> {
  return pageState('prefetches', () => new Map<string, Prefetch>());
}

/** The same however its path is escaped. Only static files are prefetched, so a query means nothing. */
function keyOf(url: string): string {
  return unescape(url.replace(/[?#].*/, ''));
}

/** Starts to download a file that a movie is expected to ask for. */
export function prefetch(url: string): void {
  const request = new AbortController();
  const response = fetch(url, { signal: request.signal }).then(
    (answer) => {
      // A body that nobody reads stops arriving.
      void Promise.allSettled([answer.clone().arrayBuffer()]);
      return answer.ok ? answer : undefined;
    },
    () => undefined,
  );
  waiting().set(keyOf(url), { response, request });
}

/** `fetch`, but the first plain request for a prefetched file gets that download. */
export async function fetchOrTake(
  url: string,
  init: RequestInit & { signal: AbortSignal },
): Promise<Response> {
  const isPlain = (init.method ?? 'GET') === 'GET' && !new Headers(init.headers).has('range');
  const early = isPlain ? waiting().get(keyOf(url)) : undefined;
  if (!early) return fetch(url, init);
  waiting().delete(keyOf(url));
  init.signal.addEventListener('abort', () => early.request.abort());
  const response = await early.response;
  if (!response) return fetch(url, init);
  // A loaded movie reads its variables from the query of its address.
  return response.redirected
    ? response
    : Object.defineProperty(response, 'url', { value: url.split('#')[0] });
}
