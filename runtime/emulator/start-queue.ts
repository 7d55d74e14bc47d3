import { pageState } from '../../bridge/page-state.js';

/** Up to this many movies start even out of view, since the page may be waiting for any of them. */
const EAGER_MOVIES = 32;

/** Chromium has address space for about 125 WebAssembly memories, and other tabs of the site may share it. */
const MAX_MOVIES = 80;

export interface QueuedMovie {
  /** Whether it must start now: it is in view, hidden by the page's author, or never pauses out of view. */
  needed(): boolean;
  autoPaused(): boolean;
  /** Frees its core. The movie joins the queue again when it is needed. */
  evict(): void;
}

const queue = pageState('startQueue', () => ({
  waiting: new Map<QueuedMovie, () => Promise<void>>(),
  started: new Set<QueuedMovie>(),
  isStarting: false,
}));

/** Starts the next movie, if one should. One at a time lets the first ones show while the others load. */
export function startNext(): void {
  const { waiting, started } = queue;
  if (queue.isStarting || waiting.size === 0) return;
  const movies = [...waiting.keys()];
  const next = movies.find((movie) => movie.needed()) ?? (started.size < EAGER_MOVIES && movies[0]);
  if (!next) return;
  if (started.size >= MAX_MOVIES) [...started].find((movie) => movie.autoPaused())?.evict();
  const start = waiting.get(next)!;
  waiting.delete(next);
  started.add(next);
  queue.isStarting = true;
  void start().then(() =>
    setTimeout(() => {
      queue.isStarting = false;
      startNext();
    }),
  );
}

/** Calls `start` in the movie's turn. It must settle soon, and never reject. */
export function joinQueue(movie: QueuedMovie, start: () => Promise<void>): void {
  queue.waiting.set(movie, start);
  startNext();
}

export function leaveQueue(movie: QueuedMovie): void {
  queue.waiting.delete(movie);
  queue.started.delete(movie);
}
