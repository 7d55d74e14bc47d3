import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the benchmark loads all of its parts in plain Node, and lists them', () => {
  const { stderr } = spawnSync(process.execPath, ['bench/run.js', '--no-build', 'unknown'], {
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/There is no part named unknown\. The parts are real, banner, .*export/);
}, 60_000);
