// The browser's own timing, taken before the stepped clock replaces it.
const setRealTimeout = window.setTimeout.bind(window);
const clearRealTimeout = window.clearTimeout.bind(window);
const requestRealFrame = window.requestAnimationFrame.bind(window);

/** Resolves after the browser has next drawn the page, and so has run its resize and intersection observers. */
export function nextDrawing(): Promise<void> {
  return new Promise((resolve) => requestRealFrame(() => setRealTimeout(resolve)));
}

/** Resolves with whether `work` ended in time. */
export function endsWithin(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setRealTimeout(() => resolve(false), milliseconds);
    const end = (): void => {
      clearRealTimeout(timer);
      resolve(true);
    };
    work.then(end, end);
  });
}

/** Resolves at the first of these events. */
export function nextEvent(target: EventTarget, ...types: string[]): Promise<void> {
  const listening = new AbortController();
  return new Promise((resolve) => {
    const end = (): void => {
      listening.abort();
      resolve();
    };
    for (const type of types) target.addEventListener(type, end, { capture: true, signal: listening.signal });
  });
}
