import { existsSync } from 'node:fs';
import { findChromium, findOnPath } from './browsers.js';
import { installAndBuild, run } from './run.js';

/** Debian's packages, by the command that each provides. */
const PROGRAMS = {
  chromium: 'chromium',
  'chromium-headless-shell': 'chromium-headless-shell',
  'firefox-esr': 'firefox-esr',
  ffmpeg: 'ffmpeg',
  WebKitWebDriver: 'webkit2gtk-driver',
  Xvfb: 'xvfb',
};

/** Device text is tested in these. */
const FONTS = ['fonts-liberation', 'fonts-noto-cjk'];

/** Outside CI, the tests in Firefox and WebKit are skipped without them. Only root on Debian gets them installed. */
function installPrograms() {
  if (process.getuid?.() === 0 && findOnPath(['apt-get'])) {
    const missing = [
      ...Object.entries(PROGRAMS).flatMap(([command, name]) => (findOnPath([command]) ? [] : name)),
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
