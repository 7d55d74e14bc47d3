/** A controller that also aborts with `parent`, and leaves no listener on it once aborted. */
export function lifetimeWithin(parent: AbortSignal): AbortController {
  const life = new AbortController();
  if (parent.aborted) life.abort();
  else parent.addEventListener('abort', () => life.abort(), { signal: life.signal });
  return life;
}

/**
 * Lets downloads and page events run. Unlike `nextTask` it takes some time, and an export waits for it. Rejects once the
 * signal has aborted.
 */
export async function nextTimer(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();
}
