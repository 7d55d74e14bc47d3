// The build points every use of these globals, in our code and in bundled libraries, at this module. Old pages
// took the names before browsers did: dTree has a Node, MooTools an Element, Event and JSON, and many a page has
// `var URL`, `function Map()` or `function fetch()`.

type BuiltIns = typeof globalThis;

/** Tells a browser's function from a page's, or from a page's value of another type. */
function isNative(value: unknown): boolean {
  return typeof value === 'function' && /\[native code/.test(Function.prototype.toString.call(value));
}

/** The language's own objects from a blank frame, for a page that replaced them before we ran. */
function borrow(): Pick<BuiltIns, 'Map' | 'Set' | 'JSON'> {
  const frame = document.documentElement.appendChild(document.createElement('iframe'));
  const { Map, Set, JSON } = frame.contentWindow as unknown as BuiltIns;
  document.documentElement.removeChild(frame);
  return { Map, Set, JSON };
}

function capture(page: BuiltIns): BuiltIns {
  const parentOf = (type: unknown): unknown => type && Object.getPrototypeOf(type);
  const { Map, Set, JSON, Response, Request, CustomEvent, Image, Audio, CSS, fetch } = page;
  const isIntact = !page.document || (isNative(Map) && isNative(Set) && JSON?.parse);
  return {
    ...(isIntact ? { Map, Set, JSON } : borrow()),
    ...{ Response, Request, CustomEvent, Image, Audio, CSS, fetch },
    URL: page.webkitURL ?? page.URL,
    Promise: (async () => {})().constructor,
    Element: parentOf(page.HTMLElement),
    Node: parentOf(page.CharacterData),
    Event: parentOf(page.UIEvent),
  } as BuiltIns;
}

// Captured when our first script runs, which is usually before the page's.
const holder = globalThis as unknown as Record<symbol, BuiltIns | undefined>;
const builtIns = (holder[Symbol.for('afterflash.builtIns')] ??= capture(globalThis));

export const { Map, Set, JSON, URL, Promise, Element, Node, Event } = builtIns;
export const { Response, Request, CustomEvent, Image, Audio, CSS, fetch } = builtIns;
