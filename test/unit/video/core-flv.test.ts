import { expect, test } from 'vitest';
import { CoreFlv } from '../../../runtime/emulator/extensions/video/core-flv.js';
import { TagKind } from '../../../runtime/flv/flv.js';

test.each([
  ['pictures in order', [0, 0, 0, 0], 0],
  ['reordered pictures', [80, 200, 80, 0, 40], 2],
  ['a single picture', [80], 0],
])('the end of an FLV leaves out what is due after its last tag: %s', (_, offsets, late) => {
  const flv = new CoreFlv(true);
  for (const [index, offset] of offsets.entries())
    flv.rewrite({
      kind: TagKind.video,
      milliseconds: index * 40,
      data: Uint8Array.of(0x27, 1, 0, 0, offset),
    });
  expect(flv.ending()[0].data.at(-1)).toBe(late);
});
