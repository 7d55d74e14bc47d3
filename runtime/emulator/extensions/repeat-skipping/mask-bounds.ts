// Ruffle draws a mask once to raise the stencil, then its content, then the same mask again to lower it.
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/render/wgpu/src/pipelines.rs (`MaskState`)
import { GL } from './gl.js';
import type { Draw } from './operation.js';
import { intersection, NOWHERE, type Rect, union } from '../../graphics/rect.js';

/** Follows the masks in one stencil buffer, so that masked content counts as changing only where it shows. */
export class MaskBounds {
  /** Where the stencil may have each value from 1 up. */
  readonly #levels: Rect[] = [];
  readonly #lowered = new Set<number>();
  #known = true;

  /** Narrows a draw's bounds to its mask, and notes what the draw does to the stencil. */
  follow(draw: Draw): void {
    const { maskLevel: level, maskChange } = draw.settings;
    if (level === undefined) return;
    if (maskChange !== undefined && Number.isNaN(level + maskChange)) this.#known = false;
    if (!this.#known || Number.isNaN(level)) return;
    if (level > 0) draw.bounds = intersection(draw.bounds, this.#levels[level] ?? NOWHERE);
    if (maskChange === GL.DECR) this.#lowered.add(level);
    if (maskChange !== GL.INCR) return;
    const before = this.#lowered.delete(level + 1) ? undefined : this.#levels[level + 1];
    this.#levels[level + 1] = union(before ?? NOWHERE, draw.bounds);
  }
}
