import type { Imports } from 'ruffle-bindings';

export type Import = (...args: unknown[]) => unknown;

/**
 * Changes the functions through which the core reaches the browser. wasm-bindgen names each `__wbg_<name>_<hash>`.
 * A name that the core no longer imports throws.
 */
export class ImportHooks {
  constructor(readonly imports: Imports) {}

  /** Overloads share a name. `arity` tells them apart, where it is known. */
  replace(name: string, wrap: (original: Import) => (...args: never[]) => unknown, arity?: number): void {
    const { imports } = this;
    const pattern = new RegExp(`^__wbg_${name}_[0-9a-f]{16}$`);
    const found = Object.keys(imports).filter(
      (key) => pattern.test(key) && (arity === undefined || imports[key]!.length === arity),
    );
    if (found.length === 0) throw new Error(`Ruffle has no import named ${name}.`);
    for (const key of found) imports[key] = wrap(imports[key] as Import);
  }

  /** Strings arrive as pointers, so the original decodes them and calls a substitute for the browser's object. */
  redirect(name: string, substitute: (target: never) => object, arity?: number): void {
    const wrap =
      (original: Import) =>
      (target: never, ...args: unknown[]): unknown =>
        original(substitute(target), ...args);
    this.replace(name, wrap, arity);
  }
}
