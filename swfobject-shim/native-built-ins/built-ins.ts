// The build points every use of these globals, in our code and in bundled libraries, at this module. Old
// libraries defined the same names: dTree has a Node, MooTools an Element, Event and JSON, reflection.js a
// Reflect, and many a page has `var URL`, `function Map()` or `function fetch()`.
import { builtIns } from './native.js';

// One a line, without destructuring. esbuild runs this file lazily, so each becomes a later assignment. Turbopack
// (Next.js 16) overlooks one that destructures, and exports the `undefined` that the variable held before.
export const Map = builtIns.Map;
export const Set = builtIns.Set;
export const JSON = builtIns.JSON;
export const Reflect = builtIns.Reflect;
export const Proxy = builtIns.Proxy;
export const URL = builtIns.URL;
export const Promise = builtIns.Promise;
export const Element = builtIns.Element;
export const Node = builtIns.Node;
export const Event = builtIns.Event;
export const Response = builtIns.Response;
export const Request = builtIns.Request;
export const CustomEvent = builtIns.CustomEvent;
export const Image = builtIns.Image;
export const Audio = builtIns.Audio;
export const CSS = builtIns.CSS;
export const fetch = builtIns.fetch;
