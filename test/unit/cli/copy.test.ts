import { chmodSync, existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { root } from '../../support/server.js';
import { readTree } from '../../support/read-tree.js';
import { bannerXml, movie } from './support/movies.js';
import { test } from './support/workspace-test.js';

test('copies the web files', async ({ workspace }) => {
  workspace.write('site', { 'index.html': 'page' });
  for (let run = 0; run < 2; run++)
    expect((await workspace.run('copy', 'site', '--source-maps', '--all-fonts')).code).toBe(0);
  const expected = { ...readTree(join(root, 'dist/web')), 'index.html': Buffer.from('page') };
  const copied = readTree(workspace.path('site'));
  expect(Object.keys(copied)).toEqual(Object.keys(expected).sort());
  expect(Object.keys(copied).filter((path) => !copied[path].equals(expected[path]))).toEqual([]);
  expect(JSON.parse((await workspace.run('check', 'site', '--json')).stdout).entries).toEqual([]);
});

test('leaves out source maps, and the fonts of alphabets that no banner uses', async ({ workspace }) => {
  workspace.write('site', { 'a.xml': bannerXml(['image', 'Привет.png']) });
  await workspace.run('copy', 'site');
  const paths = Object.keys(readTree(workspace.path('site/afterflash')));
  expect(paths.filter((path) => /\.map$|greek/.test(path))).toEqual([]);
  expect(paths).toEqual(
    expect.arrayContaining(['cyrillic', 'latin'].map((it) => `fonts/arimo-${it}-400-normal.woff2`)),
  );
});

const MARK = '\n/*! The script that was here before Afterflash follows. */\n';
const ourScript = () => readFileSync(join(root, 'dist/web/afterflash.js'), 'utf8');

test('keeps the code and the mode of a swfobject.js at the root, and what is added later', async ({
  workspace,
}) => {
  workspace.write('site', { 'swfobject.js': 'function own() {}', 'swfobject.js.gz': gzipSync('old') });
  chmodSync(workspace.path('site/swfobject.js'), 0o750);
  await workspace.run('copy', 'site');
  workspace.write('site', {
    'swfobject.js': `before("é");\n${workspace.read('site/swfobject.js')}\nafter();`,
    'afterflash.js': `${workspace.read('site/afterflash.js')}configure();`,
  });
  await workspace.run('copy', 'site');
  const expected = `${ourScript()}${MARK}before("é");\nfunction own() {}\nafter();`;
  expect(workspace.read('site/swfobject.js')).toBe(expected);
  expect(gunzipSync(workspace.read('site/swfobject.js.gz', null)).toString()).toBe(expected);
  expect(workspace.read('site/afterflash.js')).toBe(`${ourScript()}${MARK}configure();`);
  expect(workspace.read('site/swfobject.js.original')).toBe('function own() {}');
  for (const path of process.platform === 'win32' ? [] : ['swfobject.js', 'swfobject.js.original'])
    expect(statSync(workspace.path('site', path)).mode & 0o777).toBe(0o750);
});

test('brings back the code that an earlier release dropped from swfobject.js', async ({ workspace }) => {
  const released = `\uFEFF/*! Afterflash, MIT licence. Notices: afterflash/licences/ */
(afterflashFolder=>{released()
})(new webkitURL("afterflash/",document.currentScript&&document.currentScript.src||document.baseURI).href);
`;
  workspace.write('site', { 'swfobject.js': `${released}added();`, 'swfobject.js.original': 'own();' });
  for (let run = 0; run < 2; run++) await workspace.run('copy', 'site');
  expect(workspace.read('site/swfobject.js')).toBe(`${ourScript()}${MARK}own();\nadded();`);
});

test('refuses a file, and a link that leads elsewhere', async ({ workspace }) => {
  workspace.write('site', { 'a.txt': '' });
  workspace.write('elsewhere', {});
  symlinkSync('../elsewhere', workspace.path('site/afterflash'));
  for (const folder of ['site', 'site/a.txt']) expect((await workspace.run('copy', folder)).code).toBe(2);
  expect(Object.keys(readTree(workspace.path()))).toEqual(['site/a.txt']);
});

test('upgrades embed scripts where they are, and names the Flash pages that it does not reach', async ({
  workspace,
}) => {
  const scripts = [
    'js/swfobject/swfobject.js',
    'Scripts/swfobject_modified.js',
    'theme/AC_RunActiveContent.js',
  ];
  workspace.write('site', {
    ...Object.fromEntries(scripts.map((path) => [path, `var old = "${path}";`])),
    'node_modules/swfobject/swfobject.js': 'theirs',
    'a.swf': movie(),
    'index.html': '<script src="js/swfobject/swfobject.js"></script><embed src="a.swf">',
    'about.html': '<script src="/Scripts/swfobject_modified.js"></script><embed src="a.swf">',
    'old/plain.html': '<embed src="../a.swf">',
    'text.html': '<p>No Flash',
  });
  const { stdout } = await workspace.run('copy', 'site');
  expect(stdout).toContain('Afterflash now reaches 2 of 3 Flash pages.');
  expect(stdout).toContain('  old/plain.html  <script src="../afterflash.js"></script>');
  const once = scripts.map((path) => workspace.read(`site/${path}`));
  await workspace.run('copy', 'site');
  for (const [index, path] of scripts.entries()) {
    expect(workspace.read(`site/${path}.original`)).toBe(`var old = "${path}";`);
    expect(once[index]).toMatch(/^.\/\*! Afterflash[^]*"(\.\.\/)+afterflash\/"[^]*\nvar old = "[^"]+";$/);
    expect(workspace.read(`site/${path}`)).toBe(once[index]);
    expect(existsSync(workspace.path(`site/${path}.original-2`))).toBe(false);
  }
  expect(workspace.read('site/node_modules/swfobject/swfobject.js')).toBe('theirs');
});
