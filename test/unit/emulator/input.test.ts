import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isBrowserShortcut } from '../../../runtime/emulator/input/browser-shortcuts.js';
import { TabStops } from '../../../runtime/emulator/input/tab-stops.js';
import { followsPointer } from '../../../runtime/swf/follows-pointer.js';
import { readSwf } from '../../../runtime/swf/swf.js';
import { avm1Movie, get, getUrl, op, run } from '../../support/avm1-movie.js';

test.each([
  [{ key: 'F5' }, true],
  [{ key: 'R', ctrlKey: true }, true],
  [{ key: '\u043a', code: 'KeyR', ctrlKey: true }, true],
  [{ key: 'ArrowLeft', altKey: true }, true],
  [{ key: 'k', metaKey: true }, true],
  [{ key: 'v', metaKey: true }, false],
  [{ key: 's', ctrlKey: true }, false],
  [{ key: 'l', ctrlKey: true, altKey: true }, false],
  [{ key: 'r' }, false],
])('%o is a browser shortcut: %s', (keys, expected) => {
  expect(isBrowserShortcut({ altKey: false, ...keys })).toBe(expected);
});

test('Tab leaves any movie within one round, and skips no stop on the way', () => {
  const property = fc.property(
    fc.nat(6),
    fc.option(fc.nat(), { nil: undefined }),
    fc.boolean(),
    (count, clicked, backwards) => {
      const stops = new TabStops();
      let at = clicked === undefined || count === 0 ? undefined : clicked % count;
      const ahead = at === undefined ? count : backwards ? at : count - 1 - at;
      const report = () => stops.focusMoved(at?.toString());
      const cycle = () => {
        if (count > 0) at = ((at ?? (backwards ? 0 : -1)) + (backwards ? count - 1 : 1)) % count;
        report();
      };
      report();
      let stayed = 0;
      while (stayed <= count && !stops.leavesMovie(backwards, cycle)) stayed++;
      expect(stayed).toBeGreaterThanOrEqual(ahead);
      expect(stayed).toBeLessThanOrEqual(count);
    },
  );
  fc.assert(property, { seed: 11 });
});

test.each([
  ['a link', getUrl('a.html', '_blank'), false],
  ['another property', run(op('GetProperty', '', 1)), false],
  ['_xmouse by name', run(get('_root._xmouse')), true],
  ['_ymouse by number', run(op('GetProperty', '', 21)), true],
  ['startDrag', op([0x27], 0, 0, get('this')), true],
])('whether a movie with %s follows the pointer', async (_name, action, expected) => {
  expect(followsPointer(await readSwf(avm1Movie({ frames: [{ actions: [action] }] })))).toBe(expected);
});
