import { holdsText } from '../../swf/find-bytes.js';
import type { Swf } from '../../swf/swf.js';
import type { CoreFunctions } from '../core/core-functions.js';

const DEFINE_SCALING_GRID = 78;

/** Loads nine-slice drawing for the first movie of a player that has a grid, or may set one. */
export class NineSliceOnDemand {
  #core: CoreFunctions | undefined;
  #install: ((core: CoreFunctions) => void) | undefined;

  /** A player that starts again has a new core. */
  readonly coreStarted = (core: CoreFunctions): void => {
    this.#core = core;
    this.#install?.(core);
  };

  readonly prepareFor = async ({ tags, body }: Swf): Promise<undefined> => {
    if (!tags.some(({ code }) => code === DEFINE_SCALING_GRID) && !holdsText(body, 'scale9Grid')) return;
    const { drawNineSlices } = await import('./nine-slice.js');
    if (this.#install) return;
    this.#install = drawNineSlices;
    if (this.#core) drawNineSlices(this.#core);
  };
}
