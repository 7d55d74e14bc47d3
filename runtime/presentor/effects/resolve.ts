import type { Parameters } from '../document/values.js';
import { didYouMean, quote, type Warn } from '../document/warnings.js';
import { loosely } from './catalogue.js';
import type { Effect } from './effect.js';
import { plain } from './entrances/plain.js';
import { type ParameterLayers, parseValue, spellingOf } from './layers.js';
import { readLetterRanges } from './letter-ranges.js';
import { clamp } from './maths.js';
import { type Parameter, type ParameterTable, SHARED, type Shared, type Value } from './parameters.js';

function expectation(parameter: Parameter): string {
  switch (parameter.kind) {
    case 'flag':
      return 'true or false';
    case 'colour':
      return 'a colour such as 0xFF8800';
    case 'choice':
      return `a whole number from ${parameter.min} to ${parameter.max}`;
    case 'ranges':
      return 'letter ranges such as 1.4.8.0xFF00FF.3';
    default:
      return 'a number';
  }
}

function readValue(name: string, parameter: Parameter, text: string, warn: Warn): Value | undefined {
  let value = parseValue(parameter, text);
  if (parameter.kind === 'ranges' && !readLetterRanges(text)) value = undefined;
  if (typeof value === 'number' && 'min' in parameter) {
    const whole = parameter.kind === 'number' ? value : Math.round(value);
    const nearest = clamp(whole, parameter.min, parameter.max);
    if (nearest === value) return value;
    if (parameter.kind !== 'choice') {
      const range = `${parameter.kind === 'count' ? 'in whole numbers ' : ''}from ${parameter.min} to ${parameter.max}`;
      warn('invalid-value', `"${name}" goes ${range}, so ${nearest} is used instead of ${quote(text)}.`);
      return nearest;
    }
    value = undefined;
  }
  if (value === undefined) {
    warn('invalid-value', `"${name}" takes ${expectation(parameter)}, so ${quote(text)} is ignored.`);
  }
  return value;
}

function variationOf(effect: Effect, written: string | undefined, warn: Warn): object | undefined {
  if (!written || effect === plain) return undefined;
  const names = Object.keys(effect.variations);
  const name = names.find((candidate) => loosely(candidate) === loosely(written));
  if (name) return effect.variations[name];
  const problem = `${effect.name} has no variation ${quote(written)}, so it plays its default.`;
  warn('unknown-variation', problem, undefined, () => didYouMean(written, names));
  return undefined;
}

/** Merges in the manual's order: defaults, presets, the variation, the item's own. */
export function resolveParameters(
  effect: Effect,
  layers: ParameterLayers,
  warn: Warn,
): Shared & Record<string, Value> {
  const table: ParameterTable = { ...SHARED, ...effect.parameters };
  const values = Object.fromEntries(Object.entries(table).map(([name, { initial }]) => [name, initial]));
  // An unknown effect may have had no exit, so its text stays unless the document says otherwise.
  if (effect === plain) values.dolettersout = false;

  const apply = (parameters: Parameters, servesOtherEffects: boolean): void => {
    for (const [written, text] of parameters) {
      const name = spellingOf(written);
      const parameter = name && table[name];
      if (parameter) values[name] = readValue(name, parameter, text, warn) ?? values[name]!;
      else if (!(name && servesOtherEffects)) {
        const problem = `The ${effect.name} effect has no parameter ${quote(written)}, so it is ignored.`;
        warn('unknown-parameter', problem, undefined, () => didYouMean(written, Object.keys(table)));
      }
    }
  };
  apply(layers.presets, true);
  Object.assign(values, variationOf(effect, layers.variationName, warn));
  apply(layers.own, false);
  return values as Shared & Record<string, Value>;
}
