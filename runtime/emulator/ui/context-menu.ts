import { hasTouchScreen, screenScale } from '../../touch-screen.js';
import { addStyles } from '../../style-sheets.js';
import styles from './context-menu.css';
import type { MenuRequest } from './menu-triggers.js';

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
  request: MenuRequest;
  entries: readonly MenuEntry[];
  /** The menu has gone. A chosen command follows. */
  onClose: () => void;
  signal: AbortSignal;
}

/** Keeps the menu inside what is visible, and at its usual size on a phone that has shrunk or magnified the page. */
function place(menu: HTMLElement, { x, y, by }: MenuRequest): void {
  const forFingers = by === 'touch' || hasTouchScreen();
  const zoom = menu.currentCSSZoom ?? 1;
  const size = forFingers ? 1 / screenScale() : zoom;
  const { offsetLeft, offsetTop, width, height } = window.visualViewport!;
  menu.classList.toggle('for-fingers', forFingers);
  Object.assign(menu.style, {
    scale: size / zoom,
    maxWidth: `${width / size}px`,
    maxHeight: `${height / size}px`,
  });
  const box = menu.getBoundingClientRect();
  const within = (at: number, start: number, room: number): string =>
    `${Math.max(start, Math.min(at, start + room)) / zoom}px`;
  menu.style.left = within(x, offsetLeft, width - box.width);
  menu.style.top = within(y, offsetTop, height - box.height);
}

function swallow(event: Event): void {
  event.stopImmediatePropagation();
  // Cancelling the start of a touch would keep it from scrolling the page.
  if (!event.type.startsWith('touch')) event.preventDefault();
}

const CLICK_DELAY_MILLISECONDS = 500;
const REST_OF_PRESS = ['touchstart', 'mousedown', 'pointerup', 'touchend', 'mouseup', 'click'];

/** Keeps what is left of the press that is under way from the page and its movies. */
function swallowRestOfPress(): void {
  const press = new AbortController();
  const listening = { capture: true, signal: press.signal };
  const end = (): void => press.abort();
  // A touch gives its click in a later task than its release, and a long or moved one gives none.
  window.addEventListener('pointerup', () => setTimeout(end, CLICK_DELAY_MILLISECONDS), listening);
  window.addEventListener('click', () => setTimeout(end), listening);
  for (const type of ['pointerdown', 'pointercancel', 'keydown'])
    window.addEventListener(type, end, listening);
  for (const type of REST_OF_PRESS) window.addEventListener(type, swallow, listening);
}

function moveFocus(menu: HTMLElement, event: KeyboardEvent): void {
  const stops = [...menu.querySelectorAll<HTMLElement>('button:enabled, input')];
  const current = stops.findIndex((stop) => stop.matches(':focus'));
  const onSlider = stops[current]?.localName === 'input';
  const next = {
    ArrowDown: (current + 1) % stops.length,
    ArrowUp: Math.max(current, 0) - 1,
    ...(!onSlider && { Home: 0, End: -1 }),
  }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  stops.at(next)?.focus();
}

export function showContextMenu({ root, request, entries, onClose, signal }: MenuOptions): void {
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
  addStyles(root, styles);
  root.append(menu);
  menu.showPopover?.();
  place(menu, request);
  if (request.by === 'keyboard') menu.querySelector<HTMLElement>('button:enabled, input')?.focus();
  // The finger that has opened the menu may now lie on one of its items.
  if (request.by === 'touch') swallowRestOfPress();

  const onKey = (event: KeyboardEvent): void => {
    // The movie listens on the window, and would take these keys for its own.
    event.stopPropagation();
    if (event.key !== 'Escape' && event.key !== 'Tab') return moveFocus(menu, event);
    event.preventDefault();
    close();
  };
  const onPress = (event: PointerEvent): void => {
    if (event.composedPath().includes(menu)) return;
    close();
    // A right click goes on to open a menu in its own place.
    if (event.button !== 0) return;
    swallow(event);
    swallowRestOfPress();
  };
  const listening = { capture: true, signal: open.signal };
  window.addEventListener('keydown', onKey, listening);
  window.addEventListener('pointerdown', onPress, listening);
  window.addEventListener('wheel', (event) => event.composedPath().includes(menu) || close(), listening);
  window.addEventListener('blur', close, { signal: open.signal });
  signal.addEventListener('abort', close, { signal: open.signal });
}
