import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readTree } from '../../support/read-tree.js';
import { COMMAND } from './support/command.js';
import {
  abc,
  action,
  bannerXml,
  constantPool,
  doAction,
  movie,
  presentorMovie,
  tag,
  u16,
} from './support/movies.js';
import { brief, OUR_TAG, test } from './support/workspace-test.js';

const SITE = {
  'index.htm': '<html><head></head><body><embed src="Shown.swf"><img src="IMG\\a.png"></body></html>',
  'shown.swf': movie(),
  'img/a.png': 'picture',
  'ads/lone.swf': movie({ signature: 'CWS', width: 468, height: 60 }),
  'ads/show.xml': bannerXml(['image', '../img/a.png']),
};
const pagesOf = (tree) =>
  Object.entries(tree).filter(([path]) => /\.html?$/.test(path) && !path.startsWith('afterflash'));

test('copies the archive, adds our script and gives lone movies and banners a page', async ({
  workspace,
}) => {
  workspace.write('site', { ...SITE, 'bad.swf': '<html>Not found', '.git/config': 'private' });
  const before = readTree(workspace.path('site'));
  const { code, stdout, stderr } = await workspace.run('migrate', 'site', 'out');
  expect(code).toBe(0);
  expect(stdout).toContain('Migrated 1 page, 3 movies and 1 banner: 1 error, 0 warnings.');
  expect(stdout).toMatch(
    /A first visit to 2 pages waits for the emulator: 4\.\d MB.*\n {2}--light may play 2 pages.*\n {2}--posters /,
  );
  expect(stderr).toMatch(/^([\w ]+ \d+\/\d+\n)+$/);
  expect(readTree(workspace.path('site'))).toEqual(before);

  const out = readTree(workspace.path('out'));
  expect(Object.keys(out).filter((path) => !path.startsWith('afterflash'))).toEqual(
    [
      ...Object.keys(SITE),
      'bad.swf',
      'ads/lone.swf.html',
      'ads/show.xml.html',
      'index.html',
      '.nojekyll',
    ].sort(),
  );
  expect(out['index.htm'].toString()).toMatch(OUR_TAG);
  expect(out['index.htm'].toString().replace(OUR_TAG, '')).toBe(SITE['index.htm']);
  expect(out['ads/lone.swf']).toEqual(SITE['ads/lone.swf']);
  expect(out['ads/lone.swf.html'].toString()).toMatch(/data="lone.swf"\s+width="468"\s+height="60"/);
  expect(out['ads/show.xml.html'].toString()).toMatch(/<presentor-banner\s+src="show.xml"/);
  expect(brief(workspace.report())).toEqual([
    '.git info held-back',
    'bad.swf error broken-movie',
    'index.htm:1 info wrong-case',
    'index.htm:1 info wrong-case',
  ]);
  expect(out['afterflash-report.json'].toString()).not.toContain(workspace.path());
});

test('a frame that shows a bare movie is pointed at the movie’s page', async ({ workspace }) => {
  workspace.write('site', {
    'a.html': '<iframe src="ad.swf"></iframe>',
    'b.html': '<embed src="ad.swf">',
    'ad.swf': movie(),
  });
  await workspace.run('migrate', 'site', 'out');
  expect(workspace.read('out/a.html')).toContain('[["ad.swf","ad.swf.html"]]');
  expect(workspace.read('out/ad.swf.html')).toContain('data="ad.swf"');
});

test('--click-url uses the spellings that each movie reads', async ({ workspace }) => {
  const buttonActions = [u16(0), [8, 0], action(0x96, [0], '_root.clickTag'), [0x1c, 0]];
  workspace.write('site', {
    'button.swf': movie({ tags: [tag(34, u16(1), [0], u16(3), [0], ...buttonActions)] }),
    'pool.swf': movie({
      signature: 'CWS',
      tags: [doAction(constantPool('clickTAG1', 'clickTAG2', 'No clickTAG given'))],
    }),
    'new.swf': movie({ signature: 'ZWS', avm: 2, tags: [abc('parameters', 'clicktag')] }),
    'none.swf': movie(),
  });
  const url = 'https://shop.example/?a=1&b="2"+3';
  await workspace.run('migrate', 'site', 'out', '--click-url', url);
  const variables = (name) => {
    const value = /name="flashvars" value="([^"]*)"/.exec(workspace.read(`out/${name}.swf.html`))?.[1] ?? '';
    return Object.fromEntries(new URLSearchParams(value.replaceAll('&amp;', '&')));
  };
  expect(['button', 'pool', 'new', 'none'].map(variables)).toEqual([
    { clickTag: url },
    { clickTAG1: url, clickTAG2: url },
    { clicktag: url },
    {},
  ]);
});

