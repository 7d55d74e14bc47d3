import { findChromium, findOnPath } from './chromium.js';
import { installAndBuild, run } from './run.js';

function installChromium() {
  if (findChromium()) return;
  if (process.getuid?.() === 0 && findOnPath(['apt-get'])) {
    run('apt-get', ['update', '-qq']);
    run('apt-get', ['install', '-y', '-qq', 'chromium'], { DEBIAN_FRONTEND: 'noninteractive' });
  } else {
    run('npx', ['playwright', 'install', 'chromium']);
  }
}

installAndBuild();
installChromium();
run('npm', ['run', 'lint']);
run('npm', ['run', 'typecheck']);
run('npx', ['vitest', 'run']);
run('npx', ['playwright', 'test']);
