import { failure } from '../../../diagnostics.js';
import type { ContentContext } from '../../items/content.js';
import { nextTask } from '../lifetime.js';
import { helperHost, type Launch, startItemPlayer } from './item-player.js';
import { helperMovie, type MovieFile } from './movie-file.js';

/** The emulator reads a large movie a little on each frame. */
const MOST_LOADING_FRAMES = 300;

export interface Guest {
  file: MovieFile;
  frameRate: number;
  /** Offered as the query string, and as public variables in this order. */
  variables?: ReadonlyMap<string, string | number | boolean>;
  scale?: number;
}

function addressOf({ file, variables }: Guest): string {
  const url = new URL(file.url);
  url.hash = '';
  const pairs = [...(variables ?? [])].map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  url.search = [url.search.slice(1), ...pairs].filter(Boolean).join('&');
  return url.href;
}

/** Shows a movie as a `Loader` did, in our host movie. */
export function hosted(context: ContentContext, guest: Guest): Launch {
  const { file, frameRate, scale = 1 } = guest;
  const url = addressOf(guest);
  const variables = [...(guest.variables ?? [])].map(([name, value]) => ({ name, value }));
  return async (venue) => {
    let matrix = [scale, 0, 0, scale, 0, 0];
    let running = false;
    const player = await startItemPlayer(context, venue, {
      url: file.url,
      bytes: await helperMovie('host', { ...venue, frameRate }, file.swf.version),
      stage: { scale: 'showall', salign: 'tl' },
      intercept: (requested) => (requested === url ? file.bytes : undefined),
      scriptHost: helperHost((name) => (name === 'host.guest' ? { url, variables, matrix } : undefined)),
    });
    return {
      player,
      frameRate,
      async begin() {
        player.advance(0);
        running = true;
        for (let frame = 0; frame < MOST_LOADING_FRAMES; frame++) {
          await nextTask(venue.signal);
          player.advance(1 / frameRate);
          const status = player.callMovie('host.status', []);
          if (status === 'started') return;
          if (status !== 'loading') break;
        }
        throw failure('broken-movie', 'The emulator could not start it.', file.url);
      },
      place(placement) {
        const { a, b, c, d, e, f } = placement.scale(scale);
        matrix = [a, b, c, d, e, f];
        if (running) player.callMovie('host.place', [matrix]);
      },
    };
  };
}
