/** Yields to the event loop. Unlike a timer, a message is not slowed in a hidden tab, nor held by an export's clock. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
