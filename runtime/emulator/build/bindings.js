// Afterflash runs Ruffle's WebAssembly core and its generated bindings, without Ruffle's own page script.
import { readFile } from 'node:fs/promises';
import { BINDINGS_FILE, CORE_SHA256 } from './package.js';

/**
 * @param {string} source
 * @param {RegExp} pattern
 */
function matchOnce(source, pattern) {
  const matches = [...source.matchAll(pattern)];
  if (matches.length !== 1)
    throw new Error(`Ruffle's ${BINDINGS_FILE} matches ${pattern} ${matches.length} times.`);
  return /** @type {RegExpExecArray} */ (matches[0]);
}

/** Turns the webpack chunk into a function, so that each movie can have an instance with hooks of its own. */
async function bindingsModule() {
  const source = await readFile(BINDINGS_FILE, 'utf8');
  const [, parameters, body = ''] = matchOnce(source, /\},\d+(\(\w+,\w+,\w+\))(\{.*\})\}\]\);\s*\/\/#/gs);
  const [found, imports] = matchOnce(body, /"\.\/ruffle_web_bg\.js":(\w+)\}/g);
  const hooked = body.replace(found, `"./ruffle_web_bg.js":hookImports(${imports})}`);
  return `export const CORE_SHA256 = '${CORE_SHA256}';
  export default function loadBindings({ helpers, hookImports, globals }) {
    const { AudioContext, OffscreenCanvas, Request, Reflect, VideoDecoder, Window, console } = globals;
    const bindings = {};
    const define = (target, getters) => Object.keys(getters).forEach((name) =>
      Object.defineProperty(target, name, { get: getters[name] }));
    const link = () => ({ A: helpers.copySamples, V: helpers.callPage });
    (function${parameters}${hooked})({}, bindings, Object.assign(link, { r() {}, d: define }));
    return bindings;
  }`;
}

/** @type {import('esbuild').Plugin} */
export const rufflePlugin = {
  name: 'ruffle',
  setup(build) {
    build.onResolve({ filter: /^ruffle-bindings$/ }, () => ({ path: BINDINGS_FILE }));
    build.onLoad({ filter: /core\.ruffle\.\w+\.js$/ }, async () => ({ contents: await bindingsModule() }));
  },
};
