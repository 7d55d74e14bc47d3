import type { LinkState } from '../../scripting/link-movie.js';
import type { Swf } from '../../swf/swf.js';
import type { TimelineState } from '../protocol.js';

/** Follows a movie's main timeline through the plugin's methods. */
export class TimelineWatch {
  readonly #link: LinkState;
  readonly #swf: Swf;
  readonly state: TimelineState = { advancedAt: 0 };
  #furthest = 0;
  #last = 0;
  #counted = 0;
  #isPlaying = false;

  constructor(link: LinkState, swf: Swf) {
    this.#link = link;
    this.#swf = swf;
  }

  /** Call after each frame. */
  look(seconds: number): void {
    const { frameCount, frameRate, avm } = this.#swf;
    if (frameCount < 2) return;
    const frame = avm === 1 ? Number(this.#link.answer('CurrentFrame', [])) : this.#count();
    if (!(frame >= 0)) return;
    if (frame > this.#furthest) [this.#furthest, this.state.advancedAt] = [frame, seconds];
    // When a last frame jumps back, its own number is never read, so the frame before it counts too.
    if (frame < this.#last && this.#last >= frameCount - 2)
      this.state.loop ??= { at: seconds, seconds: (this.#last + 1 - frame) / frameRate };
    this.#last = frame;
  }

  /** An ActionScript 3 movie tells only whether it is playing, so its frames are counted. */
  #count(): number {
    if (this.#isPlaying) this.#counted = (this.#counted + 1) % this.#swf.frameCount;
    this.#isPlaying = this.#link.answer('IsPlaying', []) === true;
    return this.#counted;
  }
}
