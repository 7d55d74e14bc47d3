import { type FunctionName, FUNCTIONS, type Signature } from './layout.js';

/** Wraps an extension's function, to notice when it throws. */
export type Guard = <Args extends unknown[], Result>(
  action: (...args: Args) => Result,
) => (...args: Args) => Result;

/** Every parameter is an integer or an address. A structure is returned at the address in the first. */
export type CoreFunction = (...args: number[]) => number;

interface CoreExports {
  memory: WebAssembly.Memory;
  afterflashFunctions: WebAssembly.Table;
  __wbindgen_malloc(length: number, alignment: number): number;
  __wbindgen_free(address: number, length: number, alignment: number): void;
}

const ALIGNMENT = 8;
const I32 = 0x7f;

/** A table accepts only WebAssembly functions, so this module imports a JavaScript one and re-exports it. */
function adapterModule(name: FunctionName): WebAssembly.Module {
  const [, parameters, returns]: Signature = FUNCTIONS[name];
  const sized = (bytes: number[]): number[] => [bytes.length, ...bytes];
  const type = [0x60, ...sized(parameters.split(' ').map(() => I32)), ...sized(returns ? [I32] : [])];
  const f = sized([0x66]);
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = [1, ...sized([1, ...type])];
  const imports = [2, ...sized([1, ...f, ...f, 0, 0])];
  const exports = [7, ...sized([1, ...f, 0, 0])];
  return new WebAssembly.Module(new Uint8Array([...header, ...types, ...imports, ...exports]));
}

const adapters = new Map<FunctionName, WebAssembly.Module>();
const NAMES = Object.keys(FUNCTIONS);

/** The functions of one core that ../build/expose-functions.js has made reachable, and that core's memory. */
export class CoreFunctions {
  readonly #exports: CoreExports;
  readonly #allowed: readonly string[];
  readonly #guard: Guard;

  constructor(exports: { memory: WebAssembly.Memory }, allowed: readonly string[], guard: Guard) {
    this.#allowed = allowed;
    this.#guard = guard;
    this.#exports = exports as CoreExports;
  }

  /** The function as it is now. A later replacement does not change it. */
  get(name: FunctionName): CoreFunction {
    if (!this.#allowed.includes(name)) throw new Error(`It does not list ${name} among its needs.`);
    return this.#exports.afterflashFunctions.get(NAMES.indexOf(name)) as CoreFunction;
  }

  /** From now on the core calls what `wrap` returns. Returns a function that undoes this. */
  replace(name: FunctionName, wrap: (original: CoreFunction) => (...args: number[]) => unknown): () => void {
    const original = this.get(name);
    if (!adapters.has(name)) adapters.set(name, adapterModule(name));
    const adapter = new WebAssembly.Instance(adapters.get(name)!, { f: { f: this.#guard(wrap(original)) } });
    const table = this.#exports.afterflashFunctions;
    table.set(NAMES.indexOf(name), adapter.exports.f);
    return () => table.set(NAMES.indexOf(name), original);
  }

  /**
   * A view of the core's memory, by default all. Any call into the core may grow the memory and detach it.
   */
  bytes(address = 0, length?: number): Uint8Array {
    return new Uint8Array(this.#exports.memory.buffer, address >>> 0, length);
  }

  /** The 32-bit word at an address. */
  word(address: number): number {
    return new DataView(this.#exports.memory.buffer).getInt32(address >>> 0, true);
  }

  /** Copies bytes or text into the core's memory for the time of `action`. */
  withCopy<T>(content: Uint8Array | string, action: (address: number, length: number) => T): T {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    const address = this.#exports.__wbindgen_malloc(bytes.length, ALIGNMENT);
    this.bytes(address, bytes.length).set(bytes);
    const result = action(address, bytes.length);
    this.#exports.__wbindgen_free(address, bytes.length, ALIGNMENT);
    return result;
  }
}
