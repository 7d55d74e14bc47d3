import { chmod } from 'node:fs/promises';
import { build } from 'esbuild';
import { browserOptions, commonOptions } from './options.js';

export async function buildModules() {
  const { metafile } = await build({
    ...browserOptions,
    entryPoints: {
      index: 'swfobject-shim/index.ts',
      presentor: 'runtime/presentor/index.ts',
      bridge: 'bridge/index.ts',
      swfobject: 'swfobject-shim/swfobject/index.ts',
      react: 'swfobject-shim/react/index.ts',
    },
    format: 'esm',
    splitting: true,
    external: ['react'],
    outdir: 'dist/esm',
    chunkNames: 'chunks/[name]-[hash]',
  });
  return [metafile];
}

/** What `afterflash export` runs inside Chromium. */
async function buildExportScripts() {
  const { metafile } = await build({
    ...browserOptions,
    entryPoints: {
      'export-page': 'runtime/export/page/index.ts',
      'export-encoder': 'runtime/export/encoder.ts',
    },
    format: 'iife',
    minify: true,
    outdir: 'dist/cli',
  });
  return metafile;
}

export async function buildCli() {
  const { metafile } = await build({
    ...commonOptions,
    entryPoints: { afterflash: 'cli/main.ts' },
    platform: 'node',
    format: 'esm',
    external: ['playwright-core'],
    outdir: 'dist/cli',
    banner: {
      // Bundled CommonJS packages still call require().
      js: '#!/usr/bin/env node\nimport { createRequire as makeRequire } from "node:module";\nconst require = makeRequire(import.meta.url);',
    },
  });
  await chmod('dist/cli/afterflash.js', 0o755);
  return [metafile, await buildExportScripts()];
}
