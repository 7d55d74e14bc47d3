import { memberOf } from './members.js';

/** `document[name]` cannot be redefined, so the collection that it gives forwards its members to the box. */
function forwardToBox(collection: HTMLCollection, box: HTMLElement): () => void {
  const members = new Proxy(box, {
    get: (_, name) => memberOf(box, name),
    set: (_, name, value) => Reflect.set(box, name, value),
  });
  // The browser returns the same collection object for as long as it is referenced.
  Object.setPrototypeOf(collection, members);
  return () => void Object.setPrototypeOf(collection, HTMLCollection.prototype);
}

/**
 * Makes `window[name]` and `document[name]` the movie. Browsers answer with a collection when an object and an
 * embed share the name, and the document hides the id of an object that has an embed inside. Returns the undos.
 */
export function claimNames(box: HTMLElement, handles: Element[]): (() => void)[] {
  const names = handles.flatMap((handle) => [handle.id, handle.getAttribute('name') ?? '']).filter(Boolean);
  const undo: (() => void)[] = [];
  for (const holder of [window, document]) {
    for (const name of names) {
      const found: unknown = Reflect.get(holder, name);
      const isShared = found instanceof HTMLCollection && [...found].every((it) => handles.includes(it));
      if (isShared && holder === document) undo.push(forwardToBox(found, box));
      else if (isShared || (found === undefined && holder === document)) {
        Reflect.defineProperty(holder, name, { value: box, configurable: true, writable: true });
        undo.push(() => Reflect.get(holder, name) === box && Reflect.deleteProperty(holder, name));
      }
    }
  }
  return undo;
}
