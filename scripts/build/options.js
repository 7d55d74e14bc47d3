import { readFile } from 'node:fs/promises';
import { transform } from 'esbuild';
import { nativeBuiltInsPlugin } from './native-built-ins.js';
import { rufflePlugin } from '../../runtime/emulator/build/bindings.js';
import { WASM_ASSET, WASM_BYTES } from '../../runtime/emulator/build/wasm.js';

const { version } = JSON.parse(await readFile(new URL('../../package.json', import.meta.url), 'utf8'));

/**
 * `import styles from './x.css'` gives the minified text, for a constructed stylesheet.
 * @type {import('esbuild').Plugin}
 */
export const cssAsText = {
  name: 'css-as-text',
  setup(build) {
    build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code, loader: 'text' };
    });
  },
};

/**
 * fast-xml-parser vets DOCTYPE entities with this large package. We expand none, so all count as unsafe.
 * @type {import('esbuild').Plugin}
 */
const withoutEntityVetting = {
  name: 'without-entity-vetting',
  setup(build) {
    build.onResolve({ filter: /^is-unsafe$/ }, ({ path }) => ({ path, namespace: 'refuse-all' }));
    build.onLoad({ filter: /./, namespace: 'refuse-all' }, () => ({
      contents: 'export const HTML = [], XML = [], isUnsafe = () => true;',
    }));
  },
};

/**
 * esbuild splits by file, and fflate is one file. Without a copy of its own for the saved-data menu, every page that
 * inflates a movie would download the zip code too.
 * @type {import('esbuild').Plugin}
 */
const zipCodeApart = {
  name: 'zip-code-apart',
  setup(build) {
    build.onResolve({ filter: /^fflate$/ }, async ({ path, importer, kind, resolveDir }) => {
      if (!importer.endsWith('saved-files.ts')) return undefined;
      return { ...(await build.resolve(path, { kind, resolveDir })), suffix: '?zip' };
    });
  },
};

/** @satisfies {import('esbuild').BuildOptions} */
export const commonOptions = {
  bundle: true,
  target: 'es2022',
  metafile: true,
  logLevel: 'warning',
  define: {
    AFTERFLASH_VERSION: JSON.stringify(version),
    RUFFLE_WASM_ASSET: JSON.stringify(WASM_ASSET),
    RUFFLE_WASM_BYTES: String(WASM_BYTES),
  },
};

export const browserOptions = {
  ...commonOptions,
  plugins: [cssAsText, withoutEntityVetting, zipCodeApart, rufflePlugin, nativeBuiltInsPlugin],
};
