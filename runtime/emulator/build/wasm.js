import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { exposeFunctions } from './expose-functions.js';
import { CORE_SHA256, OTHER_PACKAGE, VERIFIED_CORE_SHA256, WASM_FILE } from './package.js';

/**
 * The first bytes of the deflated font inside the core:
 * https://github.com/ruffle-rs/ruffle/blob/v0.6.0/core/assets/notosans.subset.ttf.gz
 */
const FONT_START = Buffer.from('b4bd077c5bd519377cceb943', 'hex');

/**
 * Empties the core's built-in font, and returns it. Only a browser that hides its own fonts downloads it.
 * @param {Buffer<ArrayBuffer>} wasm
 */
function takeOutFont(wasm) {
  const start = wasm.indexOf(FONT_START);
  if (start < 0 || start !== wasm.lastIndexOf(FONT_START))
    throw new Error(`Ruffle's font is not once in ${WASM_FILE}.`);
  // Node's types leave out what `info` does to the result.
  const { buffer, engine } = /** @type {{ buffer: Buffer, engine: import('node:zlib').InflateRaw }} */ (
    /** @type {unknown} */ (inflateRawSync(wasm.subarray(start), { info: true }))
  );
  wasm.fill(0, start, start + engine.bytesWritten).set(deflateRawSync(''), start);
  return buffer;
}

const original = await readFile(WASM_FILE);
const font = takeOutFont(original);
const { wasm, missing } = exposeFunctions(original);

/** Why each function of ../core/layout.ts that this core lacks was not found. */
export const MISSING_FUNCTIONS = missing;

if (!OTHER_PACKAGE && (CORE_SHA256 !== VERIFIED_CORE_SHA256 || Object.keys(missing).length > 0)) {
  const lines = [
    'core/layout.ts does not describe this Ruffle. See docs/upgrading-ruffle.md.',
    ...Object.values(missing),
  ];
  throw new Error(lines.join('\n'));
}

export const WASM_ASSET = `ruffle/ruffle-${createHash('sha256').update(wasm).digest('hex').slice(0, 16)}.wasm`;

export const WASM_BYTES = wasm.length;

export async function copyRuffle(folder = 'dist/web/afterflash') {
  await mkdir(`${folder}/ruffle`, { recursive: true });
  await writeFile(`${folder}/${WASM_ASSET}`, wasm);
  await writeFile(`${folder}/ruffle/noto-sans.ttf`, font);
}
