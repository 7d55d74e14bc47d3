/** A slide may have dozens of movies, and each player holds memory and perhaps a WebGL context. */
const MAX_PRELOADED = 4;

const queue: { preload: () => void; called: boolean }[] = [];

function preloadNext(): void {
  for (const entry of queue.slice(0, MAX_PRELOADED)) {
    if (entry.called) continue;
    entry.called = true;
    entry.preload();
  }
}

/** Calls `preload` once it is among the first `MAX_PRELOADED`. Returns a function that leaves the queue. */
export function queuePreload(preload: () => void): () => void {
  const entry = { preload, called: false };
  queue.push(entry);
  preloadNext();
  return () => {
    if (!queue.includes(entry)) return;
    queue.splice(queue.indexOf(entry), 1);
    // Deferred, because the slide's other items may be about to leave the queue too.
    setTimeout(preloadNext);
  };
}
