import { findChromium, findFirefox, findOnPath } from './browsers.js';
import { installAndBuild, run } from './run.js';

/** Without Firefox its tests are skipped, so it is installed only where that is easy. */
function installBrowsers() {
  if (process.getuid?.() === 0 && findOnPath(['apt-get'])) {
    const missing = [...(findChromium() ? [] : ['chromium']), ...(findFirefox() ? [] : ['firefox-esr'])];
    if (missing.length === 0) return;
    run('apt-get', ['update', '-qq']);
    run('apt-get', ['install', '-y', '-qq', ...missing], { DEBIAN_FRONTEND: 'noninteractive' });
  } else if (!findChromium()) {
    run('npx', ['playwright', 'install', 'chromium']);
  }
}

installAndBuild();
installBrowsers();
run('npm', ['run', 'lint']);
run('npm', ['run', 'typecheck']);
run('npx', ['vitest', 'run']);
run('npx', ['playwright', 'test']);
