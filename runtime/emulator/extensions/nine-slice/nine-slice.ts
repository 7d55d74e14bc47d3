// Ruffle stores a clip's scaling grid, and draws without it. This draws each of the clip's own shapes once for each
// slice, behind a rectangular mask. It acts only while a frame is drawn, so no script can tell.
// https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/src/display_object.rs (`render_base`)
// Checked by "a symbol with a scaling grid keeps its corners".
import type { CoreFunctions } from '../../core/core-functions.js';
import { ObjectKind as Kind } from '../../core/layout.js';
import { CoreObjects, NO_MASKS, ONE_PIXEL_MASK } from './core-objects.js';
import { type Matrix, meets, multiply, type Slice, slicesOf } from './slices.js';

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** An object, the render context that draws it, and its slices. */
interface Sliced {
  kind: number;
  object: number;
  context: number;
  slices: readonly Slice[];
}

export function drawNineSlices(core: CoreFunctions): void {
  const layout = new CoreObjects(core);
  /** The object whose content is being drawn, if it has a grid. */
  let current: Sliced | undefined;
  let drawBehindMask: (() => void) | undefined;

  function slicedOf(kind: number, object: number, context: number): Sliced | undefined {
    const grid = kind === Kind.MovieClip || kind === Kind.Graphic ? layout.gridOf(object) : undefined;
    // A mask cannot have masks of its own. Flash Player did not slice one either.
    if (!grid || layout.isDrawingMask(context)) return undefined;
    const bounds = layout.boundsOf(kind, object, IDENTITY);
    const slices = slicesOf({
      grid,
      bounds,
      own: layout.matrixOf(object),
      world: layout.currentMatrix(context),
    });
    return slices && { kind, object, context, slices };
  }

  /** The core's code for a cached bitmap's scrollRect makes the mask, and calls us where it would draw the bitmap. */
  function drawSlices({ kind, object, context, slices }: Sliced, placed: Matrix, draw: () => unknown): void {
    const [outer, before] = [current, layout.currentMatrix(context)];
    current = undefined;
    for (const { mask, content } of slices) {
      drawBehindMask = () => {
        layout.setCurrentMatrix(context, multiply(content, placed));
        layout.withMasks(object, NO_MASKS, draw);
      };
      layout.setCurrentMatrix(context, mask);
      layout.withMasks(object, ONE_PIXEL_MASK, () => core.get('drawWithMasks')(kind, object, context, 0, 0));
    }
    drawBehindMask = undefined;
    layout.setCurrentMatrix(context, before);
    current = outer;
  }

  const slicesIn = (context: number): Sliced | undefined =>
    current?.context === context && !layout.isDrawingMask(context) ? current : undefined;

  core.replace(
    'drawCachedBitmap',
    (original) => (closure, context) => (drawBehindMask ? drawBehindMask() : original(closure, context)),
  );

  core.replace('drawDrawing', (original) => (drawing, context) => {
    const owner = slicesIn(context);
    if (owner) drawSlices(owner, IDENTITY, () => original(drawing, context));
    else original(drawing, context);
  });

  core.replace('drawObject', (original) => (kind, object, context) => {
    const own = slicedOf(kind, object, context);
    const parent = kind === Kind.Graphic || kind === Kind.MorphShape ? slicesIn(context) : undefined;
    if (own && kind === Kind.Graphic) return drawSlices(own, IDENTITY, () => original(kind, object, context));
    if (parent) {
      const placed = layout.matrixOf(object);
      const bounds = layout.boundsOf(kind, object, placed);
      const slices = parent.slices.filter(({ source }) => meets(source, bounds));
      return drawSlices({ kind, object, context, slices }, placed, () => original(kind, object, context));
    }
    const outer = current;
    current = own;
    original(kind, object, context);
    current = outer;
  });
}
