import type { MenuItem, RuffleHandle } from 'ruffle-bindings';
import type { PlayerOptions } from '../player-types.js';
import { type MenuEntry, showContextMenu } from './context-menu.js';
import { controlEntries, firstOwnItem, type PlayerControls } from './menu-entries.js';
import type { PlayerView } from './player-view.js';

const LONG_PRESS_MILLISECONDS = 800;
const MAX_LONG_PRESS_PIXELS = 15;

export interface MovieMenuOptions {
  options: PlayerOptions;
  view: PlayerView;
  signal: AbortSignal;
  withCore: <T>(action: (core: RuffleHandle) => T) => T | undefined;
  controls: () => PlayerControls;
}

/** Opens the menu at a right click or a long press. */
export class MovieMenu {
  readonly #context: MovieMenuOptions;
  /** The movie has used this right click itself. */
  suppressed = false;
  #builtIn: readonly MenuItem[] = [];
  #touch: PointerEvent | undefined;
  #offForTouch = false;

  constructor(context: MovieMenuOptions) {
    this.#context = context;
    const { view, signal } = context;
    view.element.addEventListener('contextmenu', (event) => this.#open(event), { signal });
    view.stage.addEventListener(
      'pointerdown',
      (event) => (this.#touch = event.pointerType === 'mouse' ? undefined : event),
      { signal },
    );
    view.stage.addEventListener('pointermove', (event) => this.#forgetMovedTouch(event), { signal });
    view.stage.addEventListener('pointerup', (event) => this.#openAfterLongPress(event), { signal });
  }

  /** Between a movie's loading and its first frame, the core lists only its own items, in the visitor's language. */
  noteBuiltInItems(core: RuffleHandle): void {
    this.#builtIn = core.prepare_context_menu() ?? [];
    core.clear_custom_menu_items();
  }

  #forgetMovedTouch({ clientX, clientY }: PointerEvent): void {
    const touch = this.#touch;
    if (touch && Math.hypot(clientX - touch.clientX, clientY - touch.clientY) > MAX_LONG_PRESS_PIXELS)
      this.#touch = undefined;
  }

  /** Safari on an iPhone has no `contextmenu` event. */
  #openAfterLongPress(event: PointerEvent): void {
    if (this.#touch && event.timeStamp - this.#touch.timeStamp > LONG_PRESS_MILLISECONDS) this.#open(event);
  }

  #open(event: MouseEvent): void {
    const { options, view, signal, withCore, controls } = this.#context;
    const { suppressed } = this;
    const byTouch = /touch|pen/.test((event as PointerEvent).pointerType);
    this.suppressed = false;
    this.#touch = undefined;
    event.preventDefault();
    if (
      suppressed ||
      options.insideBanner ||
      (byTouch && this.#offForTouch) ||
      view.root.querySelector('.menu')
    )
      return;
    const items = withCore((core) => core.prepare_context_menu());
    if (!items) return;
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
    showContextMenu({ root: view.root, at: event, entries, onClose, signal });
  }
}
