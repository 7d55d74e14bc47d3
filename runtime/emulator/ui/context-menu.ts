export interface MenuCommand {
  caption: string;
  enabled?: boolean;
  checked?: boolean;
  separatorBefore?: boolean;
  choose(): void;
}

export interface MenuSlider {
  caption: string;
  separatorBefore?: boolean;
  /** From 0 to 1. */
  value: number;
  change(value: number): void;
}

export type MenuEntry = MenuCommand | MenuSlider;

function createButton(command: MenuCommand, close: () => void): HTMLElement {
  const button = document.createElement('button');
  button.type = 'button';
  button.textContent = command.caption;
  button.disabled = command.enabled === false;
  button.setAttribute('role', command.checked ? 'menuitemcheckbox' : 'menuitem');
  if (command.checked) button.setAttribute('aria-checked', 'true');
  button.addEventListener('click', () => {
    close();
    command.choose();
  });
  return button;
}

function createSlider(slider: MenuSlider): HTMLElement {
  const label = document.createElement('label');
  const input = document.createElement('input');
  input.type = 'range';
  input.step = '5';
  input.valueAsNumber = slider.value * 100;
  input.addEventListener('input', () => slider.change(input.valueAsNumber / 100));
  label.append(slider.caption, input);
  return label;
}

export interface MenuOptions {
  root: ShadowRoot;
  at: MouseEvent;
  entries: readonly MenuEntry[];
  /** The menu has gone. A chosen command follows. */
  onClose: () => void;
  signal: AbortSignal;
}

export function showContextMenu({ root, at, entries, onClose, signal }: MenuOptions): void {
  const menu = document.createElement('div');
  const open = new AbortController();
  const close = (): void => {
    open.abort();
    menu.remove();
    onClose();
  };
  menu.className = 'menu';
  menu.setAttribute('role', 'menu');
  menu.popover = 'manual';
  entries.forEach((entry, index) => {
    if (entry.separatorBefore && index > 0) menu.append(document.createElement('hr'));
    menu.append('choose' in entry ? createButton(entry, close) : createSlider(entry));
  });
  // Adverts often lie inside a link, or an element with handlers.
  menu.addEventListener('click', (event) => event.preventDefault());
  for (const type of ['click', 'mousedown', 'mouseup'])
    menu.addEventListener(type, (event) => event.stopPropagation());
  root.append(menu);
  menu.showPopover?.();
  const zoom = menu.currentCSSZoom ?? 1;
  const { width, height } = menu.getBoundingClientRect();
  menu.style.left = `${Math.max(0, Math.min(at.clientX, window.innerWidth - width)) / zoom}px`;
  menu.style.top = `${Math.max(0, Math.min(at.clientY, window.innerHeight - height)) / zoom}px`;

  const stops = [...menu.querySelectorAll<HTMLElement>('button:enabled, input')];
  const onKey = (event: KeyboardEvent): void => {
    // The movie listens on the window, and would take these keys for its own.
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab') return close();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const current = stops.indexOf(root.activeElement as HTMLElement);
    stops.at(event.key === 'ArrowDown' ? (current + 1) % stops.length : Math.max(current, 0) - 1)?.focus();
  };
  const listening = { capture: true, signal: open.signal };
  window.addEventListener('keydown', onKey, listening);
  window.addEventListener(
    'pointerdown',
    (event) => event.composedPath().includes(menu) || close(),
    listening,
  );
  signal.addEventListener('abort', close, { signal: open.signal });
}
