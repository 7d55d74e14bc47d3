import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './server.js';

/** The environment without what `npm test` adds, which would point npm back at the repository. */
export const withoutNpmSettings = Object.fromEntries(
  Object.entries(process.env).map(([name, value]) => [name, /^npm_/i.test(name) ? undefined : value]),
);

/** Packs the last build inside a folder, and returns the tarball's path. */
export function packInto(folder) {
  // npm 10 runs `prepare` even with --ignore-scripts, and that would rebuild dist/ under the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of manifest.files)
    cpSync(join(root, name), join(folder, 'package', name), { recursive: true });
  const unprepared = { ...manifest, scripts: { ...scripts, prepare: undefined } };
  writeFileSync(join(folder, 'package/package.json'), JSON.stringify(unprepared));
  const options = { cwd: folder, env: withoutNpmSettings, encoding: 'utf8' };
  return join(folder, execFileSync('npm', ['pack', './package', '--silent'], options).trim());
}
