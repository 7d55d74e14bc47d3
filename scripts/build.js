// Writes dist/. With --quick it leaves out type declarations and precompressed files.
import { rm } from 'node:fs/promises';
import { copyAssets } from './build/assets.js';
import { buildCli, buildModules } from './build/modules.js';
import { copyRuffle } from './build/ruffle.js';
import { buildWeb } from './build/web.js';
import { root, run } from './run.js';

const quick = process.argv.includes('--quick');

process.chdir(root);
for (const folder of ['web', 'esm', 'cli', 'types'])
  await rm(`dist/${folder}`, { recursive: true, force: true });
await Promise.all([buildWeb(), buildModules(), buildCli(), copyAssets(), copyRuffle()]);
if (!quick) {
  run('npx', [
    'tsc',
    '--declaration',
    '--emitDeclarationOnly',
    '--incremental',
    'false',
    '--tsBuildInfoFile',
    'null',
    '--outDir',
    'dist/types',
  ]);
}
