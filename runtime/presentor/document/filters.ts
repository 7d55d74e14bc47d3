import { type Fields, number } from './fields.js';
import type { FilterKind, FilterTrack, FilterValues, ItemNodes } from './model.js';
import { type GivenFields, readPairs, withDefaults } from './read-fields.js';
import { FILTER_PARAMETERS, POINTS } from './table/index.js';
import type { Parameters } from './values.js';
import type { Warn } from './warnings.js';

const KINDS = Object.keys(FILTER_PARAMETERS) as FilterKind[];
const CHANNELS = ['_r', '_g', '_b'];
/** In a filter's first tween, these start from their defaults. Other parameters jump to their target. */
const GROWING = /^(blur[XY]|distance|strength|\w*alpha)$/i;

const isColour = (name: string): boolean => /color$/i.test(name);

function withChannels(table: Fields): Fields {
  const channels = Object.keys(table)
    .filter(isColour)
    .flatMap((name) => CHANNELS.map((channel) => [name + channel, number()] as const));
  return { ...table, ...Object.fromEntries(channels) };
}

const TABLES = new Map(KINDS.map((kind) => [kind, withChannels(FILTER_PARAMETERS[kind])]));
/** A preset's filter serves many items, but is read, and warned of, once. */
const alreadyRead = new WeakMap<Parameters, FilterValues>();

function splitColours(entries: [string, unknown][]): FilterValues {
  const split = entries.flatMap(([name, value]) =>
    isColour(name)
      ? CHANNELS.map((channel, index) => [name + channel, ((value as number) >> (16 - 8 * index)) & 255])
      : [[name, value]],
  );
  return Object.fromEntries(split) as FilterValues;
}

function readFilter(
  kind: FilterKind,
  node: string,
  written: Parameters,
  line: number,
  warn: Warn,
): FilterValues {
  let values = alreadyRead.get(written);
  if (!values) {
    const prefix = new RegExp(`^_?(${kind}_)?`, 'i');
    const pairs = written.map(([name, value]) => ({ name: name.replace(prefix, ''), value, line }));
    const given = readPairs(TABLES.get(kind)!, pairs, node, warn);
    values = splitColours([...given].map(([name, { value }]) => [name, value]));
    alreadyRead.set(written, values);
  }
  return values;
}

function resolveTrack(kind: FilterKind, nodes: ItemNodes, given: GivenFields, warn: Warn): FilterTrack[] {
  const names = POINTS.map((point) => `${point}Filter${kind}` as const);
  const first = names.findIndex((name) => nodes[name].value);
  if (first < 0) return [];
  const named = names.map((name) => {
    const { value, contentonly } = nodes[name];
    return {
      ...(value && readFilter(kind, name, value, given.get(name)!.line, warn)),
      ...(contentonly !== undefined && { contentonly }),
    };
  });
  const defaults = splitColours(Object.entries(withDefaults(FILTER_PARAMETERS[kind])));
  const before = { ...defaults };
  for (const [name, value] of Object.entries(named[first]!)) {
    if (!GROWING.test(name)) before[name] = value;
    else if (kind === 'BEVEL' && name === 'strength') before[name] = 2;
  }
  let current = before;
  const points = named.map((values, index) =>
    index < first ? before : (current = { ...current, ...values }),
  );
  return [{ kind, first, points }];
}

/** Tweener appended each filter when it was first tweened, so that is the order in which they apply. */
export function resolveFilters(nodes: ItemNodes, given: GivenFields, warn: Warn): FilterTrack[] {
  return KINDS.flatMap((kind) => resolveTrack(kind, nodes, given, warn)).sort((a, b) => a.first - b.first);
}
