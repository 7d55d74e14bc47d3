import { messageOf } from '../../diagnostics.js';
import { settings } from '../../settings.js';
import { needsWebGl } from '../../swf/drawing-needs.js';
import { readSwf } from '../../swf/swf.js';
import type { PlayerOptions } from '../player-types.js';

export type Renderer = 'canvas' | 'webgl';

/** The canvas renderer starts faster and costs less, so a movie gets WebGL only if it could show the difference. */
export async function chooseRenderer(options: PlayerOptions): Promise<Renderer> {
  const setting = options.renderer ?? settings().renderer;
  if (setting !== 'auto') return setting;
  // Without canvas filters, as in Safari, the canvas renderer cannot tint pictures and text.
  if (!('filter' in CanvasRenderingContext2D.prototype)) return 'webgl';
  try {
    for (const bytes of options.guests ?? [options.bytes])
      if (needsWebGl(await readSwf(bytes))) return 'webgl';
    return 'canvas';
  } catch (error) {
    const message = `The movie could not be inspected, so it gets WebGL: ${messageOf(error)}`;
    options.report({ severity: 'info', code: 'renderer', message, file: options.url });
    return 'webgl';
  }
}
