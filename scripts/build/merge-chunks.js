// esbuild makes a file for each set of modules that share some code, even if the page has loaded that code by then.
// Rollup knows what has been loaded before each import(), and so needs about half as many.
import { basename, dirname, resolve } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';

/**
 * @typedef {object} MergedChunks
 * @property {{ path: string, text: string }[]} outputFiles The modules and their maps.
 * @property {Map<string, string>} files The file of each entry point.
 * @property {Map<string, string[]>} dependencies The files that each file imports at once.
 */

/**
 * The few small chunks that a banner and a movie both start with. As one file they cost fewer requests.
 * @param {import('esbuild').Metafile} metafile
 */
function sharedByBothEngines({ outputs }) {
  const [banner = [], movie = []] = ['/start-banner.ts', '/start-movie.ts'].map((name) =>
    Object.values(outputs)
      .find(({ entryPoint }) => entryPoint?.endsWith(name))
      ?.imports.flatMap(({ kind, path }) => (kind === 'import-statement' ? resolve(path) : [])),
  );
  return banner.filter((path) => movie.includes(path));
}

/**
 * @param {{ metafile: import('esbuild').Metafile, outputFiles: import('esbuild').OutputFile[] }} built
 * @param {Set<string>} sources The entry points.
 * @returns {Promise<MergedChunks>}
 */
export async function mergeChunks({ metafile, outputFiles }, sources) {
  const texts = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const entries = new Map(
    Object.entries(metafile.outputs).flatMap(([path, { entryPoint = '' }]) =>
      sources.has(entryPoint) ? [[resolve(path), entryPoint]] : [],
    ),
  );
  const folder = dirname(outputFiles[0]?.path ?? '');
  const bundle = await rollup({
    input: [...entries.keys()].sort(),
    preserveEntrySignatures: 'allow-extension',
    treeshake: false,
    onwarn(warning) {
      throw new Error(warning.message);
    },
    plugins: [
      {
        name: 'esbuild',
        resolveId: (id) => resolve(folder, id),
        load: (id) => ({ code: texts.get(id) ?? '', map: texts.get(`${id}.map`) }),
        renderChunk: (code) =>
          transform(code, { minify: true, format: 'esm', target: 'es2022', sourcemap: true }),
      },
    ],
  });
  /** @param {{ name: string }} chunk */
  const fileName = ({ name }) => `${name.replace(/-[A-Z\d]{8}$/, '')}-[hash:10].js`;
  const { output } = await bundle.generate({
    dir: folder,
    sourcemap: 'hidden',
    manualChunks: { base: sharedByBothEngines(metafile) },
    hashCharacters: 'hex',
    entryFileNames: fileName,
    chunkFileNames: fileName,
  });
  const chunks = output.filter((file) => file.type === 'chunk');
  return {
    outputFiles: chunks.flatMap(({ fileName: name, code, map }) => [
      { path: resolve(folder, name), text: code },
      { path: resolve(folder, `${name}.map`), text: String(map) },
    ]),
    files: new Map(chunks.map((chunk) => [entries.get(chunk.facadeModuleId ?? '') ?? '', chunk.fileName])),
    dependencies: new Map(
      chunks.map((chunk) => [chunk.fileName, chunk.imports.map((path) => basename(path))]),
    ),
  };
}
