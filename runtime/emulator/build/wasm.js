import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { WASM_FILE } from './package.js';

/** The first bytes of the deflated font inside the core. */
const FONT_START = Buffer.from('b4bd077c5bd519377cceb943', 'hex');

/**
 * Ruffle prefers its built-in font for `_sans` and its kin, and draws nothing for the letters that the font lacks.
 * Emptied, the font fails to load, and the browser's fonts take its place.
 */
function withoutBuiltInFont(wasm) {
  const start = wasm.indexOf(FONT_START);
  if (start < 0 || start !== wasm.lastIndexOf(FONT_START))
    throw new Error(`Ruffle's font is not once in ${WASM_FILE}.`);
  const length = inflateRawSync(wasm.subarray(start), { info: true }).engine.bytesWritten;
  wasm.fill(0, start, start + length).set(deflateRawSync(''), start);
  return wasm;
}

const wasm = withoutBuiltInFont(await readFile(WASM_FILE));

export const WASM_ASSET = `ruffle/ruffle-${createHash('sha256').update(wasm).digest('hex').slice(0, 16)}.wasm`;

export async function copyRuffle() {
  await mkdir('dist/web/afterflash/ruffle', { recursive: true });
  await writeFile(`dist/web/afterflash/${WASM_ASSET}`, wasm);
}
