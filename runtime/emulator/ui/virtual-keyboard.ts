import type { PlayerView } from './player-view.js';

/** Touch screens show their keyboard only for a real field, so a hidden one receives the movie's typing. */
export class VirtualKeyboard {
  readonly #view: PlayerView;
  #field: HTMLInputElement | undefined;

  constructor(view: PlayerView) {
    this.#view = view;
  }

  get focused(): boolean {
    return this.#field !== undefined && this.#view.root.activeElement === this.#field;
  }

  open(): void {
    const field = (this.#field ??= this.#createField());
    const focus = (): void => field.focus({ preventScroll: true });
    // Safari opens its keyboard only during the tap. But the core is busy, and could not take the events of a
    // focus that comes from outside the movie.
    if (this.#view.focused) focus();
    else queueMicrotask(focus);
  }

  close(): void {
    if (this.focused) this.#view.stage.focus({ preventScroll: true });
  }

  #createField(): HTMLInputElement {
    const field = document.createElement('input');
    field.className = 'keyboard';
    field.tabIndex = -1;
    field.autocapitalize = 'off';
    field.setAttribute('aria-label', 'Text for the movie');
    const forward = (): void => {
      for (const key of field.value) {
        for (const type of ['keydown', 'keyup']) {
          this.#view.element.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, composed: true }));
        }
      }
      field.value = '';
    };
    field.addEventListener('input', (event) => (event as InputEvent).isComposing || forward());
    field.addEventListener('compositionend', forward);
    this.#view.root.append(field);
    return field;
  }
}
