import type { PlayerView } from './player-view.js';

/** In a smaller movie, the hint would cover what there is to see. */
const MIN_WIDTH = 80;
const MIN_HEIGHT = 40;

const SVG = 'http://www.w3.org/2000/svg';
const MUTED_SPEAKER = 'M3 8v4h3l4 3.5v-11L6 8zM13 8l4 4m0-4-4 4';

/** Says that the browser keeps a movie silent. Any click ends that, and one on the hint does nothing else. */
export class SoundHint {
  readonly #view: PlayerView;
  #button: HTMLButtonElement | undefined;
  #pressed = false;

  constructor(view: PlayerView) {
    this.#view = view;
  }

  show(blocked: boolean): void {
    const view = this.#view;
    if (blocked && view.width >= MIN_WIDTH && view.height >= MIN_HEIGHT) this.#button ??= this.#create();
    // The sound may start at the press. The release must not fall on the movie.
    else if (this.#button && !this.#pressed) {
      this.#button.remove();
      this.#button = undefined;
    }
  }

  #create(): HTMLButtonElement {
    const button = document.createElement('button');
    const icon = document.createElementNS(SVG, 'svg');
    icon.setAttribute('viewBox', '0 0 20 20');
    icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', MUTED_SPEAKER);
    button.className = 'sound-hint';
    button.type = 'button';
    button.title = 'Click for sound';
    button.append(icon);
    button.addEventListener('pointerdown', () => (this.#pressed = true));
    button.addEventListener('pointerleave', () => (this.#pressed = false));
    button.addEventListener('click', (event) => {
      // Adverts often lie inside a link.
      event.preventDefault();
      event.stopPropagation();
      this.#pressed = false;
    });
    return this.#view.root.appendChild(button);
  }
}
