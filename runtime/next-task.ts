let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

/** Yields to the event loop. Unlike a timer, a message is not slowed in a hidden tab, nor held by an export's clock. */
export function nextTask(): Promise<void> {
  if (!channel) (channel = new MessageChannel()).port1.onmessage = () => waiting.shift()!();
  channel.port2.postMessage(0);
  return new Promise((resolve) => waiting.push(resolve));
}
