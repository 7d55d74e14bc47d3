import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, vi } from 'vitest';
import { buildIndex } from '../../../cli/archive/stored-index.js';
import { planPage } from '../../../cli/pages/plan-page.js';
import { applyEdits } from '../../../cli/pages/upgrade.js';
import { openSource } from '../../../cli/source.js';
import { locate } from '../../../runtime/archive/locate.js';
import { settings } from '../../../runtime/settings.js';
import { startSite } from '../../support/server.js';
import { response } from './support/containers.js';
import { FORMS, waybackPage } from './support/forms.js';
import { bannerXml, constantPool, doAction, movie } from './support/movies.js';
import { opened } from './support/opened.js';
import { brief, OUR_TAG, test } from './support/workspace-test.js';

const swf = movie();
const other = movie({ width: 1 });
const naming = (...names) => movie({ tags: [doAction(constantPool(...names))] });
const embeds = (...names) => names.map((name) => `<embed src="${name}">`).join('');

/** Files; the page; what each name means there; and the findings. */
const CASES = {
  'a wrapping folder': [
    {
      'old/en/index.html': embeds('/flash/a.swf', '/flash/b.swf'),
      'old/flash/a.swf': swf,
      'old/flash/b.swf': swf,
      'old/c.xml': '',
      'notes.txt': '',
    },
    'old/en/index.html',
    { '/flash/a.swf': 'old/flash/a.swf', '/C.xml': 'old/c.xml', '/flash/c.swf': 'missing' },
    ['old inferred'],
  ],
  'sites side by side keep to their own files': [
    {
      'a/index.html': embeds('/f/ad.swf'),
      'a/f/ad.swf': swf,
      'b/index.html': embeds('/f/ad.swf', '/f/own.swf'),
      'b/f/own.swf': swf,
    },
    'b/index.html',
    { '/f/own.swf': 'b/f/own.swf', '/f/ad.swf': 'missing' },
    ['a inferred', 'b inferred'],
  ],
  'a sub-path that only a movie names': [
    {
      'index.html': embeds('a.swf'),
      'a.swf': naming('/~name/shop/data.xml'),
      'data.xml': '',
      'img/1.jpg': '',
    },
    'index.html',
    { '/~name/shop/data.xml': 'data.xml', '/~name/shop/img/1.jpg': 'img/1.jpg' },
    ['. inferred'],
  ],
  'a theme’s folder in a gallery’s XML': [
    {
      'index.html': '',
      'x/g.xml': '<i><![CDATA[/sites/all/themes/x/img/a b.jpg]]></i>',
      'x/img/a b.jpg': '',
    },
    'index.html',
    { '/sites/all/themes/x/img/a b.jpg': 'x/img/a b.jpg' },
    ['. inferred'],
  ],
  'a theme’s folder without the first slash': [
    { 'web/index.html': '', 'web/g.xml': '<i src="sites/all/themes/x/web/img/1.png"/>', 'web/img/1.png': '' },
    'web/index.html',
    { 'sites/all/themes/x/web/img/1.png': 'web/img/1.png' },
    ['. inferred'],
  ],
  'a lost album does not borrow another’s pictures': [
    { 'index.html': '', 'albums/1/g.xml': '<i src="albums/2/big/1.png"/>', 'albums/1/big/1.png': '' },
    'index.html',
    { 'albums/2/big/1.png': 'missing' },
    [],
  ],
  'code that joins paths proves nothing': [
    {
      'index.html': '',
      'js/a.js': 'load(base + "/img/a.swf", "/skin.css")',
      'js/img/a.swf': naming('/b.xml'),
      'js/img/b.xml': '',
      'js/skin.css': '',
    },
    'index.html',
    { '/img/a.swf': 'missing' },
    [],
  ],
  'the site’s own host': [
    {
      'index.html': embeds('http://own.example/flash/a.swf', 'http://else.example/b.swf'),
      'flash/a.swf': swf,
      'b.swf': swf,
    },
    'index.html',
    { 'https://own.example/flash/a.swf': 'flash/a.swf', 'http://else.example/b.swf': 'remote' },
    ['. inferred'],
  ],
  'a base on the site’s own host': [
    { 'index.html': `<base href="http://own.example/">${embeds('a.swf')}`, 'a.swf': swf },
    'index.html',
    { 'http://own.example/a.swf': 'a.swf' },
    ['. inferred'],
  ],
  'a namesake is not enough': [
    {
      'index.html': `<img src="/img/logo.gif">${embeds('/a.swf', '/old/b.swf')}`,
      'logo.gif': '',
      'a.swf': swf,
      'b.swf': swf,
      'jquery.ui/a.js': '',
    },
    'index.html',
    { '/img/logo.gif': 'missing', '/old/b.swf': 'missing' },
    [],
  ],
  'two roots fit equally': [
    { 'index.html': embeds('/flash/a.swf'), 'one/flash/a.swf': swf, 'two/flash/a.swf': other },
    'index.html',
    { '/flash/a.swf': 'missing' },
    ['index.html ambiguous-file'],
  ],
  'queries in names': [
    {
      'index.html': '',
      'a.swf?v=1': swf,
      'a.swf?v=2': other,
      'b.swf@x': swf,
      'b.swf@y': swf,
      'p.php?id=3.html': '<html>',
      'logo@2x.png': '',
    },
    'index.html',
    {
      'a.swf?v=2': 'a@v=2.swf',
      'a.swf%3Fv=1': 'a@v=1.swf',
      'a.swf': 'missing',
      'b.swf?z': 'b.swf',
      'b.swf@x': 'b.swf',
      'p.php?id=3': 'p.php@id=3.html',
      'p.php?id=4': 'missing',
      'logo@2x.png': 'logo@2x.png',
    },
    ['. inferred', 'a.swf ambiguous-file'],
  ],
  'a renamed page stays with its files': [
    { 'h.example:81/index.html?x=1': embeds('a.swf'), 'h.example:81/a.swf': swf },
    'h.example:81/index.html',
    { 'a.swf': 'h.example:81/a.swf', 'http://h.example:81/?x=1': 'h.example:81/index.html' },
    ['. inferred', 'h.example:81 inferred'],
  ],
  'Flex libraries in a host folder': [
    { 'index.html': '', 'fpdownload.adobe.com/pub/swz/framework.swz': '' },
    'index.html',
    { 'http://fpdownload.adobe.com/pub/swz/framework.swz': 'fpdownload.adobe.com/pub/swz/framework.swz' },
    ['fpdownload.adobe.com inferred'],
  ],
  'Wayback addresses with no host folder': [
    {
      'index.html': embeds('https://web.archive.org/web/20090101000000oe_/http://old.example:80/shop/a.swf'),
      'a.swf': swf,
      'b.xml': '',
    },
    'index.html',
    { '/web/2009im_/http://old.example/shop/a.swf': 'a.swf', 'http://old.example/shop/b.xml': 'b.xml' },
    ['. inferred'],
  ],
  'a saved page': [
    {
      'Shop.htm': '',
      'Shop-Dateien/a.swf': swf,
      'Shop-Dateien/m.js.download': '',
      'Shop-Dateien/b.swf': swf,
      'Shop-Dateien/b(1).swf': other,
    },
    'Shop.htm',
    {
      '/flash/a.swf?x=1': 'Shop-Dateien/a.swf',
      'js/m.js': 'Shop-Dateien/m.js.download',
      'flash/b.swf': 'missing',
    },
    ['Shop.htm ambiguous-file', 'Shop.htm inferred'],
  ],
};

