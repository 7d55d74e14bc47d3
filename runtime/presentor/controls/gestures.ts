import type { BannerContext } from '../context/banner-context.js';
import type { Commands } from './parts.js';

const SHORTEST_SWIPE = 40;
/** Video controls and movies have their own use for arrow keys and drags. */
const SELF_OPERATED = '.overlay,input,[role=slider]';

const targetOf = (event: Event): Element => event.target as Element;

function listenToKeys(frame: HTMLElement, slideCount: number, commands: Commands): void {
  frame.addEventListener('keydown', (event) => {
    const { key, altKey, ctrlKey, metaKey, defaultPrevented } = event;
    if (
      altKey ||
      ctrlKey ||
      metaKey ||
      defaultPrevented ||
      !targetOf(event).matches('a,button,.hotspot,.slides')
    )
      return;
    if (targetOf(event).closest(SELF_OPERATED)) return;
    if (key === 'ArrowRight' || key === 'ArrowLeft') commands.step(key === 'ArrowRight' ? 1 : -1);
    else if (key === 'Home' || key === 'End') commands.pick(key === 'Home' ? 0 : slideCount - 1);
    else return;
    event.preventDefault();
  });
}

function listenToSwipes(frame: HTMLElement, commands: Commands): void {
  let start: PointerEvent | undefined;
  frame.addEventListener('pointerdown', (event) => {
    const swipes =
      event.pointerType !== 'mouse' && event.isPrimary && !targetOf(event).closest(SELF_OPERATED);
    start = swipes ? event : undefined;
  });
  frame.addEventListener('pointerup', ({ clientX, clientY }) => {
    const distance = start ? clientX - start.clientX : 0;
    if (start && Math.abs(distance) >= Math.max(SHORTEST_SWIPE, Math.abs(clientY - start.clientY)))
      commands.step(distance < 0 ? 1 : -1);
    start = undefined;
  });
}

/**
 * The ARIA carousel pattern stops rotation on hover and keyboard focus. A click ends the hover's hold, and a
 * click on pause ends both.
 */
function holdOnHoverOrFocus(frame: HTMLElement, commands: Commands): void {
  const holds = { pointer: false, focus: false };
  const set = (change: Partial<typeof holds>): void => {
    Object.assign(holds, change);
    commands.hold(holds.pointer || holds.focus);
  };
  frame.addEventListener('pointerenter', ({ pointerType }) => set({ pointer: pointerType === 'mouse' }));
  frame.addEventListener('pointerleave', () => set({ pointer: false }));
  frame.addEventListener('focusin', (event) => set({ focus: targetOf(event).matches(':focus-visible') }));
  frame.addEventListener('focusout', () => set({ focus: false }));
  frame.addEventListener('click', (event) =>
    set(targetOf(event).closest('.pause') ? { pointer: false, focus: false } : { pointer: false }),
  );
}

export function listenToGestures(
  frame: HTMLElement,
  { model: { order } }: BannerContext,
  commands: Commands,
): void {
  frame.addEventListener('click', (event) => {
    const nr = targetOf(event).closest<HTMLElement>('[data-slide]')?.dataset.slide;
    if (nr) commands.pick(order.findIndex((slide) => slide.nr === Number(nr)));
  });
  if (order.length < 2) return;
  listenToKeys(frame, order.length, commands);
  listenToSwipes(frame, commands);
  holdOnHoverOrFocus(frame, commands);
}
