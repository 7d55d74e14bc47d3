import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/build.json';
const INPUTS = [
  ...['bridge', 'cli', 'runtime', 'scripts', 'swfobject-shim'],
  ...['package.json', 'package-lock.json', 'tsconfig.json', 'tsconfig.types.json'],
  ...['LICENSE', 'THIRD-PARTY-NOTICES.md'],
];

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** By content, since a checkout or a copy changes the files' dates. */
export function hashInputs() {
  const hash = createHash('sha256');
  for (const path of INPUTS.flatMap(filesIn)) {
    const bytes = readFileSync(path);
    hash.update(`${path} ${bytes.length}\n`).update(bytes);
  }
  return hash.digest('hex');
}

/**
 * Whether dist/ holds a finished build of these inputs.
 * @param {string} inputs
 * @param {boolean} quickWillDo
 */
export function isCurrent(inputs, quickWillDo) {
  if (!existsSync(STAMP)) return false;
  const stamp = JSON.parse(readFileSync(STAMP, 'utf8'));
  return stamp.inputs === inputs && (quickWillDo || !stamp.quick) && stamp.files.every(existsSync);
}

export function removeStamp() {
  rmSync(STAMP, { force: true });
}

/**
 * @param {string} inputs
 * @param {boolean} quick
 * @param {string[]} folders What the build wrote.
 */
export function writeStamp(inputs, quick, folders) {
  writeFileSync(STAMP, JSON.stringify({ inputs, quick, files: folders.flatMap(filesIn) }));
}
