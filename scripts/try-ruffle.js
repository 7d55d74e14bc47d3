// Tries another version of Ruffle's npm package, and lists the extensions that need work for it. It changes nothing
// in the project. Usage: node scripts/try-ruffle.js <version>
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { picture } from '../test/support/pixels.js';
import { startSite } from '../test/support/server.js';
import { CHROMIUM_ARGUMENTS, findChromium } from './browsers.js';
import { root } from './run.js';

const ENTRY = `import './swfobject-shim/classic.ts';
  import { EXTENSIONS } from './runtime/emulator/extensions/list.ts';
  window.extensions = EXTENSIONS.map(({ name, needs }) => ({ name, needs }));
  window.diagnostics = [];
  Afterflash.on('diagnostic', (diagnostic) => diagnostics.push(diagnostic));`;

const PAGE = `<!doctype html><meta charset="utf-8"><script src="/trial.js"></script><body style="margin: 0">
  <embed id="probe" src="/movies/probe/probe.swf" width="200" height="100">`;

/** @type {(version: string, folder: string) => string} */
function unpack(version, folder) {
  const file = execSync(`npm pack --silent @ruffle-rs/ruffle@${version}`, { cwd: folder, encoding: 'utf8' });
  execSync(`tar -xzf ${file.trim()}`, { cwd: folder });
  return join(folder, 'package');
}

/**
 * Plays the tests' probe movie, which draws a red square, and calls it.
 * @param {string} folder
 */
async function play(folder) {
  const site = await startSite();
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_ARGUMENTS });
  try {
    site.mount('/', folder);
    site.add({ 'index.html': PAGE });
    const page = await browser.newPage();
    await page.goto(site.url('/index.html'));
    await page.waitForFunction(
      `probe.frames?.() > 5 || diagnostics.some(({ severity }) => severity === 'error')`,
    );
    const answers = Boolean(await page.evaluate('probe.frames?.() > 5'));
    const draws = (await picture(page)).find('#ff0000').count >= 49 * 49;
    /** @type {{ extensions: { name: string, needs: string[] }[], diagnostics: import('../bridge/events.js').Diagnostic[] }} */
    const { extensions, diagnostics } = await page.evaluate('({ extensions, diagnostics })');
    return { answers, draws, extensions, diagnostics };
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
}

const [version = ''] = process.argv.slice(2);
if (!/^\w[\w.-]*$/.test(version)) {
  console.error('Usage: node scripts/try-ruffle.js <version of @ruffle-rs/ruffle>');
  process.exit(2);
}

process.chdir(root);
const folder = mkdtempSync(join(tmpdir(), 'afterflash-ruffle-'));
try {
  process.env.AFTERFLASH_RUFFLE = unpack(version, folder);
  // These read the package as they load.
  const { CORE_SHA256 } = await import('../runtime/emulator/build/package.js');
  const { copyRuffle, MISSING_FUNCTIONS } = await import('../runtime/emulator/build/wasm.js');
  const { browserOptions } = await import('./build/options.js');
  await copyRuffle(join(folder, 'afterflash'));
  await build({
    ...browserOptions,
    ignoreAnnotations: true,
    stdin: { contents: ENTRY, resolveDir: root },
    outfile: join(folder, 'trial.js'),
  });
  const { answers, draws, extensions, diagnostics } = await play(folder);

  console.log(`Ruffle ${version}, core ${CORE_SHA256}\n`);
  const unexplained = new Set(diagnostics.filter(({ severity }) => severity !== 'info'));
  for (const { name, needs } of extensions) {
    const off = diagnostics.find(({ message }) => message.includes(`the extension ${name}.`));
    const missing = needs.flatMap((need) => MISSING_FUNCTIONS[need] ?? []);
    if (off && needs.length > 0) unexplained.delete(off);
    const toCheck = needs.length > 0 ? `off until checked: ${needs.join(', ')}` : 'needs work';
    console.log(name.padEnd(20) + (missing.length > 0 ? 'needs work:' : off ? toCheck : 'on'));
    for (const reason of missing) console.log(`    ${reason}`);
  }
  for (const { code, message } of unexplained) console.log(`\n${code}: ${message}`);
  console.log(`\nA movie draws: ${draws ? 'yes' : 'no'}. It answers a call: ${answers ? 'yes' : 'no'}.`);
  if (!draws || !answers) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
