/** A slide may have dozens of movies, and each player holds memory and perhaps a WebGL context. */
const MOST_ON_STANDBY = 4;

const queue: { warm: () => void; called: boolean }[] = [];

function callUp(): void {
  for (const entry of queue.slice(0, MOST_ON_STANDBY)) {
    if (entry.called) continue;
    entry.called = true;
    entry.warm();
  }
}

/** Calls `warm` when there is room for one more player ahead of its item. Returns the way to leave the queue. */
export function standBy(warm: () => void): () => void {
  const entry = { warm, called: false };
  queue.push(entry);
  callUp();
  return () => {
    if (!queue.includes(entry)) return;
    queue.splice(queue.indexOf(entry), 1);
    // Later, because the rest of this slide's items may be about to leave too.
    setTimeout(callUp);
  };
}
