import { holdsText } from '../../../swf/find-bytes.js';
import type { CoreFunctions } from '../../core/core-functions.js';
import type { Extension } from '../extension.js';

const DEFINE_SCALING_GRID = 78;

/** Its code loads with the first movie of a player that has a grid, or may set one. */
export const nineSlice: Extension = {
  name: 'nine-slice',
  needs: ['drawObject', 'boundsOfObject', 'drawWithMasks', 'drawCachedBitmap', 'drawDrawing'],
  start({ settings }) {
    if (!settings.modifyMovies) return undefined;
    let core: CoreFunctions | undefined;
    let installIn: ((core: CoreFunctions) => void) | undefined;
    return {
      async prepare({ tags, body }) {
        if (!tags.some(({ code }) => code === DEFINE_SCALING_GRID) && !holdsText(body, 'scale9Grid')) return;
        const { drawNineSlices } = await import('./nine-slice.js');
        if (core && !installIn) drawNineSlices(core);
        installIn = drawNineSlices;
        return undefined;
      },
      install(run) {
        core = run.core;
        installIn?.(core);
      },
    };
  },
};
