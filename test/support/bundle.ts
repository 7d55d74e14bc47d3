import { build } from 'esbuild';
import { root } from './server.js';

/** Bundles an application against the built package, as a user's bundler would. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: root },
    tsconfigRaw: {},
    jsx: 'automatic',
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}
