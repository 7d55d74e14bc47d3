export interface Rect {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Rectangles that do not overlap. */
export type Region = readonly Rect[];

export const NOWHERE: Rect = { left: 0, top: 0, right: 0, bottom: 0 };
export const EVERYWHERE: Region = [{ left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity }];

export function rectAt(left: number, top: number, width: number, height: number): Rect {
  return { left, top, right: left + width, bottom: top + height };
}

export function isEmpty(rect: Rect): boolean {
  return rect.right <= rect.left || rect.bottom <= rect.top;
}

export function area(rect: Rect): number {
  return isEmpty(rect) ? 0 : (rect.right - rect.left) * (rect.bottom - rect.top);
}

export function overlaps(a: Rect, b: Rect): boolean {
  return (
    Math.max(a.left, b.left) < Math.min(a.right, b.right) &&
    Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom)
  );
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    outer.left <= inner.left &&
    outer.top <= inner.top &&
    outer.right >= inner.right &&
    outer.bottom >= inner.bottom
  );
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}

export function intersection(a: Rect, b: Rect): Rect {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function union(a: Rect, b: Rect): Rect {
  if (isEmpty(b)) return a;
  if (isEmpty(a)) return b;
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/** The whole pixels that a rectangle touches, once it has grown by `margin` on each side. */
export function pixelsTouched({ left, top, right, bottom }: Rect, margin: number): Rect {
  return {
    left: Math.floor(left - margin),
    top: Math.floor(top - margin),
    right: Math.ceil(right + margin),
    bottom: Math.ceil(bottom + margin),
  };
}

/** The whole pixels that a rectangle fills, once it has shrunk by `margin` on each side. */
export function pixelsFilled({ left, top, right, bottom }: Rect, margin: number): Rect {
  return {
    left: Math.ceil(left + margin),
    top: Math.ceil(top + margin),
    right: Math.floor(right - margin),
    bottom: Math.floor(bottom - margin),
  };
}
