/** `document.hidden` would be the element, on a page that has a form or movie of that name. */
export function isTabHidden(): boolean {
  return document.visibilityState === 'hidden';
}

export interface Visibility {
  /** Whether it is scrolled into view, even in a hidden tab. */
  inView: boolean;
}

/** Calls `changed` when an element scrolls in or out of view, or its tab is hidden or shown. */
export function watchVisibility(
  element: Element,
  changed: () => void,
  signal: AbortSignal,
  rootMargin?: string,
): Readonly<Visibility> {
  const visibility = { inView: true };
  const observer = new IntersectionObserver(
    (entries) => {
      visibility.inView = entries.at(-1)!.isIntersecting;
      changed();
    },
    { rootMargin },
  );
  observer.observe(element);
  document.addEventListener('visibilitychange', changed, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
  return visibility;
}
