import { failure } from '../../../diagnostics.js';
import type { ContentContext } from '../../context/item-content.js';
import { nextTimer } from '../lifetime.js';
import { helperHost, type Launch, startItemPlayer } from './item-player.js';
import { helperMovie, type MovieFile } from './movie-file.js';

/** Ruffle parses a large movie over several frames. */
const MAX_LOADING_FRAMES = 300;

export interface ChildMovie {
  file: MovieFile;
  frameRate: number;
  /** Offered as the query string, and as public variables in this order. */
  variables?: ReadonlyMap<string, string | number | boolean>;
  scale?: number;
}

function addressOf({ file, variables }: ChildMovie): string {
  const url = new URL(file.url);
  url.hash = '';
  const pairs = [...(variables ?? [])].map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  url.search = [url.search.slice(1), ...pairs].filter(Boolean).join('&');
  return url.href;
}

/** Plays a movie as the child of host.swf, which loads it with a `Loader`. */
export function hosted(context: ContentContext, child: ChildMovie): Launch {
  const { file, frameRate, scale = 1 } = child;
  const url = addressOf(child);
  const variables = [...(child.variables ?? [])].map(([name, value]) => ({ name, value }));
  return async (placement) => {
    let matrix = [scale, 0, 0, scale, 0, 0];
    let running = false;
    const player = await startItemPlayer(context, placement, {
      url: file.url,
      bytes: await helperMovie('host', { ...placement, frameRate }, file.swf.version),
      swf: file.swf,
      stage: { scale: 'showall', salign: 'tl' },
      intercept: (requested) => (requested === url ? file.bytes : undefined),
      scriptHost: helperHost((name) => (name === 'host.child' ? { url, variables, matrix } : undefined)),
    });
    return {
      player,
      frameRate,
      async begin() {
        player.advance(0);
        running = true;
        for (let frame = 0; frame < MAX_LOADING_FRAMES; frame++) {
          await nextTimer(placement.signal);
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
