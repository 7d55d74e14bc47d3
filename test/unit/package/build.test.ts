import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { hashInputs, isCurrent, removeStamp, writeStamp } from '../../../scripts/build/stamp.js';

test('`prepare`, which `npx afterflash` runs in the clone, leaves a current build alone', () => {
  expect(isCurrent(hashInputs(), true), 'Build before this test.').toBe(true);
  const { prepare } = JSON.parse(readFileSync('package.json', 'utf8')).scripts;
  const writtenAt = () => statSync('dist/cli/afterflash.js').mtimeMs;
  const before = writtenAt();
  const { status } = spawnSync(prepare, { shell: true, env: { ...process.env, npm_command: 'exec' } });
  expect([status, writtenAt()]).toEqual([0, before]);
}, 120_000);

test('a build is not current when it is unfinished, incomplete, too quick or of other sources', () => {
  const [clone, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'afterflash-build-'))];
  process.chdir(folder);
  onTestFinished(() => (process.chdir(clone), rmSync(folder, { recursive: true })));
  mkdirSync('cli');
  mkdirSync('dist/cli', { recursive: true });
  writeFileSync('cli/main.ts', 'one');
  writeFileSync('dist/cli/main.js', '');
  const inputs = hashInputs();

  writeStamp(inputs, true, ['dist/cli']);
  expect([isCurrent(inputs, true), isCurrent(inputs, false)]).toEqual([true, false]);
  removeStamp();
  expect(isCurrent(inputs, true)).toBe(false);
  writeStamp(inputs, false, ['dist/cli']);
  expect(isCurrent(inputs, false)).toBe(true);
  writeFileSync('cli/main.ts', 'two');
  expect(isCurrent(hashInputs(), false)).toBe(false);
  rmSync('dist/cli/main.js');
  expect(isCurrent(inputs, false)).toBe(false);
});
