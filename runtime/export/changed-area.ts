import type { Area } from './protocol.js';

/** The smallest rectangle that holds every pixel in which two pictures differ. Undefined if they are equal. */
export function changedArea(before: Uint32Array, after: Uint32Array, width: number): Area | undefined {
  let first = 0;
  while (first < after.length && before[first] === after[first]) first++;
  if (first === after.length) return undefined;
  let last = after.length - 1;
  while (before[last] === after[last]) last--;
  const [top, bottom] = [Math.floor(first / width), Math.floor(last / width)];
  let [left, right] = [first % width, first % width];
  for (let row = top * width; row <= bottom * width; row += width) {
    for (let x = 0; x < left; x++) if (before[row + x] !== after[row + x]) left = x;
    for (let x = width - 1; x > right; x--) if (before[row + x] !== after[row + x]) right = x;
  }
  return { left, top, width: right - left + 1, height: bottom - top + 1 };
}
