import { expect, test } from 'vitest';
import { archiveOf } from '../../../cli/archive/archive.js';
import { catalogueCsv } from '../../../cli/catalogue/catalogue.js';
import { exhibitsOf } from '../../../cli/portfolio/exhibits.js';
import { planPortfolio } from '../../../cli/portfolio/portfolio.js';

const entry = (path, more = {}) => {
  const [, width = 300, height = 250] = /(\d+)x(\d+)/.exec(path)?.map(Number) ?? [];
  const page = `${path}.html`;
  return {
    kind: 'movie',
    path,
    bytes: 9,
    playback: 'emulated',
    status: 'works',
    page,
    width,
    height,
    ...more,
  };
};

test('the sizes of a campaign go together, and what a client should not see is left out', () => {
  const exhibits = exhibitsOf([
    ...['Spring_728x90_40k.swf', 'autumn10.swf', 'autumn9.swf', 'spring-300x600.swf'].map((it) => entry(it)),
    ...['shop/728x90/banner.swf', 'shop/120x600/ad.swf', 'shop_120x600/main.swf'].map((it) => entry(it)),
    entry('copy.swf', { duplicateOf: 'autumn9.swf' }),
    entry('sent/spring-300x600.swf', { duplicateOf: 'spring-300x600.swf' }),
    entry('broken.swf', { status: 'broken' }),
    entry('expressInstall.swf', { role: 'express-install' }),
    entry('presentor.swf', { playback: 'native' }),
    entry('index.html', { kind: 'page' }),
  ]);
  expect(exhibits.map((it) => [it.folder, it.campaign, it.width, it.variant])).toEqual([
    ['', 'spring', 300, undefined],
    ['', 'spring', 728, undefined],
    ['', 'autumn9', 300, undefined],
    ['', 'autumn10', 300, undefined],
    ['shop', '', 120, 'version 1'],
    ['shop', '', 120, 'version 2'],
    ['shop', '', 728, undefined],
  ]);
});

test.for([
  ['no page', {}, [], 'index.html'],
  ['a home page', {}, ['index.html'], undefined],
  ['a home page and a title', { title: 'Ads' }, ['index.html'], 'afterflash-portfolio.html'],
  ['a site in a folder', { home: 'site/index.htm' }, [], undefined],
  ['the page of one banner', { home: 'site/a.html' }, [], 'index.html'],
  ['the index of a few banners', { home: 'other/index.html' }, [], 'index.html'],
])('an archive with %s has its portfolio in the right place', async ([, options, paths, expected]) => {
  const archive = archiveOf(paths.map((path) => ({ path, read: async () => Buffer.from('<html>') })));
  const entries = ['site/a.swf', 'site/b.swf', 'other/c.swf'].map((path) => entry(path));
  expect((await planPortfolio(entries, archive, { name: 'ads.zip', ...options }))?.path).toBe(expected);
});

test('the catalogue is what Excel expects, and no cell is a formula or a date by accident', () => {
  const [heading, ...rows] = catalogueCsv([
    entry('=1+1.swf', { actionScript: '1/2', fonts: ['A', '"B"'], text: '@Café\0', frameRate: 29.96875 }),
    entry('a.html', { kind: 'page' }),
    entry('update.swf', { role: 'express-install', text: 'x'.repeat(40_000), duplicateOf: '-a.swf' }),
  ]);
  expect(heading).toMatch(
    /^\ufeffpath,kind,sha256,bytes,width,height,.*,status,reason,duplicate_of,note\r\n$/,
  );
  expect(rows).toEqual([
    `'=1+1.swf,movie,,9,300,250,,,AS1/2,29.97,,,,,,,"A\n""B""",,'@Café ,,works,,,\r\n`,
    expect.stringMatching(/,x{32765}…,,works,,'-a\.swf,"Adobe Express Install.*\r\n$/),
  ]);
});
