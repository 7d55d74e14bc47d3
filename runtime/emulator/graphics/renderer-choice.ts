import { settings } from '../../settings.js';
import type { PlayerOptions } from '../player-types.js';

export type Renderer = 'canvas' | 'webgl';

/**
 * `auto` is WebGL: the canvas renderer draws some gradients, masks and bitmap fills wrongly, and leaves seams between
 * any two fills that touch. Where WebGL is missing, the core falls back by itself.
 * https://github.com/ruffle-rs/ruffle/blob/master/web/src/builder.rs (`create_renderer`)
 */
export function chooseRenderer(options: PlayerOptions): Renderer {
  return (options.renderer ?? settings().renderer) === 'canvas' ? 'canvas' : 'webgl';
}
