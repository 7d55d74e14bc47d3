import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FramePicture } from '../../../cli/export/frame-picture.js';
import { changedArea } from '../../../runtime/export/changed-area.js';

const [WIDTH, HEIGHT] = [7, 5];

test('a picture patched in the area that changed is the next picture, and the area is no larger than needed', () => {
  const places = fc.uniqueArray(fc.nat(WIDTH * HEIGHT - 1), { maxLength: 4 });
  const holds = (changed) => {
    const before = Uint32Array.from({ length: WIDTH * HEIGHT }, (_, place) => place);
    const after = before.map((pixel, place) => (changed.includes(place) ? ~pixel : pixel));
    const area = changedArea(before, after, WIDTH);
    if (changed.length === 0) return expect(area).toBeUndefined();
    const [xs, ys] = [changed.map((it) => it % WIDTH), changed.map((it) => Math.floor(it / WIDTH))];
    const [left, top, right, bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
    expect(area).toEqual({ left, top, width: right - left + 1, height: bottom - top + 1 });
    const isInside = (x, y) => x >= left && x <= right && y >= top && y <= bottom;
    const patch = after.filter((_, place) => isInside(place % WIDTH, Math.floor(place / WIDTH)));
    const first = FramePicture.ofPixels({
      width: WIDTH,
      height: HEIGHT,
      data: new Uint8Array(before.buffer),
    });
    const next = first.patched(area, Buffer.from(patch.buffer));
    expect(FramePicture.ofPng(next.toPng()).data).toEqual(Buffer.from(after.buffer));
    expect(next.id).not.toBe(first.id);
  };
  fc.assert(
    fc.property(places, (changed) => void holds(changed)),
    { seed: 1 },
  );
});
