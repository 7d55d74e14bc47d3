// Afterflash runs Ruffle's WebAssembly core and its generated bindings, without Ruffle's own page script.
import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';

const PACKAGE = dirname(createRequire(import.meta.url).resolve('@ruffle-rs/ruffle/package.json'));

/** Of the package's two builds, the one that uses WebAssembly's SIMD and reference types. */
const BINDINGS = 'core.ruffle.c80159b526e567babaf5.js';
const WASM = '826bb0938097485a2c9d.wasm';

/** The first bytes of the deflated font inside the core. */
const FONT_START = Buffer.from('b4bd077c5bd519377cceb943', 'hex');

/**
 * Ruffle prefers its built-in font for `_sans` and its kin, and draws nothing for the letters that the font lacks.
 * Emptied, the font fails to load, and the browser's fonts take its place.
 */
function withoutBuiltInFont(wasm) {
  const start = wasm.indexOf(FONT_START);
  if (start < 0 || start !== wasm.lastIndexOf(FONT_START))
    throw new Error(`Ruffle's font is not once in ${WASM}.`);
  const length = inflateRawSync(wasm.subarray(start), { info: true }).engine.bytesWritten;
  wasm.fill(0, start, start + length).set(deflateRawSync(''), start);
  return wasm;
}

const wasm = withoutBuiltInFont(await readFile(join(PACKAGE, WASM)));

export const WASM_ASSET = `ruffle/ruffle-${createHash('sha256').update(wasm).digest('hex').slice(0, 16)}.wasm`;

function matchOnce(source, pattern) {
  const matches = [...source.matchAll(pattern)];
  if (matches.length !== 1)
    throw new Error(`Ruffle's ${BINDINGS} matches ${pattern} ${matches.length} times.`);
  return matches[0];
}

/** Turns the webpack chunk into a function, so that each movie can have an instance with hooks of its own. */
async function bindingsModule() {
  const source = await readFile(join(PACKAGE, BINDINGS), 'utf8');
  const [, parameters, body] = matchOnce(source, /\},655(\(\w+,\w+,\w+\))(\{.*\})\}\]\);\s*\/\/#/gs);
  const [found, imports] = matchOnce(body, /"\.\/ruffle_web_bg\.js":(\w+)\}/g);
  const hooked = body.replace(found, `"./ruffle_web_bg.js":hookImports(${imports})}`);
  return `export default function loadBindings({ helpers, hookImports, globals }) {
    const { AudioContext, OffscreenCanvas, Request, Reflect, TextDecoder, Window, console } = globals;
    const bindings = {};
    const define = (target, getters) => Object.keys(getters).forEach((name) =>
      Object.defineProperty(target, name, { get: getters[name] }));
    const link = () => ({ A: helpers.copySamples });
    (function${parameters}${hooked})({}, bindings, Object.assign(link, { r() {}, d: define }));
    return bindings;
  }`;
}

export const rufflePlugin = {
  name: 'ruffle',
  setup(build) {
    build.onResolve({ filter: /^ruffle-bindings$/ }, () => ({ path: join(PACKAGE, BINDINGS) }));
    build.onLoad({ filter: /core\.ruffle\.\w+\.js$/ }, async () => ({ contents: await bindingsModule() }));
  },
};

export async function copyRuffle() {
  await mkdir('dist/web/afterflash/ruffle', { recursive: true });
  await writeFile(`dist/web/afterflash/${WASM_ASSET}`, wasm);
}
