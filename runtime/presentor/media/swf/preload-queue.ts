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

/** Calls `preload` when there is room for one more player ahead of its item. Returns the way to leave the queue. */
export function queuePreload(preload: () => void): () => void {
  const entry = { preload, called: false };
  queue.push(entry);
  preloadNext();
  return () => {
    if (!queue.includes(entry)) return;
    queue.splice(queue.indexOf(entry), 1);
    // Later, because the rest of this slide's items may be about to leave too.
    setTimeout(preloadNext);
  };
}
