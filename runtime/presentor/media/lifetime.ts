/** A controller that also aborts with `parent`, and leaves no listener on it once aborted. */
export function lifetimeWithin(parent: AbortSignal): AbortController {
  const life = new AbortController();
  if (parent.aborted) life.abort();
  else parent.addEventListener('abort', () => life.abort(), { signal: life.signal });
  return life;
}

/** Yields to the event loop, so that downloads and page events run. Rejects once the signal has aborted. */
export async function nextTask(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  signal.throwIfAborted();
}
