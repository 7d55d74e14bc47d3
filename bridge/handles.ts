import type { MovieMetadata } from './plugin-methods.js';

type Method = (...args: unknown[]) => unknown;

/** The member of a handle that calls any callback of its movie by name, whatever the page has assigned to that name. */
export const CALL_BACK = Symbol.for('afterflash.callBack');

export function callThroughHandle(handle: object, name: string, args: unknown[]): unknown {
  const callBack = (handle as { [CALL_BACK]?: Method })[CALL_BACK];
  if (!callBack) throw new Error(`No movie is running that could answer ${name}.`);
  return callBack(name, args);
}

/**
 * The elements that represent one movie, such as an object and its embed, and the methods that they share.
 * The plugin ran in only one of them, so a method that the page replaces on one is replaced on all.
 */
export class Handles {
  readonly elements: HTMLElement[] = [];
  readonly #members = new Map<PropertyKey, unknown>();

  add(element: HTMLElement): void {
    if (this.elements.includes(element)) return;
    this.elements.push(element);
    for (const name of this.#members.keys()) this.#expose(element, name);
  }

  define(name: PropertyKey, member: Method | MovieMetadata): void {
    this.#members.set(name, member);
    for (const element of this.elements) this.#expose(element, name);
  }

  /** Takes every method off the elements again. */
  clear(): void {
    for (const element of this.elements.splice(0)) {
      for (const name of this.#members.keys())
        delete (element as unknown as Record<PropertyKey, unknown>)[name];
    }
    this.#members.clear();
  }

  #expose(element: HTMLElement, name: PropertyKey): void {
    Object.defineProperty(element, name, {
      // No prototype, so that a page's `Object.prototype.value` does not become part of the descriptor.
      __proto__: null,
      configurable: true,
      get: () => this.#members.get(name),
      set: (value: unknown) => this.#members.set(name, value),
    } as PropertyDescriptor);
  }
}
