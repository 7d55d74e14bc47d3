import { readdir, readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** Brotli's best level would take minutes on the emulator. */
const BEST_BROTLI_UP_TO_BYTES = 1024 * 1024;

/** @param {string} path */
async function precompressFile(path) {
  const bytes = await readFile(path);
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: bytes.length > BEST_BROTLI_UP_TO_BYTES ? 9 : 11,
    [constants.BROTLI_PARAM_LGWIN]: 24,
  };
  await Promise.all([
    promisify(gzip)(bytes, { level: 9 }).then((packed) => writeFile(`${path}.gz`, packed)),
    promisify(brotliCompress)(bytes, { params }).then((packed) => writeFile(`${path}.br`, packed)),
  ]);
}

/**
 * Leaves a .gz and a .br beside each script and WebAssembly file, for hosts that serve those.
 * @param {string} folder
 */
export async function precompress(folder) {
  const files = (await readdir(folder, { recursive: true })).filter((file) => /\.(js|wasm)$/.test(file));
  await Promise.all(files.map((file) => precompressFile(`${folder}/${file}`)));
}
