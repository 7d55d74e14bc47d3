/**
 * Yields to the event loop, so that downloads and page events run. Unlike a timer, a message is not slowed in a hidden
 * tab, nor held by an export's stepped clock. Rejects once the signal has aborted.
 */
export async function nextTask(signal?: AbortSignal): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  port1.close();
  signal?.throwIfAborted();
}
