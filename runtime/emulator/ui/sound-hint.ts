import { growthForFingers } from '../../touch-screen.js';
import type { PlayerView } from './player-view.js';

/** In a smaller movie, the hint would cover what there is to see. */
const MIN_WIDTH = 80;
const MIN_HEIGHT = 40;

/** As in player.css. */
const BUTTON_PIXELS = 26;

const SVG = 'http://www.w3.org/2000/svg';
const MUTED_SPEAKER = 'M3 8v4h3l4 3.5v-11L6 8zM13 8l4 4m0-4-4 4';

/**
 * A button that shows while the browser blocks a movie's sound. Any click unblocks it, and one on the button
 * does nothing else.
 */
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
    // Sound may be unblocked at the press. The button stays until the release, or the movie would get that.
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
    button.style.setProperty('--grow', String(growthForFingers(BUTTON_PIXELS)));
    return this.#view.root.appendChild(button);
  }
}