test('a Presentor XML that a page plays gets no page, and a page of that name is never replaced', async ({
  workspace,
}) => {
  workspace.write('site', {
    'index.htm': '<embed src="presentor.swf">',
    'presentor.swf': presentorMovie(),
    'contents.xml': bannerXml(['image', 'a.png']),
    'a.swf': movie(),
    'a.swf.html': 'notes',
  });
  await workspace.run('migrate', 'site', 'out');
  expect(existsSync(workspace.path('out/contents.xml.html'))).toBe(false);
  expect(workspace.read('out/a.swf.html')).toBe('notes');
  expect(brief(workspace.report())).toContain('a.swf warning name-taken');
});

test('migrating again, or migrating the result, changes no page and keeps the maps', async ({
  workspace,
}) => {
  workspace.write('site', { ...SITE, 'afterflash/notes.txt': 'the owner’s' });
  await workspace.run('migrate', 'site', 'out', '--map', 'http://old.example/=ads');
  const first = readTree(workspace.path('out'));
  expect((await workspace.run('migrate', 'site', 'out', '--map', 'http://old.example/=ads')).code).toBe(0);
  expect(readTree(workspace.path('out'))).toSatisfy((tree) =>
    Object.entries(tree).every(([path, bytes]) => bytes.equals(first[path])),
  );

  await workspace.run('migrate', 'out', 'again');
  const again = readTree(workspace.path('again'));
  expect(pagesOf(again)).toEqual(pagesOf(first));
  expect(Object.keys(again)).toEqual(Object.keys(first));
  expect(again['afterflash/archive/index.json']).toEqual(first['afterflash/archive/index.json']);
  expect((await workspace.run('check', 'out')).code).toBe(0);
});

test('refuses an out that is the source, lies in it or holds other files', async ({ workspace }) => {
  workspace.write('site', SITE);
  workspace.write('busy', { 'thesis.doc': 'years of work' });
  workspace.write('outside', {});
  symlinkSync(workspace.path('site'), workspace.path('alias'));
  await workspace.run('migrate', 'site', 'linked');
  symlinkSync(workspace.path('outside'), workspace.path('linked/afterflash/verified'));

  const before = Object.keys(readTree(workspace.path()));
  for (const out of [
    'site',
    'site/',
    'site/new/deep',
    'alias/new',
    'out/../site',
    '.',
    'busy',
    'busy/thesis.doc',
    'busy/thesis.doc/a',
    'linked',
  ])
    expect([out, (await workspace.run('migrate', 'site', out)).code]).toEqual([out, 2]);
  expect((await workspace.run('migrate', 'site', 'outside/out', '--map', 'old.example=outside')).code).toBe(
    2,
  );
  expect(Object.keys(readTree(workspace.path()))).toEqual(before);
  expect((await workspace.run('migrate', 'site', 'site-2')).code).toBe(0);
});

