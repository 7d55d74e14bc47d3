import type { Player } from '../../../emulator/player-types.js';
import { setStyle } from '../../dom.js';
import { canvasOf } from './item-player.js';
import type { StageLayer } from './stage-layer.js';

/** How often the hit test is repeated for a pointer that is not moving, since the movie changes under it. */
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
    // `host.covers` misses an invisible button, which only shows by the cursor that it sets.
    taking = canvasOf(player)?.style.cursor === 'pointer' || player.callMovie('host.covers', [x, y]) === true;
    setStyle(layer.box, 'pointer-events', taking ? 'auto' : '');
    clearTimeout(retest);
    if (event.pointerType === 'mouse') retest = setTimeout(() => test(event), RETEST_MILLISECONDS);
  }

  /** A touch has no `pointermove` before it, so the browser chose its target before the hit test ran. */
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
    // For a touch, `pointerleave` comes before `click`.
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
