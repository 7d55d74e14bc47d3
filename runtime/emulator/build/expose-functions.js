// Lets the page call and replace the functions in ../core/core-functions.json, which it finds by their Rust names.
// The format: https://webassembly.github.io/spec/core/binary/modules.html
import { readFile } from 'node:fs/promises';

/** @typedef {{ name: string, parameters: string[], returns?: string }} WantedFunction */
/** @typedef {{ parameters: Buffer, results: Buffer }} FunctionType */
/** @typedef {Buffer | number[]} Bytes */

/** @type {Record<string, WantedFunction>} */
const WANTED = JSON.parse(await readFile(new URL('../core/core-functions.json', import.meta.url), 'utf8'));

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
 * @param {{ index: number, name: string }[]} names
 * @param {string} wanted
 */
function findFunction(names, wanted) {
  const found = names.filter(({ name }) => name === wanted);
  if (!found[0] || found.length > 1) throw new Error(`Ruffle has ${found.length} functions named ${wanted}.`);
  return found[0].index;
}

/**
 * @param {FunctionType} type
 * @param {WantedFunction} wanted
 */
function checkType(type, { name, parameters, returns }) {
  /** @type {(list: Buffer, count: number) => boolean} */
  const isIntegers = (list, count) => list.length === count && list.every((kind) => kind === I32);
  if (!isIntegers(type.parameters, parameters.length) || !isIntegers(type.results, returns ? 1 : 0))
    throw new Error(`Ruffle's ${name} has other parameters than (${parameters.join(', ')}).`);
}

/**
 * Each function's code moves to a new function, which fills its slot of the exported table `afterflashFunctions`.
 * What stays in its place calls that slot. The names, a seventh of the file, are then left out.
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

  const moved = Object.values(WANTED).map((wanted, slot) => {
    const own = findFunction(names, wanted.name) - imported;
    const type = /** @type {number} */ (typeIndexes[own]);
    checkType(/** @type {FunctionType} */ (types[type]), wanted);
    const getArguments = wanted.parameters.flatMap((_, index) => [Op.LocalGet, index]);
    bodies.push(/** @type {Bytes} */ (bodies[own]));
    bodies[own] = [0, ...getArguments, ...constant(slot), Op.CallIndirect, ...number(type), table, Op.End];
    return { type, index: imported + bodies.length - 1 };
  });

  /**
   * @param {number} id
   * @param {Bytes[]} items
   */
  const append = (id, ...items) => sections.set(id, appendTo(section(id), items));
  const count = number(moved.length);
  append(Section.Function, ...moved.map(({ type }) => number(type)));
  append(Section.Table, [FUNCREF, 0, ...count]);
  append(Section.Export, join(sized('afterflashFunctions'), [1, table]));
  const indexes = moved.flatMap(({ index }) => number(index));
  append(Section.Element, [2, table, ...constant(0), Op.End, 0, ...count, ...indexes]);
  sections.set(Section.Code, Buffer.concat([join(number(bodies.length)), ...bodies.map(sized)]));

  const result = join(wasm.subarray(0, 8), ...[...sections].map(([id, body]) => join([id], sized(body))));
  // Compiling says what is wrong, where validating would not.
  new WebAssembly.Module(result);
  return result;
}
