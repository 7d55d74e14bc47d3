import { messageOf } from '../diagnostics.js';
import { settings } from '../settings.js';
import { needsWebGl } from '../swf/drawing-needs.js';
import { readSwf } from '../swf/swf.js';
import type { PlayerOptions } from './player-types.js';

export type Renderer = 'canvas' | 'webgl';

/** Browsers drop the oldest of more than 16 WebGL contexts. Some are left for the page. */
const WEBGL_BUDGET = 12;

let contextsInUse = 0;

/** The canvas renderer starts faster and costs less, so a movie gets WebGL only if it could show the difference. */
export async function wantedRenderer(options: PlayerOptions): Promise<Renderer> {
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

/** Grants the wanted renderer until the signal aborts, or the canvas one when the page has no context to spare. */
export function claimRenderer(wanted: Renderer, options: PlayerOptions, signal: AbortSignal): Renderer {
  if (wanted === 'canvas') return wanted;
  if (contextsInUse >= WEBGL_BUDGET) {
    const message = `${WEBGL_BUDGET} movies already use WebGL, so this one is drawn without filters and blend modes.`;
    options.report({ severity: 'warning', code: 'renderer', message, file: options.url });
    return 'canvas';
  }
  contextsInUse++;
  signal.addEventListener('abort', () => contextsInUse--);
  return wanted;
}
