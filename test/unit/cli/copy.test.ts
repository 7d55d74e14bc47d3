import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../support/server.js';
import { readTree } from './support/command.js';
import { test } from './support/workspace-test.js';

test('copies the web files, and keeps the old swfobject.js once', async ({ workspace }) => {
  workspace.write('site', { 'swfobject.js': 'old', 'index.html': 'page' });
  for (let run = 0; run < 2; run++) expect((await workspace.run('copy', 'site')).code).toBe(0);
  const expected = {
    ...readTree(join(root, 'dist/web')),
    'index.html': Buffer.from('page'),
    'swfobject.js.original': Buffer.from('old'),
  };
  const copied = readTree(workspace.path('site'));
  expect(Object.keys(copied)).toEqual(Object.keys(expected).sort());
  expect(Object.keys(copied).filter((path) => !copied[path].equals(expected[path]))).toEqual([]);
  expect(JSON.parse((await workspace.run('check', 'site', '--json')).stdout).entries).toEqual([]);
});

test('refuses a file, and a link that leads elsewhere', async ({ workspace }) => {
  workspace.write('site', { 'a.txt': '' });
  workspace.write('elsewhere', {});
  symlinkSync('../elsewhere', workspace.path('site/afterflash'));
  for (const folder of ['site', 'site/a.txt']) expect((await workspace.run('copy', folder)).code).toBe(2);
  expect(Object.keys(readTree(workspace.path()))).toEqual(['site/a.txt']);
});
