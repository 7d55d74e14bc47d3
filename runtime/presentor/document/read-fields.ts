import type { Field, Fields, Values } from './fields.js';
import { DEFAULT_TRANSITION, TRANSITIONS } from './values.js';
import { didYouMean, quote, type Warn } from './warnings.js';
import type { XmlAttribute, XmlNode } from './xml.js';

/** A node or attribute that is written in the document and has a valid value. */
export interface Given {
  value: unknown;
  line: number;
  attributes?: GivenFields;
}

/** Keyed by each name as table/ spells it. */
export type GivenFields = Map<string, Given>;

interface TableIndex {
  names: Map<string, string>;
  defaults: Record<string, unknown>;
}

const NO_ATTRIBUTES: Fields = {};
const indexes = new WeakMap<Fields, TableIndex>();

function attributesOf(field: Field<unknown>): Fields | undefined {
  return (field as { attributes?: Fields }).attributes;
}

function indexOf(table: Fields): TableIndex {
  let index = indexes.get(table);
  if (!index) {
    index = { names: new Map(), defaults: {} };
    for (const [name, field] of Object.entries(table)) {
      index.names.set(name.toLowerCase(), name);
      index.defaults[name] = valueOf(field);
    }
    indexes.set(table, index);
  }
  return index;
}

function valueOf(field: Field<unknown>, given?: Given): unknown {
  const value = given?.value ?? field.fallback;
  const attributes = attributesOf(field);
  return attributes ? { ...withDefaults(attributes, given?.attributes), value } : value;
}

export function withDefaults<Table extends Fields>(table: Table, given?: GivenFields): Values<Table> {
  const values = { ...indexOf(table).defaults };
  for (const [name, entry] of given ?? []) values[name] = valueOf(table[name]!, entry);
  return values as Values<Table>;
}

function readValue(field: Field<unknown>, { name, value, line }: XmlAttribute, warn: Warn): unknown {
  if (!value) return field.whenEmpty;
  const parsed = field.parse(value);
  if (field.keywords === TRANSITIONS && !TRANSITIONS.some((known) => known.toLowerCase() === parsed)) {
    const hint = (): string => didYouMean(value, TRANSITIONS);
    warn('unknown-transition', `${quote(value)} is not a transition, so easeOutExpo is used.`, line, hint);
    return DEFAULT_TRANSITION;
  }
  if (parsed === undefined)
    warn('invalid-value', `"${name}" takes ${field.expects}, so ${quote(value)} is ignored.`, line);
  return parsed;
}

/** Reads attributes, or the parameters of a filter. `owner` names their node in warnings. */
export function readPairs(
  table: Fields,
  pairs: readonly XmlAttribute[],
  owner: string,
  warn: Warn,
): GivenFields {
  const given: GivenFields = new Map();
  for (const pair of pairs) {
    const name = indexOf(table).names.get(pair.name.toLowerCase());
    if (name) {
      const value = readValue(table[name]!, pair, warn);
      if (value !== undefined) given.set(name, { value, line: pair.line });
    } else if (!/^xml(ns|:)/.test(pair.name)) {
      const hint = (): string => didYouMean(pair.name, Object.keys(table));
      warn('unknown-attribute', `<${owner}> has no ${quote(pair.name)}, so it is ignored.`, pair.line, hint);
    }
  }
  return given;
}

export function readAttributes(table: Fields, node: XmlNode, warn: Warn): GivenFields {
  return readPairs(table, node.attributes, node.name, warn);
}

export function warnOfUnknownNode(node: XmlNode, parent: XmlNode, known: string[], warn: Warn): void {
  const hint = (): string => didYouMean(node.name, known);
  warn(
    'unknown-node',
    `<${parent.name}> has no node ${quote(node.name)}, so it is ignored.`,
    node.line,
    hint,
  );
}

/** Reads the children of `parent`, except those named in `sections`, which the caller reads. */
export function readNodes(table: Fields, parent: XmlNode, warn: Warn, sections: string[] = []): GivenFields {
  const given: GivenFields = new Map();
  let known: string[] | undefined;
  for (const node of parent.children) {
    const { line } = node;
    if (sections.includes(node.name.toLowerCase())) continue;
    const name = indexOf(table).names.get(node.name.toLowerCase());
    if (!name) {
      warnOfUnknownNode(node, parent, (known ??= [...Object.keys(table), ...sections]), warn);
      continue;
    }
    for (const child of node.children) warnOfUnknownNode(child, node, [], warn);
    const field = table[name]!;
    const value = readValue(field, { name, value: node.text, line }, warn);
    const attributes = readAttributes(attributesOf(field) ?? NO_ATTRIBUTES, node, warn);
    if (value === undefined && !attributes.size) continue;
    const earlier = given.get(name);
    if (earlier) warn('duplicate', `<${name}> replaces the one on line ${earlier.line}.`, line);
    given.set(name, { value, line, attributes });
  }
  return given;
}
