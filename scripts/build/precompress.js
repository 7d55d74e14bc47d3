import { readdirSync, readFileSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** On the core, Brotli's best level would take minutes. Level 10 takes half a minute, and saves a tenth over 9. */
const BEST_BROTLI_UP_TO_BYTES = 1024 * 1024;
/** A smaller module gains too little for two more files to upload. */
const LARGE_BYTES = 100_000;

/** @param {string} path */
async function writeGzip(path) {
  await writeFile(`${path}.gz`, await promisify(gzip)(readFileSync(path), { level: 9 }));
}

/** @param {string} path */
async function writeBrotli(path) {
  const bytes = readFileSync(path);
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: bytes.length > BEST_BROTLI_UP_TO_BYTES ? 10 : 11,
    [constants.BROTLI_PARAM_LGWIN]: 24,
  };
  // In one chunk, the work goes on in its own thread while the build waits for the type checker.
  const packed = await promisify(brotliCompress)(bytes, { params, chunkSize: bytes.length + 64 });
  await writeFile(`${path}.br`, packed);
}

/**
 * Leaves a .gz and a .br beside the classic script, the large modules and the core, for hosts that serve those.
 * @param {string} folder
 * @param {boolean} quick Only the core's .gz, which pages fetch by themselves.
 */
export async function precompress(folder, quick) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const paths = names
    .filter((name) => (quick ? /\.wasm$/ : /\.(js|wasm)$/).test(name))
    .filter((name) => dirname(name) === '.' || statSync(`${folder}/${name}`).size > LARGE_BYTES)
    .map((name) => `${folder}/${name}`);
  await Promise.all([...(quick ? [] : paths.map(writeBrotli)), ...paths.map(writeGzip)]);
}
