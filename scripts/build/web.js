import { mkdir, writeFile } from 'node:fs/promises';
import { basename, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { minify } from 'terser';
import { mergeChunks } from './merge-chunks.js';
import { browserOptions } from './options.js';
import { editMapped, withoutLibraryText } from './source-maps.js';

const FOLDER_VARIABLE = 'afterflashFolder';
/** classic.ts gives this variable `importFromAssets`. */
const IMPORT_VARIABLE = 'afterflashImport';
const BANNER_ENGINE = '/start-banner.ts"';
/** What is left of esbuild's helpers for `require`, which nothing calls. Terser fears that reading them has effects. */
const UNUSED_HELPERS = /Object\.create,Object\.defineProperty,.{0,400}?\?require:\w+\)\[\w+\]\}\);/;
/** Only its map is written here. */
const CLASSIC_BUNDLE = 'dist/web/afterflash/afterflash.js';

/**
 * Leaves each import() out of the classic script, and notes its target.
 * @param {Set<string>} targets
 * @returns {import('esbuild').Plugin}
 */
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
 * @param {string} file
 * @param {string[]} dependencies
 */
function importWithDependencies(file, dependencies) {
  const names = JSON.stringify(dependencies.join(' '));
  const ahead = `${names}.split(" ").forEach(name=>import("./"+name).catch(()=>{}))`;
  return `(${dependencies.length > 0 ? `${ahead},` : ''}import("./${file}"))`;
}

/**
 * @param {{ path: string, text: string }[]} outputFiles
 * @param {string} path
 */
function mappedOutput(outputFiles, path) {
  const [code = '', map = ''] = [path, `${path}.map`].map(
    (name) => outputFiles.find((file) => file.path === name)?.text,
  );
  return { code, map };
}

/**
 * Terser takes another twentieth off. It is slow, so only the script and the banner engine get it.
 * @param {import('./source-maps.js').MappedCode} input
 */
async function withTerser({ code, map }, module = false) {
  const small = await minify(code, {
    ecma: 2020,
    module,
    compress: { passes: 2, inline: 1 },
    sourceMap: { content: map, includeSources: true },
  });
  return { code: `${small.code}${module ? '\n' : ''}`, map: String(small.map) };
}

/** @param {Set<string>} sources */
async function buildOnDemandModules(sources) {
  const built = await build({
    ...browserOptions,
    entryPoints: [...sources],
    format: 'esm',
    splitting: true,
    minify: true,
    write: false,
    sourcemap: 'external',
    outdir: 'dist/web/afterflash',
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
  });
  const { outputFiles, files, dependencies } = await mergeChunks(built, sources);
  await mkdir('dist/web/afterflash', { recursive: true });
  for (const { path } of outputFiles.filter((file) => file.path.endsWith('.js'))) {
    const loaded = dependencies.get(basename(path)) ?? [];
    /** @type {(_: string, file: string) => string} */
    const rewrite = (_, file) =>
      importWithDependencies(
        file,
        (dependencies.get(file) ?? []).filter((name) => !loaded.includes(name)),
      );
    const linked = editMapped(mappedOutput(outputFiles, path), (text) =>
      text.replace(/import\("\.\/([^"]+)"\)/g, rewrite),
    );
    const { code, map } = linked.map.includes(BANNER_ENGINE) ? await withTerser(linked, true) : linked;
    await writeFile(path, `${code}//# sourceMappingURL=${basename(path)}.map\n`);
    await writeFile(`${path}.map`, withoutLibraryText(map));
  }
  return { metafile: built.metafile, files, dependencies };
}

export async function buildWeb() {
  const deferred = new Set();
  const classic = await build({
    ...browserOptions,
    entryPoints: ['swfobject-shim/classic.ts'],
    format: 'iife',
    outfile: CLASSIC_BUNDLE,
    minify: true,
    write: false,
    sourcemap: 'external',
    define: {
      ...browserOptions.define,
      AFTERFLASH_FOLDER: FOLDER_VARIABLE,
      AFTERFLASH_IMPORT: IMPORT_VARIABLE,
    },
    plugins: [deferImports(deferred), ...browserOptions.plugins],
  });
  const onDemand = await buildOnDemandModules(deferred);
  const linked = editMapped(mappedOutput(classic.outputFiles, resolve(CLASSIC_BUNDLE)), (text) =>
    text.replace(/import\("on-demand:([^"]+)"\)/g, (_, source) => {
      const file = onDemand.files.get(source) ?? '';
      const names = [...(onDemand.dependencies.get(file) ?? []), file].join(' ');
      return `${IMPORT_VARIABLE}(${JSON.stringify(names)})`;
    }),
  );
  const small = editMapped(await withTerser(linked), (text) => text.replace(UNUSED_HELPERS, ''));
  // Old pages often have a `var URL` of their own. Site optimisers put scripts into data: and blob: URLs.
  const folder =
    '(s=>new webkitURL("afterflash/",s&&!/^(data|blob):/.test(s.src)&&s.src||document.baseURI).href)(document.currentScript)';
  // The byte-order mark keeps a UTF-16 page from reading the script as UTF-16. The semicolon ends a script that an
  // optimiser has put before ours.
  const start = `\uFEFF/*! Afterflash, MIT licence. Notices: afterflash/licences/ */\n;((${FOLDER_VARIABLE},${IMPORT_VARIABLE})=>{`;
  const { code, map } = editMapped(small, (text) =>
    text.prepend(start).append(`})(${folder});\n//# sourceMappingURL=afterflash/afterflash.js.map\n`),
  );
  await writeFile('dist/web/afterflash.js', code);
  await writeFile('dist/web/swfobject.js', code);
  await writeFile(`${CLASSIC_BUNDLE}.map`, withoutLibraryText(map));
  return [classic.metafile, onDemand.metafile];
}
