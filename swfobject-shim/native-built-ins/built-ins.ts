// The build points every use of these globals, in our code and in bundled libraries, at this module. Old
// libraries defined the same names: dTree has a Node, MooTools an Element, Event and JSON, reflection.js a
// Reflect, and many a page has `var URL`, `function Map()` or `function fetch()`.
import { builtIns } from './native.js';

export const { Map, Set, JSON, Reflect, Proxy, URL, Promise, Element, Node, Event } = builtIns;
export const { Response, Request, CustomEvent, Image, Audio, CSS, fetch } = builtIns;
