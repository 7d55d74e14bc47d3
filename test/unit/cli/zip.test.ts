import { existsSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { readTree } from '../../support/read-tree.js';
import { movie } from './support/movies.js';
import { brief, OUR_TAG, test } from './support/workspace-test.js';

const text = (content) => new TextEncoder().encode(content);
const replaceBytes = (zip, from, to) =>
  Buffer.from(Buffer.from(zip).toString('latin1').replaceAll(from, to), 'latin1');

/** Changes the size that the zip's directory declares for an entry. */
function declareSize(zip, name, size) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf(name) - 22);
  return bytes;
}

test('migrates a zip from Windows, with its backslashes and code page', async ({ workspace }) => {
  const zip = zipSync({
    'Site\\index.htm': text('<embed src="caf%E9.swf">'),
    'Site\\caf#.swf': movie(),
    '__MACOSX/._a': text(''),
  });
  workspace.write('.', { 'old.zip': replaceBytes(zip, 'caf#', 'caf\x82') });
  expect((await workspace.run('migrate', 'old.zip', 'out')).code).toBe(0);
  expect(workspace.read('out/Site/index.htm')).toMatch(OUR_TAG);
  expect(workspace.report().entries.map(({ path, page }) => [path, page])).toEqual([
    ['Site/café.swf', 'Site/index.htm'],
    ['Site/index.htm', 'Site/index.htm'],
  ]);
  expect(existsSync(workspace.path('out/__MACOSX'))).toBe(false);

  await workspace.run('migrate', 'old.zip', 'russian', '--name-encoding', 'cp866');
  expect(existsSync(workspace.path('russian/Site/cafВ.swf'))).toBe(true);
});

test('no entry leads out of the folder, and a bad one does not stop the rest', async ({ workspace }) => {
  let zip = zipSync({
    '../up.txt': text('a'),
    'a\\..\\..\\back.txt': text('a'),
    '/../absolute.txt': text('a'),
    'C:drive.txt': text('a'),
    link: [text('..'), { os: 3, attrs: 0o120777 << 16 }],
    both: text('a'),
    'both/good.txt': text('good'),
    'bomb.flv': new Uint8Array(1000),
    'liar.flv': new Uint8Array(1_000_000),
    'rotten.txt': [text('fresh data'), { level: 0 }],
  });
  zip = declareSize(
    declareSize(replaceBytes(zip, 'fresh data', 'stale data'), 'bomb.flv', 2 ** 31),
    'liar.flv',
    10,
  );
  workspace.write('.', { 'old.zip': zip });
  expect((await workspace.run('migrate', 'old.zip', 'out')).code).toBe(0);
  expect(
    Object.keys(readTree(workspace.path())).filter((path) => !path.startsWith('out/afterflash')),
  ).toEqual(['old.zip', 'out/.nojekyll', 'out/both/good.txt']);
  const report = workspace.report();
  expect(brief(report).filter((line) => line.endsWith('skipped-file'))).toHaveLength(7);
  expect(brief(report).filter((line) => line.includes('error'))).toEqual([
    'liar.flv error unreadable-file',
    'rotten.txt error unreadable-file',
  ]);
  expect(report.problems.find(({ file }) => file === 'bomb.flv').message).toContain('limit of 100 times');
});

test('large and empty entries arrive whole, and a large one may not lie either', async ({ workspace }) => {
  const large = Buffer.alloc(3_000_000, 'video');
  const zip = zipSync({ 'large.flv': large, 'liar.flv': large, 'empty.txt': text('') });
  workspace.write('.', { 'old.zip': declareSize(zip, 'liar.flv', 2_000_000) });
  await workspace.run('migrate', 'old.zip', 'out');
  expect([workspace.read('out/large.flv', null).equals(large), workspace.read('out/empty.txt')]).toEqual([
    true,
    '',
  ]);
  expect(brief(workspace.report())).toEqual(['liar.flv error unreadable-file']);
});

test('a zip whose entries add up to a bomb is refused before anything is written', async ({ workspace }) => {
  const names = Array.from({ length: 10 }, (_, index) => `part-${index}.flv`);
  let zip = zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array(10)])));
  for (const name of names) zip = declareSize(zip, name, 30_000_000);
  workspace.write('.', { 'old.zip': zip });
  expect(await workspace.run('migrate', 'old.zip', 'out')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('limit'),
  });
  expect(existsSync(workspace.path('out'))).toBe(false);
});
