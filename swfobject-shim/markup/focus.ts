// Games call focus() on the movie to get the keyboard, often in onload and so before the player exists.

/** Forwards the box's focus to the player inside it. Returns the undo. */
export function passFocus(box: HTMLElement, stage: HTMLElement, started: Promise<unknown>): () => void {
  const player = (): HTMLElement | null =>
    stage.querySelector('afterflash-player,afterflash-light,presentor-banner,iframe');
  const focus = (options?: FocusOptions): void => {
    const { activeElement } = document;
    player()?.focus(options);
    // Unless the visitor has gone on to something else in the meantime.
    void started.then(() => document.activeElement === activeElement && player()?.focus(options));
  };
  Object.defineProperty(box, 'focus', { configurable: true, writable: true, value: focus });
  // Outside Chromium, a box with a tabindex is a tab stop itself. Focus from inside it is not sent back, so
  // that Shift+Tab can leave.
  const onFocus = ({ relatedTarget }: FocusEvent): unknown =>
    box.contains(relatedTarget as Node | null) || focus({ preventScroll: true });
  box.addEventListener('focus', onFocus);
  return () => box.removeEventListener('focus', onFocus);
}
