import type { MenuItem, RuffleHandle } from 'ruffle-bindings';
import type { PlayerOptions } from '../player-types.js';
import { storedVolume } from '../saved-data/stored-volume.js';
import { type MenuEntry, showContextMenu } from './context-menu.js';
import { controlEntries, firstOwnItem, type PlayerControls } from './menu-entries.js';
import { listenForMenu, type MenuRequest } from './menu-triggers.js';
import type { PlayerView } from './player-view.js';

export interface MovieMenuOptions {
  options: PlayerOptions;
  view: PlayerView;
  signal: AbortSignal;
  withCore: <T>(action: (core: RuffleHandle) => T) => T | undefined;
  controls: () => PlayerControls;
}

/**
 * Ends a press that became a long one, without a click. The core has no event for that. A button is released from
 * outside. Any other release would be a click on the stage, so that press lasts until the next tap ends it.
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/player.rs (`update_mouse_state`)
 */
function takeBackPress(canvas: HTMLElement, { x: clientX, y: clientY }: MenuRequest): void {
  const onButton = canvas.style.cursor === 'pointer';
  for (const type of onButton ? ['pointerleave', 'pointerup'] : ['pointerleave'])
    canvas.dispatchEvent(new PointerEvent(type, { clientX, clientY }));
}

/** A movie's menu: its own items, the core's, and our controls. */
export class MovieMenu {
  readonly #context: MovieMenuOptions;
  /** The movie has used this right click itself. */
  suppressed = false;
  #builtIn: readonly MenuItem[] = [];
  #offForTouch = false;

  constructor(context: MovieMenuOptions) {
    this.#context = context;
    const { options, view, signal, controls } = context;
    listenForMenu(view.element, (request) => this.#open(request), signal);
    const volume = options.insideBanner ? undefined : storedVolume(options.url);
    if (volume !== undefined) controls().setVolume(volume);
  }

  /** Between a movie's loading and its first frame, the core lists only its own items, in the visitor's language. */
  noteBuiltInItems(core: RuffleHandle): void {
    this.#builtIn = core.prepare_context_menu() ?? [];
    core.clear_custom_menu_items();
  }

  #open(request: MenuRequest): boolean {
    const { options, view, signal, withCore, controls } = this.#context;
    const byTouch = request.by === 'touch';
    const refused = this.suppressed || options.insideBanner || (byTouch && this.#offForTouch);
    this.suppressed = false;
    if (refused || view.root.querySelector('.menu')) return false;
    const items = withCore((core) => core.prepare_context_menu());
    if (!items) return false;
    if (byTouch) takeBackPress(view.stage.querySelector('canvas')!, request);
    // Closing comes before the choice, and the core needs its items until it has run the chosen one.
    let running: Promise<void> | undefined;
    const commands = items.map((item, index) => ({
      ...item,
      choose: () => void (running = withCore((core) => core.run_context_menu_callback(index))),
    }));
    const entries: MenuEntry[] = [
      ...commands.slice(options.stage?.menu === false ? firstOwnItem(items, this.#builtIn) : 0),
      ...controlEntries(controls()),
    ];
    // A long press on a game's button opens the menu too, so the visitor can turn that off.
    if (byTouch)
      entries.push({
        caption: 'Stop showing this menu',
        separatorBefore: true,
        choose: () => (this.#offForTouch = true),
      });
    const onClose = (): void =>
      queueMicrotask(() => {
        if (!running) withCore((core) => core.clear_custom_menu_items());
        view.stage.focus({ preventScroll: true });
      });
    showContextMenu({ root: view.root, request, entries, onClose, signal });
    return true;
  }
}
