import fc from 'fast-check';
import { expect, it } from 'vitest';
import { panned, showing, WHOLE_VIEW, zoomed } from '../../../runtime/scripting/zoom.js';

it('never shows anything beyond the whole view', () => {
  const move = fc.tuple(fc.integer({ min: -10, max: 500 }), fc.integer({ min: -300, max: 300 }));
  fc.assert(
    fc.property(fc.array(move), (moves) => {
      let view = WHOLE_VIEW;
      for (const [percent, shift] of moves) view = panned(zoomed(view, percent), shift / 100, -shift / 100);
      return (
        view.scale >= 1 && [view.left, view.top].every((side) => side >= 0 && side <= 1 - 1 / view.scale)
      );
    }),
    { seed: 6 },
  );
});

it.each([
  [{}, { scale: 2, left: 0.125, top: 0 }],
  [{ salign: 'tr' }, { scale: 2, left: 0.375, top: 0 }],
  [{ scale: 'exactfit' }, { scale: 2, left: 0, top: 0 }],
])('finds the top left quarter of a square stage in a wide box, with %j', (placement, expected) => {
  const view = showing(
    [0, 0, 1000, 1000],
    { width: 100, height: 100 },
    { width: 400, height: 200 },
    placement,
  );
  expect(view).toEqual(expected);
});
