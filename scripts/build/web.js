import { mkdir, writeFile } from 'node:fs/promises';
import { basename, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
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

/**
 * An import() that also asks for the module's own imports at once, which saves a round trip. Should one of those fail,
 * so does the import itself.
 */
function importWithDependencies(folder, file, dependencies) {
  const names = JSON.stringify(dependencies.join(' '));
  const ahead = `${names}.split(" ").forEach(name=>import(${folder}+name).catch(()=>{}))`;
  return `(${dependencies.length > 0 ? `${ahead},` : ''}import(${folder}+"${file}"))`;
}

async function buildOnDemandModules(sources) {
  const { metafile, outputFiles } = await build({
    ...browserOptions,
    entryPoints: [...sources],
    format: 'esm',
    splitting: true,
    minify: true,
    write: false,
    outdir: 'dist/web/afterflash',
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
  });
  const files = new Map();
  const dependencies = new Map();
  for (const [path, { entryPoint, imports }] of Object.entries(metafile.outputs)) {
    files.set(entryPoint, basename(path));
    const needed = imports.filter(({ kind }) => kind === 'import-statement');
    dependencies.set(
      basename(path),
      needed.map((dependency) => basename(dependency.path)),
    );
  }
  await mkdir('dist/web/afterflash', { recursive: true });
  for (const { path, text } of outputFiles) {
    const loaded = dependencies.get(basename(path));
    const rewrite = (_, file) =>
      importWithDependencies(
        '"./"',
        file,
        dependencies.get(file).filter((name) => !loaded.includes(name)),
      );
    await writeFile(path, text.replace(/import\("\.\/([^"]+)"\)/g, rewrite));
  }
  return { metafile, files, dependencies };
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
  const linked = classic.outputFiles[0].text.replace(/import\("on-demand:([^"]+)"\)/g, (_, source) => {
    const file = onDemand.files.get(source);
    return importWithDependencies(FOLDER_VARIABLE, file, onDemand.dependencies.get(file));
  });
  // Every page loads this script before it draws, and Terser takes another twentieth off it.
  const { code } = await minify(linked, { ecma: 2022, compress: { passes: 2, inline: 1 } });
  // Old pages often have a `var URL` of their own.
  const folder =
    'new webkitURL("afterflash/",document.currentScript&&document.currentScript.src||document.baseURI).href';
  // The byte-order mark keeps a UTF-16 page from reading the script as UTF-16.
  const script = `\uFEFF/*! Afterflash, MIT licence. Notices: afterflash/licences/ */\n(${FOLDER_VARIABLE}=>{${code}})(${folder});\n`;
  await writeFile('dist/web/afterflash.js', script);
  await writeFile('dist/web/swfobject.js', script);
  return [classic.metafile, onDemand.metafile];
}