test.for(['SIGINT', 'SIGKILL'])(
  'after %s no file is half written, and running again finishes',
  async (signal, { workspace }) => {
    const large = Buffer.alloc(9_000_000, 'video');
    const files = Object.fromEntries(
      Array.from({ length: 12 }, (_, index) => [`videos/${index}.mp4`, large]),
    );
    workspace.write('site', files);
    const { child, ended } = workspace.start(['migrate', 'site', 'out']);
    // Without a pause, so that the signal arrives in the middle of the copying.
    for (
      const limit = Date.now() + 50_000;
      !existsSync(workspace.path('out/videos/0.mp4')) && Date.now() < limit;
    );
    child.kill(signal);
    expect((await ended).code).toBe(signal === 'SIGINT' ? 130 : null);

    const wholeCopies = () =>
      Object.values(readTree(workspace.path('out/videos'))).map((bytes) => bytes.equals(large));
    expect(wholeCopies()).not.toContain(false);
    expect(wholeCopies().length).toBeLessThan(12);
    if (signal === 'SIGINT') expect(existsSync(workspace.path('out/.afterflash-partial'))).toBe(false);
    expect((await workspace.run('migrate', 'site', 'out')).code).toBe(0);
    expect(wholeCopies()).toEqual(Array(12).fill(true));
    expect(existsSync(workspace.path('out/.afterflash-partial'))).toBe(false);
  },
);

test('links cannot lead out of the source, and odd files do not stop the run', async ({ workspace }) => {
  workspace.write('.', { 'secret/key.txt': 'secret' });
  workspace.write('site', {
    'real/a.txt': 'a',
    [`${'n'.repeat(250)}.swf`]: movie(),
    'afterflash.js': 'not ours',
  });
  const links = {
    file: '../secret/key.txt',
    folder: '../secret',
    loop: '.',
    dangling: 'none',
    inside: 'real',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, workspace.path('site', name));
  execFileSync('mkfifo', [workspace.path('site/pipe.html')]);
  // The name of the long movie's page is too long for the disk.
  expect((await workspace.run('migrate', 'site', 'out')).code).toBe(1);
  expect(readdirSync(workspace.path('out')).filter((name) => !/^(afterflash|nnn|\.)/.test(name))).toEqual([
    'index.html',
    'inside',
    'real',
  ]);
  expect(brief(workspace.report()).map((line) => line.replace(/^n+/, 'n'))).toEqual([
    'afterflash.js error name-taken',
    ...['dangling', 'file', 'folder', 'loop'].map((name) => `${name} warning skipped-file`),
    'n.swf.html error not-written',
    'pipe.html warning skipped-file',
  ]);
  expect(workspace.read('out/afterflash-report.json')).not.toContain(workspace.path());
});

test.runIf(process.platform === 'linux')('names that are not UTF-8 are converted', async ({ workspace }) => {
  mkdirSync(workspace.path('site'));
  writeFileSync(Buffer.from(workspace.path('site/\xff.txt'), 'latin1'), 'a');
  await workspace.run('migrate', 'site', 'out', '--name-encoding', 'windows-1251');
  expect(workspace.read('out/я.txt')).toBe('a');
});

test('--map takes a folder of the source, or brings one in from outside', async ({ workspace }) => {
  workspace.write('site', {
    'index.htm':
      '<embed src="https://A.example/ads/x.swf"><embed src="http://b.example/y.swf"><img src="http://a.example/ads2/x.swf">',
    'Kept/x.swf': movie(),
  });
  workspace.write('rescued', { 'y.swf': movie() });
  await workspace.run(
    'migrate',
    'site',
    'out',
    '--map',
    'http://a.example/ads=kept/',
    '--map',
    'b.example=rescued',
  );
  const report = workspace.report();
  expect(report.entries.at(-1).embeds).toEqual(['Kept/x.swf', 'afterflash-mapped/b.example/y.swf']);
  expect(existsSync(workspace.path('out/afterflash-mapped/b.example/y.swf'))).toBe(true);
  expect(brief(report).filter((line) => line.includes('warning'))).toEqual([
    'index.htm:1 warning absolute-url',
  ]);
});

const hasScript = spawnSync('script', ['--version']).stdout?.includes('util-linux');
test.runIf(process.env.CI || hasScript)('a terminal gets a progress bar', async ({ workspace }) => {
  workspace.write('site', SITE);
  const program = ['script', '-qec', '"$NODE" "$COMMAND" migrate site out', '/dev/null'];
  const { stdout } = await workspace.start([], {
    program,
    env: { NODE: process.execPath, COMMAND, TERM: 'xterm' },
  }).ended;
  expect(stdout).toMatch(/\rWriting +█{24} 8\/8/);
});
