// Writes dist/. With --quick it leaves out type declarations and most precompressed files.
// With --if-changed it leaves a current build alone, since other commands may be running from it.
import { rm } from 'node:fs/promises';
import { copyAssets } from './build/assets.js';
import { FONT_FILES } from './build/fonts.js';
import { bundledPackages, writeLicences } from './build/licences.js';
import { buildCli, buildModules } from './build/modules.js';
import { precompress } from './build/precompress.js';
import { copyRuffle } from '../runtime/emulator/build/wasm.js';
import { hashInputs, isCurrent, removeStamp, writeStamp } from './build/stamp.js';
import { buildWeb } from './build/web.js';
import { root, run } from './run.js';

const WEB_LICENCES = 'dist/web/afterflash/licences';
const FOLDERS = ['dist/web', 'dist/esm', 'dist/cli', 'dist/types'];

process.chdir(root);
const quick = process.argv.includes('--quick');
const inputs = hashInputs();
// `npx afterflash` in the clone runs `prepare` each time, and needs no more than a quick build.
const quickWillDo = quick || process.env.npm_command === 'exec';
if (process.argv.includes('--if-changed') && isCurrent(inputs, quickWillDo)) process.exit(0);

removeStamp();
for (const folder of FOLDERS) await rm(folder, { recursive: true, force: true });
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

const compressed = precompress('dist/web', quick);
if (!quick) run('npx', ['tsc', '--project', 'tsconfig.types.json']);
await compressed;
writeStamp(inputs, quick, FOLDERS);
