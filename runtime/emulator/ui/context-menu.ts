import type { MenuItem } from 'ruffle-bindings';

/** Shows a movie's own menu at the pointer. `choose` gets the item's index, or undefined if it was dismissed. */
export function showContextMenu(
  root: ShadowRoot,
  at: MouseEvent,
  items: readonly MenuItem[],
  choose: (index: number | undefined) => void,
  signal: AbortSignal,
): void {
  const menu = document.createElement('div');
  const open = new AbortController();
  const close = (index?: number): void => {
    open.abort();
    menu.remove();
    choose(index);
  };
  menu.className = 'menu';
  menu.role = 'menu';
  menu.popover = 'manual';
  items.forEach((item, index) => {
    if (item.separatorBefore && index > 0) menu.append(document.createElement('hr'));
    const button = document.createElement('button');
    button.textContent = item.caption;
    button.disabled = !item.enabled;
    button.role = item.checked ? 'menuitemcheckbox' : 'menuitem';
    if (item.checked) button.ariaChecked = 'true';
    button.addEventListener('click', () => close(index));
    menu.append(button);
  });
  root.append(menu);
  menu.showPopover?.();
  menu.style.left = `${Math.max(0, Math.min(at.clientX, window.innerWidth - menu.offsetWidth))}px`;
  menu.style.top = `${Math.max(0, Math.min(at.clientY, window.innerHeight - menu.offsetHeight))}px`;

  const buttons = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
  const onKey = (event: KeyboardEvent): void => {
    // The movie listens on the window, and would take these keys for its own.
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab') return close();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const current = buttons.indexOf(root.activeElement as HTMLElement);
    buttons
      .at(event.key === 'ArrowDown' ? (current + 1) % buttons.length : Math.max(current, 0) - 1)
      ?.focus();
  };
  const listening = { capture: true, signal: open.signal };
  window.addEventListener('keydown', onKey, listening);
  window.addEventListener(
    'pointerdown',
    (event) => event.composedPath().includes(menu) || close(),
    listening,
  );
  signal.addEventListener('abort', () => open.abort(), { signal: open.signal });
}
