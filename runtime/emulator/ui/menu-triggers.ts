const LONG_PRESS_MILLISECONDS = 800;
const MAX_LONG_PRESS_PIXELS = 15;

/** Where in the window the visitor has asked for a menu, and how. */
export interface MenuRequest {
  x: number;
  y: number;
  by: 'mouse' | 'touch' | 'keyboard';
}

/**
 * Calls `open` at a right click, a long press, the Menu key and Shift+F10. It returns false if it shows no menu, and
 * the element then gets the release or the key.
 */
export function listenForMenu(
  element: HTMLElement,
  open: (request: MenuRequest) => unknown,
  signal: AbortSignal,
): void {
  let touch: PointerEvent | undefined;
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { capture: true, signal });
  const ask = (event: Event, request: MenuRequest): void => {
    touch = undefined;
    if (open(request) === false || event.type === 'contextmenu') return;
    event.preventDefault();
    event.stopPropagation();
  };

  listen('contextmenu', (event) => {
    const byTouch = touch !== undefined || event.pointerType === 'touch';
    event.preventDefault();
    ask(event, { x: event.clientX, y: event.clientY, by: byTouch ? 'touch' : 'mouse' });
  });
  // The core cancels these keys, so the browser makes no `contextmenu` event of them.
  listen('keydown', (event) => {
    if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return;
    const { left, top } = element.getBoundingClientRect();
    ask(event, { x: left + 8, y: top + 8, by: 'keyboard' });
  });
  listen('pointerdown', (event) => {
    const inMenu = (event.composedPath()[0] as Element).closest('[role=menu]');
    touch = event.pointerType === 'mouse' || event.button !== 0 || inMenu ? undefined : event;
  });
  listen('pointermove', ({ clientX, clientY }) => {
    if (touch && Math.hypot(clientX - touch.clientX, clientY - touch.clientY) > MAX_LONG_PRESS_PIXELS)
      touch = undefined;
  });
  listen('pointercancel', () => (touch = undefined));
  // Safari on an iPhone has no `contextmenu` event.
  listen('pointerup', (event) => {
    if (touch && event.timeStamp - touch.timeStamp > LONG_PRESS_MILLISECONDS)
      ask(event, { x: event.clientX, y: event.clientY, by: 'touch' });
    touch = undefined;
  });
}