test.for(Object.keys(CASES))(
  '%s: the command and the browser agree',
  async (name, { workspace, onTestFinished }) => {
    const [files, page, meanings, findings] = CASES[name];
    const { site, find, codes, paths } = await opened(workspace, files);
    const host = await startSite();
    onTestFinished(() => host.close());
    for (const [written, path] of Object.entries(meanings))
      expect([written, find(written, page)]).toEqual([written, path]);
    expect(codes()).toEqual(findings);

    for (const folder of ['/', '/some/where/']) {
      host.add(Object.fromEntries([...buildIndex(paths, site)].map(([path, text]) => [folder + path, text])));
      const root = host.url(folder);
      vi.stubGlobal('document', { URL: root + page, baseURI: root + page });
      vi.stubGlobal('location', new URL(root + page));
      settings().archiveUrl = `${root}afterflash/archive/index.json`;
      for (const [written, path] of Object.entries(meanings)) {
        const located = await locate(written);
        if (!paths.includes(path)) expect(located).toBe(written);
        else
          expect([written, decodeURIComponent(new URL(located, root + page).pathname)]).toEqual([
            written,
            folder + path,
          ]);
      }
    }
  },
);

test.for(Object.keys(FORMS))('check finds nothing wrong in %s', async (name, { workspace }) => {
  workspace.write('held', FORMS[name].files);
  const { code, stdout } = await workspace.run('check', join('held', FORMS[name].source ?? ''), '--json');
  const report = JSON.parse(stdout);
  const serious = brief(report).filter((line) => !/ (info \S+|wrong-case|guessed-encoding)$/.test(line));
  expect([serious, code]).toEqual([[], name === 'one page' ? 1 : 0]);
  expect(report.summary.movies + report.summary.banners).toBeGreaterThan(0);
});

