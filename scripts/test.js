import { findChromium, findOnPath } from './browsers.js';
import { installAndBuild, run } from './run.js';

/** Debian's packages, by the command that each provides. */
const PACKAGES = ['chromium', 'chromium-headless-shell', 'firefox-esr', 'ffmpeg'];

/** Without Firefox or ffmpeg their tests are skipped, so they are installed only where that is easy. */
function installPrograms() {
  if (process.getuid?.() === 0 && findOnPath(['apt-get'])) {
    const missing = PACKAGES.filter((command) => !findOnPath([command]));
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
