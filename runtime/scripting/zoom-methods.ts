import type { Zoom } from '../emulator/player-types.js';
import { integer, type Methods, type MovieAccess } from './movie-scripting.js';
import { panned, showing, type Size, WHOLE_VIEW, zoomed } from './zoom.js';

/** `Zoom`, `Pan` and `SetZoomRect`. They change the player's view, and not the movie's own coordinates. */
export function zoomMethods(stage: Size, access: MovieAccess): Methods {
  let view = WHOLE_VIEW;
  const show = (next: Zoom): void => access.player().setZoom((view = next));
  const box = (): Size => {
    const { clientWidth, clientHeight } = access.player().element;
    return clientWidth > 0 && clientHeight > 0 ? { width: clientWidth, height: clientHeight } : stage;
  };
  return {
    Zoom: (percent) => show(zoomed(view, integer(percent))),
    Pan(x, y, mode) {
      const { width, height } = integer(mode) === 1 ? { width: 100, height: 100 } : box();
      show(panned(view, integer(x) / width, integer(y) / height));
    },
    SetZoomRect(left, top, right, bottom) {
      const { stage: placement = {} } = access.options;
      show(showing([integer(left), integer(top), integer(right), integer(bottom)], stage, box(), placement));
    },
  };
}
