import { messageOf } from '../../diagnostics.js';
import { followsPointer } from '../../swf/follows-pointer.js';
import { readSwf, signatureOf } from '../../swf/swf.js';
import type { FetchStep } from '../fetch-step.js';
import type { PlayerOptions } from '../player-types.js';
import type { PlayerView } from '../ui/player-view.js';

/** Lets a swipe scroll the page, until the movie or one that it loads could use it as a drag. */
export function createTouchScrollingStep(options: PlayerOptions, view: PlayerView): FetchStep {
  let takesDrags = false;

  async function inspect(bytes: Uint8Array, file: string): Promise<void> {
    if (takesDrags || !signatureOf(bytes)) return;
    try {
      takesDrags = followsPointer(await readSwf(bytes)) || takesDrags;
    } catch (error) {
      takesDrags = true;
      const message = `The movie could not be inspected, so a swipe over it does not scroll: ${messageOf(error)}`;
      options.report({ severity: 'info', code: 'emulator-log', message, file });
    }
    view.stage.classList.toggle('scrolls', !takesDrags);
  }

  return async (request, next) => {
    const response = await next(request);
    // The core reads movies whole: https://github.com/ruffle-rs/ruffle/blob/v0.6.0/web/src/navigator.rs (`body`)
    const readWhole = response.arrayBuffer.bind(response);
    response.arrayBuffer = async () => {
      const buffer = await readWhole();
      await inspect(new Uint8Array(buffer), request.url);
      return buffer;
    };
    return response;
  };
}
