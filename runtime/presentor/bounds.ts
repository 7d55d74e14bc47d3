/** In the item's own pixels, before any scaling. */
export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function grow({ x, y, width, height }: Bounds, sideways: number, upward = sideways): Bounds {
  return {
    x: x - sideways,
    y: y - upward,
    width: Math.max(0, width + 2 * sideways),
    height: Math.max(0, height + 2 * upward),
  };
}

export function union(a: Bounds, b = a): Bounds {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}
