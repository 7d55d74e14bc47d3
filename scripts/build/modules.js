import { chmod } from 'node:fs/promises';
import { build } from 'esbuild';
import { browserOptions, commonOptions, cssAsText } from './options.js';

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
    sourcemap: true,
    outdir: 'dist/esm',
    chunkNames: 'chunks/[name]-[hash]',
  });
  return [metafile];
}

/** What `afterflash export` runs inside Chromium and puts into a zip, and the page of `afterflash preview`. */
async function buildExportScripts() {
  const { metafile } = await build({
    ...browserOptions,
    entryPoints: {
      'export-page': 'runtime/export/page/index.ts',
      'preview-page': 'runtime/preview/page.ts',
      'export-encoder': 'runtime/export/encoder.ts',
      'ad-player': 'runtime/light/ad-player.ts',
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
    // Installed as dependencies, where audits and licence scanners see them.
    packages: 'external',
    plugins: [cssAsText],
    sourcemap: true,
    outdir: 'dist/cli',
    banner: { js: '#!/usr/bin/env node' },
  });
  await chmod('dist/cli/afterflash.js', 0o755);
  return [metafile, await buildExportScripts()];
}
