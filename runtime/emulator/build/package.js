import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';

/** scripts/try-ruffle.js names another version's folder. */
export const OTHER_PACKAGE = process.env.AFTERFLASH_RUFFLE;
const PACKAGE =
  OTHER_PACKAGE ?? dirname(createRequire(import.meta.url).resolve('@ruffle-rs/ruffle/package.json'));

/** Of the package's two builds, the one that uses reference types, and so also SIMD. */
function findBuild() {
  const files = readdirSync(PACKAGE).map((name) => join(PACKAGE, name));
  const wasm = files.filter((file) => file.endsWith('.wasm') && readFileSync(file).includes('simd128'));
  const bindings = files.filter(
    (file) => /core\.ruffle\.\w+\.js$/.test(file) && readFileSync(file).includes('__wbindgen_externrefs'),
  );
  if (wasm.length !== 1 || bindings.length !== 1)
    throw new Error(
      `${PACKAGE} has ${wasm.length} cores with SIMD, and ${bindings.length} bindings for one.`,
    );
  return /** @type {[string, string]} */ ([...wasm, ...bindings]);
}

export const [WASM_FILE, BINDINGS_FILE] = findBuild();
export const CORE_SHA256 = createHash('sha256').update(readFileSync(WASM_FILE)).digest('hex');

const { code } = transformSync(readFileSync(new URL('../core/layout.ts', import.meta.url), 'utf8'), {
  loader: 'ts',
});

/** @type {{ FUNCTIONS: Record<string, [string, string, string?]>, VERIFIED_CORE_SHA256: string }} */
export const { FUNCTIONS, VERIFIED_CORE_SHA256 } = await import(
  `data:text/javascript,${encodeURIComponent(code)}`
);
