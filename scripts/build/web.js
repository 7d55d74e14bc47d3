import { mkdir, writeFile } from 'node:fs/promises';
import { basename, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { browserOptions } from './options.js';

const FOLDER_VARIABLE = 'afterflashFolder';

/** Leaves each import() out of the classic script, and notes its target. */
function deferImports(targets) {
  return {
    name: 'defer-imports',
    setup(bundler) {
      bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
        if (kind !== 'dynamic-import') return undefined;
        const source = relative('.', resolve(resolveDir, path)).replaceAll('\\', '/').replace(/\.js$/, '.ts');
        targets.add(source);
        return { path: `on-demand:${source}`, external: true };
      });
    },
  };
}

async function buildOnDemandModules(sources) {
  const { metafile } = await build({
    ...browserOptions,
    entryPoints: [...sources],
    format: 'esm',
    splitting: true,
    minify: true,
    outdir: 'dist/web/afterflash',
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
  });
  const outputs = Object.entries(metafile.outputs);
  return { metafile, files: new Map(outputs.map(([file, { entryPoint }]) => [entryPoint, basename(file)])) };
}

export async function buildWeb() {
  const deferred = new Set();
  const classic = await build({
    ...browserOptions,
    entryPoints: ['swfobject-shim/classic.ts'],
    format: 'iife',
    minify: true,
    write: false,
    define: { ...browserOptions.define, AFTERFLASH_FOLDER: FOLDER_VARIABLE },
    plugins: [deferImports(deferred), ...browserOptions.plugins],
  });
  const onDemand = await buildOnDemandModules(deferred);
  // A relative import() has no base in a script from another origin, so each one is made absolute.
  const code = classic.outputFiles[0].text.replace(
    /import\("on-demand:([^"]+)"\)/g,
    (_, source) => `import(${FOLDER_VARIABLE}+"${onDemand.files.get(source)}")`,
  );
  // Old pages often have a `var URL` of their own.
  const folder =
    'new webkitURL("afterflash/",document.currentScript&&document.currentScript.src||document.baseURI).href';
  // The byte-order mark keeps a UTF-16 page from reading the script as UTF-16.
  const script = `\uFEFF/*! Afterflash, MIT licence. Notices: afterflash/licences/ */\n(${FOLDER_VARIABLE}=>{${code}})(${folder});\n`;
  await mkdir('dist/web', { recursive: true });
  await writeFile('dist/web/afterflash.js', script);
  await writeFile('dist/web/swfobject.js', script);
  return [classic.metafile, onDemand.metafile];
}
