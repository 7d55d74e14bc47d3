import { decode, parseLiteral } from './string-for-js.js';

/** Only plain data crosses the bridge. A date or an exception is sent as an object with one of these keys. */
export const DATE_KEY = 'afterflash:date';
export const EXCEPTION_KEY = 'afterflash:exception';

/** Flash Player's own limit on recursion. A value much deeper would overflow the emulator's stack. */
const DEEPEST = 256;

type Fields = Record<string, unknown>;

function refuse(what: string): never {
  throw new TypeError(`${what} cannot be passed to a movie. Pass a plain copy of the data that it needs.`);
}

function copyForMovie(value: object, dates: boolean, ancestors: object[]): unknown {
  // Not `instanceof`, because the value may come from another frame.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === 'Date') return dates ? { [DATE_KEY]: (value as Date).getTime() } : undefined;
  if (tag === 'String' || tag === 'Number' || tag === 'Boolean') return value.valueOf();
  if ((value as Fields).window === value) refuse('A window');
  if (tag !== 'Object' && typeof (value as Fields).nodeType === 'number') refuse('A DOM node');
  if (ancestors.includes(value)) refuse('A cyclic value');
  if (ancestors.length >= DEEPEST) refuse(`A value nested more than ${DEEPEST} deep`);

  ancestors.push(value);
  const copy = Array.isArray(value)
    ? [...(value as unknown[])].map((item) => toMovie(item, dates, ancestors))
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toMovie(item, dates, ancestors)]));
  ancestors.pop();
  return copy;
}

/**
 * A plain copy of a page's value. Dates become undefined unless `dates` is set. Throws a TypeError at a value
 * that cannot be copied.
 */
export function toMovie(value: unknown, dates: boolean, ancestors?: object[]): unknown {
  switch (typeof value) {
    case 'object':
      return value && copyForMovie(value, dates, ancestors ?? []);
    case 'function':
    case 'symbol':
      return null;
    case 'bigint':
      return Number(value);
    default:
      return value;
  }
}

/** Flash Player wrote keys without quotes, so careful movies add their own. */
function decodeKey(key: string): string {
  const quoted = key.length > 1 && key.startsWith('"') && key.endsWith('"');
  return (quoted ? parseLiteral(key.slice(1, -1)) : undefined) ?? key;
}

/** False where strings arrive as they are. Otherwise it says whether a string's backslashes are escapes. */
export type Decoding = false | ((text: string) => boolean);

/** A movie's value as the page is to see it. Arrays are changed in place. */
export function fromMovie(value: unknown, decoding: Decoding): unknown {
  if (typeof value === 'string')
    return decoding && value.includes('\\') && decoding(value) ? decode(value) : value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) value[index] = fromMovie(value[index], decoding);
    return value;
  }
  const time = (value as Fields)[DATE_KEY];
  if (typeof time === 'number') return new Date(time);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [decoding ? decodeKey(key) : key, fromMovie(item, decoding)]),
  );
}
