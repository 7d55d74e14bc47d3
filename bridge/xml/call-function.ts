import type { ExternalInterface } from '../external-interface.js';
import { readInvocation } from './read.js';
import { toXml } from './write.js';

/** Source text for a caller that will evaluate it. Unlike Flash Player's, it is always one harmless literal. */
export function toSource(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (Array.isArray(value)) return `[${value.map(toSource).join()}]`;
  // Computed, so that a key named __proto__ stays a key.
  const fields = Object.entries(value).map(([key, item]) => `[${JSON.stringify(key)}]:${toSource(item)}`);
  return `({${fields.join()}})`;
}

/** The plugin's `CallFunction`. */
export function callFunction(external: Pick<ExternalInterface, 'callBack'>, xml: string): string {
  const { name, returnType, args } = readInvocation(xml);
  // Only `returntype="javascript"` was parsed as source, so only its strings are decoded.
  const asSource = returnType === 'javascript';
  const result = external.callBack(name, args, asSource);
  return asSource ? toSource(result) : toXml(result);
}
