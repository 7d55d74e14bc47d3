import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const PACKAGE = dirname(createRequire(import.meta.url).resolve('@ruffle-rs/ruffle/package.json'));

// Of the package's two builds, the one that uses WebAssembly's SIMD and reference types.
export const BINDINGS_FILE = join(PACKAGE, 'core.ruffle.c80159b526e567babaf5.js');
export const WASM_FILE = join(PACKAGE, '826bb0938097485a2c9d.wasm');
