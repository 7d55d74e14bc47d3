import { LIMITS } from './limits.js';

/** Names as written, in order: a later value of a name wins. */
export type Parameters = readonly (readonly [name: string, value: string])[];

export const DEFAULT_TRANSITION = 'easeoutexpo';

export const TRANSITIONS: readonly string[] = [
  'linear',
  'easeNone',
  ...['Quad', 'Cubic', 'Quart', 'Quint', 'Sine', 'Circ', 'Expo', 'Elastic', 'Back', 'Bounce'].flatMap(
    (curve) => ['In', 'Out', 'InOut', 'OutIn'].map((direction) => `ease${direction}${curve}`),
  ),
];

export function parseNumber(text: string): number | undefined {
  const plain = text.replace(',', '.').replace('−', '-');
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return undefined;
  const value = Number(plain);
  return Math.abs(value) <= LIMITS.number ? value : undefined;
}

export function parseBoolean(text: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : undefined;
}

/** `0xRRGGBB`, `#RRGGBB`, `#RGB`, decimal, or six hex digits that cannot be decimal. */
export function parseColour(text: string): number | undefined {
  if (/^\d{1,10}$/.test(text)) return Number(text) & 0xffffff;
  const full = text.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const digits = /^(?:0x|#|(?=.{6}$))([\da-f]{1,8})$/i.exec(full)?.[1];
  return digits ? parseInt(digits, 16) & 0xffffff : undefined;
}

export function parseNumbers(text: string): number[] | undefined {
  const numbers = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(parseNumber);
  return numbers.includes(undefined) ? undefined : (numbers as number[]);
}

export function parsePath(text: string): string {
  return text.replaceAll('\\', '/');
}

/** A comma separates two parameters only where a name follows: `letoverride` and decimals hold commas too. */
export function parseParameters(text: string): Parameters | undefined {
  const pairs: [string, string][] = [];
  for (const part of text.split(/[,;\n]/)) {
    const [, name, value] = /^(\w+)\s*[=:](.*)$/.exec(part.trim()) ?? [];
    if (name) pairs.push([name, value!.trim().replace(/^(["'])(.*)\1$/, '$2')]);
    else if (!part.trim()) continue;
    // A word without its "=" is a parameter of its own, so that it is reported and spoils no other.
    else if (pairs.length && /^\s*[a-z]/i.test(part)) pairs.push([part.trim(), '']);
    else if (pairs.length) pairs.at(-1)![1] += `,${part.trim()}`;
    else return undefined;
  }
  return pairs;
}

/** Whether following a link can only navigate: no `javascript:`, `data:` or `asfunction:`. */
export function isSafeLink(url: string): boolean {
  try {
    return /^(https?|ftp|mailto|tel|sms):$/.test(new URL(url, 'http://localhost/').protocol);
  } catch {
    return false;
  }
}
