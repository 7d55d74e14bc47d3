// Standard methods that Prototype and MooTools replace with ones that behave otherwise. The build sends calls here.
import { arrayMethods, builtIns, stringMethods } from './native.js';

type Bag = Record<string, unknown>;
type Callable = (...args: unknown[]) => unknown;

/** `Object.keys`: Prototype 1.6's includes inherited names. */
export function nativeKeys(object: object): string[] {
  return Object.getOwnPropertyNames(object).filter((name) => ({}).propertyIsEnumerable.call(object, name));
}

/** `Object.values`, likewise. */
export function nativeValues(object: object): unknown[] {
  return Object.entries(object).map(([, value]) => value as unknown);
}

/** `Array.from`: the libraries' versions know no iterators and take no function. */
export function nativeFrom(source: Iterable<unknown> | ArrayLike<unknown>, map?: Callable): unknown[] {
  const listed = source as ArrayLike<unknown>;
  const items =
    Symbol.iterator in Object(source)
      ? [...(source as Iterable<unknown>)]
      : [...Array(listed.length ?? 0).keys()].map((index) => listed[index]);
  return map ? items.map((item, index) => map(item, index)) : items;
}

/** `JSON.stringify`: Prototype 1.6 gives arrays a `toJSON` that turns them into strings. */
export function nativeStringify(value: unknown, replacer?: Callable | null, space?: number): string {
  const { stringify } = JSON;
  function withoutToJson(this: Bag, key: string, converted: unknown): unknown {
    const plain = Array.isArray(this[key]) ? this[key] : converted;
    return replacer ? replacer.call(this, key, plain) : plain;
  }
  return stringify(value, withoutToJson, space);
}

/** The names that a for-in loop visits, less those that the page has added to the language's prototypes. */
export function nativeForIn(object: Bag): string[] {
  const names: string[] = [];
  const shared = [Object, Array, String, Function].map(({ prototype }) => prototype as unknown as Bag);
  // eslint-disable-next-line no-restricted-syntax -- This is the loop that replaces the others.
  for (const name in object) {
    const isAdded = (prototype: Bag): boolean => name in prototype && prototype[name] === object[name];
    if (Object.hasOwn(object, name) || !shared.some(isAdded)) names.push(name);
  }
  return names;
}

/** Calls the browser's own method on an array or string, and on anything else the one that it has. */
export function nativeCall(name: string, owner: Record<string, Callable>, ...args: unknown[]): unknown {
  const own = typeof owner === 'string' ? stringMethods : Array.isArray(owner) ? arrayMethods : owner;
  return own[name]!.apply(owner, args);
}

/** MooTools 1.2's `bind` takes an array of arguments, and drops those of the call. */
export function nativeBind(target: Callable, self: unknown, ...first: unknown[]): Callable {
  return (...rest) => target.apply(self, [...first, ...rest]);
}

/** Prototype's `remove` throws for an element that has no parent. */
export function nativeRemove(owner: Partial<ChildNode>): unknown {
  return owner.nodeType ? void owner.parentNode?.removeChild(owner as ChildNode) : owner.remove!();
}

/** MooTools 1.1's `replaceWith` takes exactly one element. */
export function nativeReplaceWith(owner: ChildNode, ...nodes: Node[]): void {
  (owner.nodeType === 1 ? builtIns.Element.prototype : owner).replaceWith.apply(owner, nodes);
}
