// The core's listeners are in `new_internal`: https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/lib.rs.
// Checked by test/browser/emulator/input.spec.ts.
import type { ImportHooks } from '../core/import-hooks.js';
import type { PlayerOptions } from '../player-types.js';
import type { PlayerView } from '../ui/player-view.js';
import { isBrowserShortcut } from './browser-shortcuts.js';
import { TabStops } from './tab-stops.js';

const FOCUS_LOG = /Focus is now on (?:None|Some\((.*)\))/s;

/** Far from anything that a movie has drawn. */
const OFF_STAGE = { clientX: -10_000, clientY: -10_000 };

/** Shares the pointer and the keyboard between a movie and its page, as the plugin did. The core would take them all. */
export class MovieInput {
  readonly #options: PlayerOptions;
  readonly #view: PlayerView;
  readonly #signal: AbortSignal;
  readonly #tabStops = new TabStops();
  /** The core's own listeners, by the type of their event. */
  readonly #listeners = new Map<string, EventListener>();

  constructor(options: PlayerOptions, view: PlayerView, signal: AbortSignal) {
    this.#options = options;
    this.#view = view;
    this.#signal = signal;
  }

  hookImports(imports: ImportHooks): void {
    imports.redirect('addEventListener', (target: EventTarget) => ({
      addEventListener: (type: string, listener: EventListener, options?: object) => {
        this.#listeners.set(type, listener);
        const shared = type === 'keydown' ? (event: Event) => this.#onKeyDown(event, listener) : listener;
        // Aborting removes every listener that the core added, even if it has crashed.
        target.addEventListener(type, shared, { ...options, signal: this.#signal });
      },
    }));
    imports.replace(
      'preventDefault',
      () => (event: Event) => this.#pageNeeds(event) || event.preventDefault(),
    );
    imports.replace('offsetX', () => (event: MouseEvent) => this.#view.pointOf(event).x);
    imports.replace('offsetY', () => (event: MouseEvent) => this.#view.pointOf(event).y);
  }

  readLog(line: string): void {
    const found = FOCUS_LOG.exec(line);
    if (found) this.#tabStops.focusMoved(found[1]);
  }

  coreBuilt(canvas: HTMLCanvasElement): void {
    const view = this.#view;
    const signal = this.#signal;
    // The core takes its parent out of the tab order.
    view.stage.tabIndex = this.#options.insideBanner ? -1 : 0;
    // A press would otherwise select the page's text, or take the focus from the field for the touch keyboard.
    canvas.addEventListener('mousedown', (event) => event.preventDefault(), { signal });
    canvas.addEventListener('pointerdown', () => this.#tabStops.endRound(), { signal });
    view.element.addEventListener('focusout', () => this.#tabStops.endRound(), { signal });
    canvas.addEventListener('pointercancel', (event) => releaseOffStage(canvas, event), { signal });
  }

  /** The page may have focused the movie before the core listened. */
  movieStarted(): void {
    if (this.#view.focused) this.tellCore(new FocusEvent('focusin'));
  }

  /** Gives an event to the core alone. */
  tellCore(event: Event): void {
    this.#listeners.get(event.type)?.(event);
  }

  #pageNeeds(event: Event): boolean {
    // Cancelling `pointerdown` suppresses the mouse events, which the page did get from a windowless movie.
    if (event.type === 'pointerdown') return /^(opaque|transparent)$/.test(this.#options.stage?.wmode ?? '');
    if (!event.type.startsWith('key')) return false;
    return (event as KeyboardEvent).key === 'Tab' || isBrowserShortcut(event as KeyboardEvent);
  }

  #onKeyDown(event: Event, core: EventListener): void {
    const keys = event as KeyboardEvent;
    if (!this.#view.focused || keys.key !== 'Tab' || isBrowserShortcut(keys)) {
      if (keys.key !== 'Shift') this.#tabStops.endRound();
      return core(event);
    }
    if (this.#options.stage?.seamlessTabbing === false) core(event);
    else if (this.#tabStops.leavesMovie(keys.shiftKey, () => core(event)))
      return this.#view.prepareToTabOut();
    event.preventDefault();
  }
}

/** The browser has cancelled a touch in order to scroll. Release the movie's button without a click. */
function releaseOffStage(canvas: HTMLCanvasElement, { pointerId, pointerType }: PointerEvent): void {
  for (const type of ['pointermove', 'pointerup'])
    canvas.dispatchEvent(new PointerEvent(type, { ...OFF_STAGE, pointerId, pointerType }));
}
