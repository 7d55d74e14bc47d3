import { type PlayerView, TINY_PIXELS } from '../ui/player-view.js';

/**
 * Browsers stopped a plugin under `display: none`, and lightboxes rely on that to end a movie's sound. So a
 * movie that is hidden after being shown is `closed`, which silences it. A movie that was never shown is
 * exempt, as pages use those to play sound. So is one that was silent when hidden and that the page then
 * calls.
 */
export class ClosedMovie {
  readonly #view: PlayerView;
  closed = false;
  #shown = false;
  #quietWhenClosed = false;

  constructor(view: PlayerView) {
    this.#view = view;
  }

  viewChanged(sounding: boolean): void {
    const { displayed, width, height } = this.#view;
    if (displayed) this.closed = false;
    else if (this.#shown) {
      this.closed = true;
      this.#quietWhenClosed = !sounding;
    }
    this.#shown = displayed && Math.min(width, height) > TINY_PIXELS;
  }

  pageCalled(): void {
    if (this.#quietWhenClosed) this.closed = false;
  }
}
