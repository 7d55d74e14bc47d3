// Writes dist/. With --quick it leaves out type declarations and precompressed files.
import { cp, rm } from 'node:fs/promises';
import { copyAssets } from './build/assets.js';
import { FONT_FILES } from './build/fonts.js';
import { bundledPackages, writeLicences } from './build/licences.js';
import { buildCli, buildModules } from './build/modules.js';
import { precompress } from './build/precompress.js';
import { copyRuffle } from '../runtime/emulator/build/wasm.js';
import { buildWeb } from './build/web.js';
import { root, run } from './run.js';

const WEB_LICENCES = 'dist/web/afterflash/licences';

process.chdir(root);
for (const folder of ['web', 'esm', 'cli', 'types'])
  await rm(`dist/${folder}`, { recursive: true, force: true });
const [web, modules, cli] = await Promise.all([
  buildWeb(),
  buildModules(),
  buildCli(),
  copyAssets(),
  copyRuffle(),
]);

const fontPackages = Object.keys(FONT_FILES).map((name) => `node_modules/${name}`);
const browserCode = bundledPackages([...web, ...modules]);
await writeLicences([...browserCode, ...fontPackages], WEB_LICENCES, browserCode);
await writeLicences(bundledPackages(cli), 'dist/cli/licences');
await cp('LICENSE', `${WEB_LICENCES}/afterflash.txt`);
await cp('THIRD-PARTY-NOTICES.md', `${WEB_LICENCES}/THIRD-PARTY-NOTICES.md`);

if (!process.argv.includes('--quick')) {
  await precompress('dist/web');
  run('npx', ['tsc', '--project', 'tsconfig.types.json']);
}
