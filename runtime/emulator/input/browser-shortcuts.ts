const ALONE = /^(F5|F6|F11|F12|Browser\w+)$/;

/** Not every key: games fire with Ctrl while W, A, S and D steer, and text fields need A, C, V, X and Z. */
const WITH_CONTROL = /^([fhijlnprt\d+=-]|Tab|F4|PageUp|PageDown)$/i;

const WITH_ALT = /^(ArrowLeft|ArrowRight|Home)$/;

/** On a Mac, Command with any other key is the browser's. */
const EDITING = /^([acvxz]|Arrow\w+|Backspace)$/i;

export type Keys = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** Whether the browser must act on a key even while a movie has the focus. The movie gets the event too. */
export function isBrowserShortcut({ key, code, ctrlKey, metaKey, altKey }: Keys): boolean {
  // In a Cyrillic or Greek layout, browsers match shortcuts by the physical key.
  const name = /^[^ -~]$/.test(key) ? code.replace(/^Key/, '') : key;
  if (ALONE.test(name)) return true;
  if (metaKey) return !EDITING.test(name);
  // Ctrl with Alt is AltGr, which types letters.
  if (ctrlKey) return !altKey && WITH_CONTROL.test(name);
  return altKey && WITH_ALT.test(name);
}
