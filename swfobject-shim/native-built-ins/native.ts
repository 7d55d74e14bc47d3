// The browser's own objects and methods, captured when our first script runs, which is usually before the page's.

type Methods = Record<string, (...args: unknown[]) => unknown>;
type BuiltIns = typeof globalThis & { arrayMethods: Methods; stringMethods: Methods };
type Language = Pick<BuiltIns, 'Map' | 'Set' | 'JSON' | 'Reflect' | 'Proxy' | 'Array' | 'String'>;

/** Tells a browser's function from a page's, or from a page's value of another type. */
function isNative(value: unknown): boolean {
  return typeof value === 'function' && /\[native code/.test(Function.prototype.toString.call(value));
}

/** The language's own objects from a blank frame, for a page that replaced them before we ran. */
function borrow(page: BuiltIns): Language {
  const parent = page.document?.documentElement;
  const frame = parent?.appendChild(document.createElement('iframe'));
  // A sandbox gives the frame another origin, and so no document.
  const { Map, Set, JSON, Reflect, Proxy, Array, String } = (frame?.contentDocument?.defaultView ??
    page) as BuiltIns;
  parent?.removeChild(frame);
  return { Map, Set, JSON, Reflect, Proxy, Array, String };
}

function capture(page: BuiltIns): BuiltIns {
  let borrowed: Language | undefined;
  const untouched = (): Language => (borrowed ??= borrow(page));
  const methodsOf = (type: 'Array' | 'String'): Methods => {
    const methods = Object.create(null) as Methods;
    for (const [name, { value, enumerable }] of Object.entries(
      Object.getOwnPropertyDescriptors(page[type].prototype),
    )) {
      // A method that a page adds is enumerable, while one that it overwrites stays non-enumerable.
      const isReplaced = typeof value === 'function' && !enumerable && !isNative(value);
      methods[name] = ((isReplaced && (untouched()[type].prototype as unknown as Methods)[name]) ||
        value) as Methods[string];
    }
    return methods;
  };
  const parentOf = (type: unknown): unknown => type && Object.getPrototypeOf(type);
  const { Response, Request, CustomEvent, Image, Audio, CSS, fetch } = page;
  const isIntact =
    [page.Map, page.Set, page.Proxy, page.Reflect?.get].every(isNative) && Boolean(page.JSON?.parse);
  const { Map, Set, JSON, Reflect, Proxy } = isIntact ? page : untouched();
  return {
    ...{ Map, Set, JSON, Reflect, Proxy, Response, Request, CustomEvent, Image, Audio, CSS, fetch },
    arrayMethods: methodsOf('Array'),
    stringMethods: methodsOf('String'),
    URL: page.webkitURL ?? page.URL,
    Promise: (async () => {})().constructor,
    Element: parentOf(page.HTMLElement),
    Node: parentOf(page.CharacterData),
    Event: parentOf(page.UIEvent),
  } as BuiltIns;
}

// The key has a version, because an older release in the same page captures fewer built-ins.
const holder = globalThis as unknown as Record<symbol, BuiltIns | undefined>;
export const builtIns = (holder[Symbol.for('afterflash.builtIns.2')] ??= capture(globalThis as BuiltIns));
// Not destructured, for the reason in built-ins.ts.
export const arrayMethods = builtIns.arrayMethods;
export const stringMethods = builtIns.stringMethods;
