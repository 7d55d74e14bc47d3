import { existsSync } from 'node:fs';
import { findChromium, findOnPath } from './browsers.js';
import { installAndBuild, run } from './run.js';

/** Debian's packages that provide a command of their own name. */
const PROGRAMS = ['chromium', 'chromium-headless-shell', 'firefox-esr', 'ffmpeg'];

/** Device text is tested in these. */
const FONTS = ['fonts-liberation', 'fonts-noto-cjk'];

/** Without Firefox or ffmpeg their tests are skipped, so they are installed only where that is easy. */
function installPrograms() {
  if (process.getuid?.() === 0 && findOnPath(['apt-get'])) {
    const missing = [
      ...PROGRAMS.filter((command) => !findOnPath([command])),
      ...FONTS.filter((name) => !existsSync(`/var/lib/dpkg/info/${name}.list`)),
    ];
    if (missing.length === 0) return;
    run('apt-get', ['update', '-qq']);
    run('apt-get', ['install', '-y', '-qq', ...missing], { DEBIAN_FRONTEND: 'noninteractive' });
  } else if (!findChromium()) {
    run('npx', ['playwright', 'install', 'chromium']);
  }
}

installAndBuild();
installPrograms();
run('npm', ['run', 'lint']);
run('npm', ['run', 'typecheck']);
run('npx', ['vitest', 'run']);
run('npx', ['playwright', 'test']);
