/** `document.hidden` would be the element, on a page that has a form or movie of that name. */
export function isTabHidden(): boolean {
  return document.visibilityState === 'hidden';
}

/** Calls `changed` when an element scrolls in or out of view, or its tab is hidden or shown. Returns the test. */
export function watchVisibility(element: Element, changed: () => void, signal: AbortSignal): () => boolean {
  let inView = true;
  const observer = new IntersectionObserver((entries) => {
    inView = entries.at(-1)!.isIntersecting;
    changed();
  });
  observer.observe(element);
  document.addEventListener('visibilitychange', changed, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
  return () => inView && !isTabHidden();
}
