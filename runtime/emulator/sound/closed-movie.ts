import { type PlayerView, TINY_PIXELS } from '../ui/player-view.js';

/**
 * Browsers stopped a plugin under `display: none`, and lightboxes rely on that to end a movie's sound. A movie that
 * was never shown is a helper, and so is a quiet one that the page calls after hiding it.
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
