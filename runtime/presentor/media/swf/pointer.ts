import type { Player } from '../../../emulator/player-types.js';
import { setStyle } from '../../dom.js';
import { canvasOf } from './item-player.js';
import type { StageLayer } from './stage-layer.js';

/** How often a pointer at rest is tested again, as the movie changes under it. */
const RETEST_MILLISECONDS = 100;
const TAP_MILLISECONDS = 100;

/** Lets a movie's canvas take the pointer only where the movie has drawn something, or has a button. */
export function sharePointer(layer: StageLayer, player: Player, signal: AbortSignal): void {
  const banner = layer.box.closest<HTMLElement>('.frame')!;
  let retest: ReturnType<typeof setTimeout> | undefined;
  let taking = false;

  function forward(type: string, { clientX, clientY, pointerId, pointerType, button }: PointerEvent): void {
    canvasOf(player)?.dispatchEvent(
      new PointerEvent(type, { clientX, clientY, pointerId, pointerType, button }),
    );
  }

  function test(event: PointerEvent): void {
    // As in Flash, the movie follows the pointer across the whole stage.
    forward('pointerenter', event);
    forward('pointermove', event);
    const { x, y } = layer.pointAt(event.clientX, event.clientY);
    // An invisible button covers nothing, and only its cursor gives it away.
    taking = canvasOf(player)?.style.cursor === 'pointer' || player.callMovie('host.covers', [x, y]) === true;
    setStyle(layer.box, 'pointer-events', taking ? 'auto' : '');
    clearTimeout(retest);
    if (event.pointerType === 'mouse') retest = setTimeout(() => test(event), RETEST_MILLISECONDS);
  }

  /** A finger arrives without moving first, so the browser has aimed it at whatever lies below. */
  function press(event: PointerEvent): void {
    const aimedHere = event.target === player.element;
    test(event);
    if (aimedHere && !taking) event.stopPropagation();
    const root = banner.getRootNode() as ShadowRoot;
    if (!aimedHere && taking && root.elementFromPoint(event.clientX, event.clientY) === player.element)
      forward('pointerdown', event);
  }

  function leave(event: PointerEvent): void {
    clearTimeout(retest);
    forward('pointerleave', event);
    // A finger leaves before its click comes.
    retest = setTimeout(letGo, TAP_MILLISECONDS);
  }

  function letGo(): void {
    clearTimeout(retest);
    setStyle(layer.box, 'pointer-events', '');
  }

  banner.addEventListener('pointermove', test, { capture: true, signal });
  banner.addEventListener('pointerdown', press, { capture: true, signal });
  banner.addEventListener('pointerleave', leave, { signal });
  signal.addEventListener('abort', letGo);
}