describe('one file', () => {
  test('comes with what it loads, and nothing else of its folder', async ({ workspace }) => {
    const wanted = {
      'site/pages/a.html': `<link rel="stylesheet" href="../a.css"><a href="other.html">x</a>${embeds('/flash/a.swf')}`,
      'site/a.css': 'b { background: url(back.gif) }',
      'site/back.gif': '',
      'site/flash/a.swf': naming('list.xml', 'slides/slide'),
      'site/pages/list.xml': '<list folder="big"><picture>1.jpg</picture></list>',
      'site/pages/big/1.jpg': '',
      'site/pages/slides/slide1.jpg': '',
    };
    const unwanted = {
      'site/pages/other.html': '',
      'site/pages/big/2.jpg': '',
      'site/pages/slides/tax.pdf': '',
      'diary.txt': '',
    };
    const { paths, find } = await opened(
      workspace,
      { ...wanted, ...unwanted },
      { source: 'site/pages/a.html' },
    );
    expect(paths).toEqual(
      Object.keys(wanted)
        .map((path) => path.slice(5))
        .sort(),
    );
    expect(find('other.html', 'pages/a.html')).toBe('pages/other.html');
  });

  test('a saved page brings its folder, and a sub-path is inferred', async ({ workspace }) => {
    const saved = await opened(workspace, FORMS['a page that a browser saved'].files, {
      source: 'Our shop.html',
    });
    expect(saved.find('parts/b.swf', 'Our shop.html')).toBe('Our shop_files/b.swf');
    const files = { 'show.xml': bannerXml(['image', '/~name/img/1.png']), 'img/1.png': '' };
    const { paths, codes } = await opened(workspace, files, { source: 'show.xml' });
    expect([paths, codes()]).toEqual([['img/1.png', 'show.xml'], ['. inferred']]);
  });
});

describe('pages', () => {
  async function upgraded(site, path) {
    const bytes = await site.archive.find(path).read();
    return applyEdits(bytes, (await planPage(site, path, bytes)).edits)
      .toString('latin1')
      .replace(OUR_TAG, '@');
  }

  test('the Wayback Machine’s toolbar and scripts go, and the page’s own stay', async ({ workspace }) => {
    const own = '<script src="js/analytics.js"></script><link href="/_static/css/site.css">';
    const { site } = await opened(workspace, {
      'a.html': waybackPage('a.swf').replace('</head>', '<script>own()</script></head>'),
      'b.html': own,
    });
    expect((await upgraded(site, 'a.html')).replace(/<embed[^>]*>|\n/g, '')).toBe(
      '<html><head>@<!-- End Wayback Rewrite JS Include --><script>own()</script></head><body></body></html>',
    );
    expect(await upgraded(site, 'b.html')).toBe(`@${own}`);
  });

  test('an encoding is declared where a host would lose it', async ({ workspace }) => {
    const russian = iconv.encode('Привет', 'win1251').toString('latin1');
    const utf8 = Buffer.from('Привет').toString('latin1');
    const cases = [
      [`<p>${utf8}`, '', '<meta charset="utf-8"/>'],
      [`<p>${utf8}`, 'iso-8859-1', '<meta charset="utf-8"/>'],
      [`<p>${russian}`, 'windows-1251', '<meta charset="windows-1251"/>'],
      [`<meta charset="koi8-r"><p>${russian}`, 'windows-1251', '<meta charset="windows-1251"/>'],
      [`<p>${russian}`, 'utf-8', ''],
      ['<p>plain', 'gbk', ''],
    ];
    for (const [markup, charset, added] of cases) {
      const headers = { 'Content-Type': `text/html; charset=${charset}` };
      const held = response('http://h.example/', Buffer.from(markup, 'latin1'), { headers });
      const { site } = await opened(workspace, { held }, { source: 'held' });
      expect(await upgraded(site, 'h.example/index.html')).toBe(`${added}@${markup}`);
    }
  });
});

test('the encoding of a folder’s names is detected too', async ({ workspace }) => {
  workspace.write('site', { 'index.html': '<meta charset="utf-8"><embed src="шапка.swf">' });
  writeFileSync(
    Buffer.concat([Buffer.from(workspace.path('site/')), iconv.encode('шапка.swf', 'cp866')]),
    swf,
  );
  const source = await openSource(workspace.path('site'), {});
  for (const { archive } of [source, await source.reread()])
    expect(archive.find('шапка.swf').size).toBe(swf.length);
});

test('a migrated crawl migrates again with its index as it was', async ({ workspace }) => {
  workspace.write('held', { ...FORMS['a wget mirror'].files, ...FORMS['a page that a browser saved'].files });
  await workspace.run('migrate', 'held', 'out');
  await workspace.run('migrate', 'out', 'again');
  const [first, again] = ['out', 'again'].map((folder) =>
    JSON.parse(workspace.read(`${folder}/afterflash/archive/index.json`)),
  );
  expect(first.aliases).toContainEqual(['cdn.example/b.swf', 'v=2', 'cdn.example/b@v=2.swf']);
  expect(again).toEqual(first);
});
