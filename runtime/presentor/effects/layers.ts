import type { TextEffect } from '../document/model.js';
import { parseBoolean, parseColour, parseNumber } from '../document/values.js';
import { EVERY_PARAMETER, type Parameter, type Value } from './parameters.js';

export type ParameterLayers = Pick<TextEffect, 'presets' | 'variationName' | 'own'>;

const SPELLINGS = new Map(Object.keys(EVERY_PARAMETER).map((name) => [name.toLowerCase(), name]));

/** The manual's spelling of a parameter of any effect. */
export const spellingOf = (name: string): string | undefined => SPELLINGS.get(name.toLowerCase());

export function parseValue({ kind }: Parameter, text: string): Value | undefined {
  if (kind === 'flag') return parseBoolean(text);
  if (kind === 'colour') return parseColour(text);
  return kind === 'ranges' ? text : parseNumber(text);
}

function guessValue(text: string): Value {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return (/^(0x|#)/i.test(text) ? parseColour(text) : parseNumber(text)) ?? text;
}

/**
 * The parameters for an effect's own movie: its presets, then the item's own, converted to their types. The
 * movie has its own defaults, variations and limits, and may know names that the manual lacks, so none of
 * ours are applied.
 */
export function parametersForOriginal({ presets, own }: ParameterLayers): Map<string, Value> {
  const merged = new Map<string, Value>();
  for (const [written, text] of [...presets, ...own]) {
    if (!/^\w+$/.test(written)) continue;
    const name = spellingOf(written);
    const parameter = name && EVERY_PARAMETER[name];
    merged.set(name ?? written, (parameter ? parseValue(parameter, text) : undefined) ?? guessValue(text));
  }
  return merged;
}
