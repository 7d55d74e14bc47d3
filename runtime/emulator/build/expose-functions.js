// Lets the page call and replace the functions in ../core/layout.ts, which it finds by their Rust names.
// The format: https://webassembly.github.io/spec/core/binary/modules.html
import { FUNCTIONS } from './package.js';

/** @typedef {{ parameters: Buffer, results: Buffer }} FunctionType */
/** @typedef {Buffer | number[]} Bytes */

const Section = { Custom: 0, Type: 1, Function: 3, Table: 4, Export: 7, Element: 9, Code: 10 };
const Op = { End: 0x0b, CallIndirect: 0x11, LocalGet: 0x20, I32Const: 0x41 };
const I32 = 0x7f;
const FUNCREF = 0x70;
const FUNCTION_NAMES = 1;

class Reader {
  position = 0;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  number() {
    let value = 0;
    for (let factor = 1; ; factor *= 128) {
      const byte = /** @type {number} */ (this.bytes[this.position++]);
      value += (byte & 0x7f) * factor;
      if (byte < 0x80) return value;
    }
  }

  /** A length, and that many bytes. */
  sized() {
    const length = this.number();
    return this.bytes.subarray(this.position, (this.position += length));
  }

  /**
   * @template T
   * @param {(reader: Reader) => T} readItem
   */
  list(readItem) {
    return Array.from({ length: this.number() }, () => readItem(this));
  }

  /** What is left, as pairs of an id and its content. */
  sections() {
    /** @type {[id: number, content: Buffer][]} */
    const sections = [];
    while (this.position < this.bytes.length) sections.push([this.number(), this.sized()]);
    return sections;
  }
}

/** @type {(value: number) => number[]} */
const number = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...number(value >>> 7)]);
/**
 * A signed number, whose sign is bit 6 of its last byte.
 * @param {number} value
 */
const constant = (value) => [Op.I32Const, (value & 0x7f) | 0x80, value >> 7];
/** @param {(Bytes | string)[]} parts */
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
/** @param {Bytes | string} bytes */
const sized = (bytes) => join(number(bytes.length), bytes);

/**
 * @param {Buffer} list
 * @param {Bytes[]} items
 */
function appendTo(list, items) {
  const reader = new Reader(list);
  return join(number(reader.number() + items.length), list.subarray(reader.position), ...items);
}

/** @param {WebAssembly.Module} module */
function functionNames(module) {
  const [section] = WebAssembly.Module.customSections(module, 'name');
  if (!section) throw new Error("Ruffle's core no longer names its functions.");
  const names = new Map(new Reader(Buffer.from(section)).sections()).get(FUNCTION_NAMES);
  if (!names) throw new Error("Ruffle's core no longer names its functions.");
  // The compiler follows each crate's name with a hash.
  return new Reader(names).list((reader) => ({
    index: reader.number(),
    name: String(reader.sized()).replace(/\[[0-9a-f]+\]/g, ''),
  }));
}

/**
 * Each function's code moves to a new function, which fills its slot of the exported table `afterflashFunctions`.
 * What stays in its place calls that slot. The names, a seventh of the file, are then left out.
 * A function that is not found leaves its slot empty, and gets an entry in `missing`.
 * @param {Buffer<ArrayBuffer>} wasm
 */
export function exposeFunctions(wasm) {
  const module = new WebAssembly.Module(wasm);
  const names = functionNames(module);
  const imported = WebAssembly.Module.imports(module).filter(({ kind }) => kind === 'function').length;
  const sections = new Map(new Reader(wasm.subarray(8)).sections());
  sections.delete(Section.Custom);
  /** @param {number} id */
  const section = (id) => /** @type {Buffer} */ (sections.get(id));
  /** @param {number} id */
  const read = (id) => new Reader(section(id));
  const types = read(Section.Type).list((reader) => {
    reader.number();
    return { parameters: reader.sized(), results: reader.sized() };
  });
  const typeIndexes = read(Section.Function).list((reader) => reader.number());
  /** @type {Bytes[]} */
  const bodies = read(Section.Code).list((reader) => reader.sized());
  const table = read(Section.Table).number();

  /** @type {Record<string, string>} */
  const missing = {};
  /** @type {(list: Buffer, count: number) => boolean} */
  const isIntegers = (list, count) => list.length === count && list.every((kind) => kind === I32);

  const moved = Object.entries(FUNCTIONS).flatMap(([key, [name, parameterNames, returns]], slot) => {
    const found = names.filter((each) => each.name === name);
    const own = (found[0]?.index ?? NaN) - imported;
    const type = typeIndexes[own] ?? NaN;
    const { parameters, results } = types[type] ?? {};
    if (found.length > 1 || !parameters || !results)
      missing[key] = `${found.length} functions are named ${name}`;
    else if (
      !isIntegers(parameters, parameterNames.split(' ').length) ||
      !isIntegers(results, returns ? 1 : 0)
    )
      missing[key] = `${name} has other parameters than (${parameterNames})`;
    if (missing[key]) return [];
    const getArguments = parameterNames.split(' ').flatMap((_, index) => [Op.LocalGet, index]);
    bodies.push(/** @type {Bytes} */ (bodies[own]));
    bodies[own] = [0, ...getArguments, ...constant(slot), Op.CallIndirect, ...number(type), table, Op.End];
    return { slot, type, index: imported + bodies.length - 1 };
  });

  /**
   * @param {number} id
   * @param {Bytes[]} items
   */
  const append = (id, ...items) => sections.set(id, appendTo(section(id), items));
  const count = number(Object.keys(FUNCTIONS).length);
  append(Section.Function, ...moved.map(({ type }) => number(type)));
  append(Section.Table, [FUNCREF, 0, ...count]);
  append(Section.Export, join(sized('afterflashFunctions'), [1, table]));
  append(
    Section.Element,
    ...moved.map(({ slot, index }) => [2, table, ...constant(slot), Op.End, 0, 1, ...number(index)]),
  );
  sections.set(Section.Code, Buffer.concat([join(number(bodies.length)), ...bodies.map(sized)]));

  const result = join(wasm.subarray(0, 8), ...[...sections].map(([id, body]) => join([id], sized(body))));
  // Compiling says what is wrong, where validating would not.
  new WebAssembly.Module(result);
  return { wasm: result, missing };
}
