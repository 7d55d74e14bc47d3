import { cp, readdir } from 'node:fs/promises';
import { basename } from 'node:path';
import { FONT_FILES } from './fonts.js';

const HELPER_MOVIES = 'runtime/emulator/helper-swfs';

export async function copyAssets() {
  await cp('runtime/emulator/timer-worker.js', 'dist/web/afterflash/timer-worker.js');
  await cp('runtime/emulator/extensions/video/decoder-worker.js', 'dist/web/afterflash/decoder-worker.js');
  for (const file of await readdir(HELPER_MOVIES, { recursive: true })) {
    if (file.endsWith('.swf'))
      await cp(`${HELPER_MOVIES}/${file}`, `dist/web/afterflash/movies/${basename(file)}`);
  }
  for (const [name, files] of Object.entries(FONT_FILES)) {
    for (const file of files)
      await cp(`node_modules/${name}/files/${file}`, `dist/web/afterflash/fonts/${file}`);
  }
}
