import { statSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** Brotli's best level would take minutes on the emulator. */
const BEST_BROTLI_UP_TO_BYTES = 1024 * 1024;
/** A smaller module gains too little for two more files to upload. */
const LARGE_BYTES = 100_000;

/** @param {string} path */
async function writeGzip(path) {
  await writeFile(`${path}.gz`, await promisify(gzip)(await readFile(path), { level: 9 }));
}

/** @param {string} path */
async function writeBrotli(path) {
  const bytes = await readFile(path);
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: bytes.length > BEST_BROTLI_UP_TO_BYTES ? 9 : 11,
    [constants.BROTLI_PARAM_LGWIN]: 24,
  };
  await writeFile(`${path}.br`, await promisify(brotliCompress)(bytes, { params }));
}

/**
 * Leaves a .gz and a .br beside the classic script, the large modules and the core, for hosts that serve those.
 * @param {string} folder
 * @param {boolean} quick Only the core's .gz, which pages fetch by themselves.
 */
export async function precompress(folder, quick) {
  const names = await readdir(folder, { recursive: true });
  const paths = names
    .filter((name) => (quick ? /\.wasm$/ : /\.(js|wasm)$/).test(name))
    .filter((name) => dirname(name) === '.' || statSync(`${folder}/${name}`).size > LARGE_BYTES)
    .map((name) => `${folder}/${name}`);
  await Promise.all([...paths.map(writeGzip), ...(quick ? [] : paths.map(writeBrotli))]);
}
