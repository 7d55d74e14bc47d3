// test/fixtures/cli/version-1 is a migrated archive without its web files, and with its index cut into two parts.
// Users keep such archives for years: change the code to pass these tests, never the fixture.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { galleryHtml } from '../../../cli/report/gallery.js';
import { locate, locateVideo } from '../../../runtime/archive/locate.js';
import { settings } from '../../../runtime/settings.js';
import { root, startSite } from '../../support/server.js';
import { brief, OUR_TAG, test } from '../cli/support/workspace-test.js';

const FIXTURE = join(root, 'test/fixtures/cli/version-1');
const stored = (path) => readFileSync(join(FIXTURE, path), 'latin1');

test('pages still find files through its index', async ({ onTestFinished }) => {
  const site = await startSite();
  onTestFinished(() => site.close());
  const base = site.url('/fixtures/cli/version-1/');
  vi.stubGlobal('document', { URL: base, baseURI: base });
  vi.stubGlobal('location', new URL(base));
  settings().archiveUrl = /data-archive-url="([^"]+)"/.exec(stored('index.html'))[1];
  const found = [
    await locate('IMG\\Logo.png'),
    await locate('http://old.example/lone.swf'),
    await locateVideo('clip.flv'),
  ];
  expect(found).toEqual(['img/logo.png', 'ads/Lone.swf', 'clip.mp4'].map((path) => base + path));
});

test('it migrates again with its pages, maps and videos as they were', async ({ workspace }) => {
  expect((await workspace.run('migrate', FIXTURE, 'out')).code).toBe(0);
  for (const page of ['index.html', 'ads/Lone.swf.html'])
    expect(workspace.read(`out/${page}`, 'latin1')).toBe(stored(page));
  expect(JSON.parse(workspace.read('out/afterflash/archive/index.json'))).toMatchObject({
    maps: [['old.example', 'ads']],
    videos: [['clip.flv', 'clip.mp4']],
  });
});

test('it is still ours to write to, and a new report has all that its report had', async ({ workspace }) => {
  const sources = ['ads/Lone.swf', 'img/logo.png', 'clip.flv'].map((path) => [
    path,
    readFileSync(join(FIXTURE, path)),
  ]);
  workspace.write('old-site', {
    ...Object.fromEntries(sources),
    'index.html': stored('index.html').replace(OUR_TAG, ''),
  });
  cpSync(FIXTURE, workspace.path('out'), { recursive: true });
  expect((await workspace.run('migrate', 'old-site', 'out')).code).toBe(0);

  const old = JSON.parse(stored('afterflash-report.json'));
  const { format, source, summary, entries } = old;
  expect(workspace.report()).toMatchObject({ format, source, summary, entries });
  expect(brief(workspace.report())).toEqual(brief(old));
  expect([...galleryHtml(old, { heading: source, toRoot: '' })].join('')).toContain(
    'href="ads/Lone.swf.html"',
  );
});
