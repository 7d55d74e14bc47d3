/** Not `node.remove()`: a movie's callback may hide that, and Prototype.js's throws without a parent. */
export function detach(node: Node): void {
  node.parentNode?.removeChild(node);
}

/** A member of the box, for use through another object. MooTools breaks `bind`, so methods are wrapped. */
export function memberOf(box: HTMLElement, name: PropertyKey): unknown {
  const value: unknown = Reflect.get(box, name);
  return typeof value === 'function' ? (...args: unknown[]): unknown => value.apply(box, args) : value;
}

/** Makes members of a hidden element act on the box that shows its movie. */
export function forward(hidden: HTMLElement, box: HTMLElement, names: string[]): void {
  for (const name of names) {
    Object.defineProperty(hidden, name, {
      configurable: true,
      get: () => memberOf(box, name),
      set: (value) => void Reflect.set(box, name, value),
    });
  }
}
