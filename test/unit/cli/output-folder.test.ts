import { appendFileSync, existsSync, utimesSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { respell } from '../../../cli/migrate/one-spelling.js';
import { isMigrationOf } from '../../../cli/migrate/version-1-folder.js';
import { Layout } from '../../../runtime/archive/layout.js';
import { readTree } from '../../support/read-tree.js';
import { COMMAND } from './support/command.js';
import { movie } from './support/movies.js';
import { brief, test } from './support/workspace-test.js';

const SITE = {
  'index.html': '<html><head></head><body><embed src="a.swf"></body></html>',
  'b.html': '<html><head></head><body><embed src="b.swf"></body></html>',
  'a.swf': movie(),
  'b.swf': movie(),
  'logo.png': 'first',
};

function migrateOn(workspace, disk, ...flags) {
  const program = [
    process.execPath,
    '--import',
    new URL('support/odd-disk.js', import.meta.url).href,
    COMMAND,
  ];
  return workspace.start(['migrate', 'site', 'out', ...flags], {
    program,
    env: { ODD_DISK: JSON.stringify(disk) },
  }).ended;
}
const isFinished = (workspace) => JSON.parse(workspace.read('out/afterflash/written.json')).finished;
const keptIn = (workspace) =>
  brief(workspace.report()).flatMap((line) => /^(.*) warning kept-edit$/.exec(line)?.[1] ?? []);

describe('edits in the output folder', () => {
  test('are kept and named at every run, until --overwrite', async ({ workspace }) => {
    workspace.write('site', SITE);
    workspace.write('out', { '.git/HEAD': 'ref', CNAME: 'a.example', '.DS_Store': '' });
    expect((await workspace.run('migrate', 'site', 'out')).code).toBe(0);
    const edited = workspace.read('out/index.html').replace('body', 'BODY');
    workspace.write('out', {
      'index.html': edited,
      'logo.png': 'FIRST',
      'new.png': 'mine',
      'own/a.txt': 'mine',
    });
    workspace.write('site', { 'b.html': `${SITE['b.html']}news`, 'new.png': 'theirs' });

    for (let run = 0; run < 2; run++) {
      const { code, stdout } = await workspace.run('migrate', 'site', 'out');
      expect([code, ...keptIn(workspace)]).toEqual([0, 'index.html', 'logo.png', 'new.png']);
      expect(stdout).toContain('Kept your changes to index.html, logo.png, new.png in out. Add --overwrite');
    }
    const texts = () =>
      ['index.html', 'logo.png', 'new.png', 'own/a.txt', 'CNAME'].map((path) =>
        workspace.read(`out/${path}`),
      );
    expect(texts()).toEqual([edited, 'FIRST', 'mine', 'mine', 'a.example']);
    expect(workspace.read('out/b.html')).toMatch(/news$/);

    await workspace.run('migrate', 'site', 'out', '--overwrite');
    expect(texts()).toEqual([edited.replace('BODY', 'body'), 'first', 'theirs', 'mine', 'a.example']);
    expect(keptIn(workspace)).toEqual([]);
  });

  test('are not seen in the files of a run that was killed', async ({ workspace }) => {
    workspace.write('site', SITE);
    expect((await migrateOn(workspace, { killAfter: 'out/b.html' })).code).toBe(null);
    workspace.write('site', { 'b.html': `${SITE['b.html']}news` });
    await workspace.run('migrate', 'site', 'out');
    expect(keptIn(workspace)).toEqual([]);
    expect(workspace.read('out/b.html')).toMatch(/news$/);
  });

  test.for(['where it was written', 'after a copy that renews its dates'])(
    'are told from changes of the source in a version 1 folder, %s',
    async (how, { workspace }) => {
      workspace.write('site', { ...SITE, 'c.html': '<p>Same', 'd.html': '<p>Both' });
      await workspace.run('migrate', 'site', 'out');
      const { format, files } = JSON.parse(workspace.read('out/afterflash/written.json'));
      workspace.write('out', {
        'afterflash/written.json': JSON.stringify({ format, version: 1, finished: true, files }),
      });
      const setDate = (path, seconds) =>
        utimesSync(workspace.path(path), new Date(), Date.now() / 1000 + seconds);
      if (how.includes('copy')) for (const path of files) setDate(`out/${path}`, 5);
      const old = workspace.read('out/b.html');
      for (const path of ['out/index.html', 'out/d.html', 'out/logo.png', 'site/b.html', 'site/d.html']) {
        appendFileSync(workspace.path(path), path);
        setDate(path, path.startsWith('out') ? 10 : 20);
      }

      const { code, stdout } = await workspace.run('migrate', 'site', 'out');
      expect([code, ...keptIn(workspace)]).toEqual([0, 'd.html', 'index.html', 'logo.png']);
      expect(workspace.read('out/index.html')).toMatch(/out\/index.html$/);
      expect(workspace.read('out/b.html')).toMatch(/site\/b.html$/);
      expect(readTree(workspace.path('out/.afterflash-replaced'))).toEqual({ 'b.html': Buffer.from(old) });
      expect(stdout).toContain('Updated b.html, which an earlier release wrote.');
    },
  );

  test('are not seen where an earlier release removed less from a page', () => {
    const source = Buffer.from('<head>[dead]<body>[toolbar]text');
    const edits = [
      [6, 6],
      [6, 12],
      [18, 27],
    ].map(([start, end]) => ({ start, end, latin1: '' }));
    const tag = `<script src="../afterflash.js" data-archive-url="i.json" data-posters='{}'></script>`;
    const isOurs = (page) => isMigrationOf(Buffer.from(page), source, edits);
    expect(isOurs(`<head>${tag}<body>[toolbar]text`)).toBe(true);
    expect(isOurs(`<head><meta charset="utf-8"/>${tag}<body>text`)).toBe(true);
    expect(isOurs(`<head>${tag}<body>Text`)).toBe(false);
    expect(isOurs(`<head>${tag.replace('>', ' data-renderer="canvas">')}<body>text`)).toBe(false);
  });
});

describe('a failed write', () => {
  test('exits with 1, names the file and breaks its page, and the next run finishes', async ({
    workspace,
  }) => {
    workspace.write('site', SITE);
    const refuse = { 'out/a.swf': ['EACCES'], 'out/b.swf': ['EPERM', 3] };
    const { code, stdout, stderr } = await migrateOn(workspace, { refuse });
    expect([code, isFinished(workspace)]).toEqual([1, false]);
    expect(stderr).toContain('Cannot write a.swf. EACCES');
    expect(stdout).toMatch(/^1 of 2 Flash pages/);
    expect(stdout).not.toMatch(/Migrated|Put the folder/);
    expect(brief(workspace.report())).toEqual(['a.swf error not-written']);
    expect(workspace.report().entries.find(({ path }) => path === 'index.html').status).toBe('broken');
    expect(workspace.read('out/b.swf', null)).toEqual(SITE['b.swf']);

    expect((await workspace.run('migrate', 'site', 'out')).code).toBe(0);
    expect([isFinished(workspace), ...brief(workspace.report())]).toEqual([true]);
  });

  test.skipIf(process.platform === 'win32')(
    'past a limit on file sizes is no fault of the source',
    async ({ workspace }) => {
      workspace.write('site', { ...SITE, 'b.swf': Buffer.concat([movie(), Buffer.alloc(21_000_000)]) });
      const program = ['bash', '-c', 'ulimit -f 20000; exec "$@"', 'bash', process.execPath, COMMAND];
      const { code, stderr } = await workspace.start(['migrate', 'site', 'out'], { program }).ended;
      expect([code, isFinished(workspace)]).toEqual([1, false]);
      expect(stderr).toContain('Cannot write b.swf. EFBIG');
      expect(brief(workspace.report())).toEqual(['b.swf error not-written']);
    },
  );
});

describe('the result on a host', () => {
  test('has one spelling of each name, if its disk ignores case', async ({ workspace }) => {
    const other = movie({ width: 10 });
    workspace.write('site', {
      'Index.html':
        '<embed src="Flash/a.swf"><embed src="flash/b.swf"><img src="Flash/a.png"><img src="flash/a.png">',
      'Flash/a.swf': movie(),
      'flash/b.swf': other,
      'Flash/a.png': 'upper',
      'flash/a.png': 'lower',
    });
    for (let run = 0; run < 2; run++)
      expect((await migrateOn(workspace, { ignoresCase: workspace.path('out') })).code).toBe(0);
    const { files, aliases } = JSON.parse(workspace.read('out/afterflash/archive/index.json'));
    const stored = Object.keys(readTree(workspace.path('out'))).filter(
      (path) => !/^(afterflash|\.)/.test(path),
    );
    expect(stored).toEqual(['Flash/a.png', 'Flash/a.swf', 'Flash/a~2.png', 'Flash/b.swf', 'index.html']);
    expect([files, aliases]).toEqual([stored, [['flash/a.png', '', 'Flash/a~2.png']]]);
    expect(workspace.read('out/Flash/a~2.png')).toBe('lower');
    expect(workspace.read('out/index.html')).toContain('[["flash/a.png","Flash/a~2.png"]]');
    expect(keptIn(workspace)).toEqual([]);
  });

  test('keeps the spelling of folders that are there already', () => {
    expect([...respell(['Art/Old/a', 'art/b', 'art/B', 'art/b~2'], ['ART/x'])]).toEqual([
      ['Art/Old/a', 'ART/Old/a'],
      ['art/b', 'ART/b'],
      ['art/B', 'ART/B~3'],
      ['art/b~2', 'ART/b~2'],
    ]);
  });

  test.for([
    [
      ['Default.htm', 'shop/index.htm', 'shop/a.htm', 'loose/a.htm'],
      { 'index.html': 'Default.htm', 'shop/index.html': 'index.htm' },
    ],
    [
      ['ads.example/x.html', 'www.a.example/index.html', 'www.a.example/b.html'],
      { 'index.html': 'www.a.example/index.html' },
    ],
    [['a.html', 'b.html'], {}],
  ])('leads from index.html to the home of %j', async ([pages, expected], { workspace }) => {
    workspace.write('site', Object.fromEntries(pages.map((path) => [path, '<html><p>Page'])));
    await workspace.run('migrate', 'site', 'out');
    const forwards = Object.entries(readTree(workspace.path('out')))
      .filter(([path]) => path.endsWith('index.html') && !pages.includes(path))
      .map(([path, bytes]) => [path, /<a href="([^"]*)"/.exec(bytes)[1]]);
    expect(Object.fromEntries(forwards)).toEqual(expected);
    expect(existsSync(workspace.path('out/.nojekyll'))).toBe(true);
  });

  test('finds a saved page’s files when the host shortens its address', () => {
    const savedPages = [
      ['Home.html', 'Home_files/', []],
      ['ads/index.html', 'ads/index_files/', []],
    ];
    const layout = new Layout({ maps: [], savedPages });
    expect(['Home', 'ads/', 'ads/other'].map((page) => layout.savedCopiesOf('/a.swf', page)[0])).toEqual([
      'Home_files/a.swf',
      'ads/index_files/a.swf',
      undefined,
    ]);
  });
});
