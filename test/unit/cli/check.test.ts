import { expect } from 'vitest';
import { readTree } from '../../support/read-tree.js';
import { abc, bannerXml, constantPool, doAction, getUrl, movie, presentorMovie } from './support/movies.js';
import { brief, test } from './support/workspace-test.js';

async function check(workspace, ...args) {
  const { code, stdout } = await workspace.run('check', ...args, '--json');
  return { code, report: JSON.parse(stdout), problems: brief(JSON.parse(stdout)) };
}

test('a clean site exits with 0, and nothing is written', async ({ workspace }) => {
  workspace.write('site', {
    'index.htm':
      '<title>Home</title><embed src="swf\\a.swf"><a href="http://other.example/">x</a><a href="#top">y</a><a href="./">z</a>',
    'swf/a.swf': movie({ signature: 'ZWS', version: 13, width: 728, height: 90, avm: 2 }),
  });
  const before = readTree(workspace.path());
  const { code, report } = await check(workspace, 'site');
  expect(code).toBe(0);
  expect(report).toMatchObject({
    format: 'afterflash-report',
    version: 1,
    problems: [],
    entries: [
      { kind: 'page', path: 'index.htm', title: 'Home', playback: 'emulated', embeds: ['swf/a.swf'] },
      { kind: 'movie', width: 728, height: 90, swfVersion: 13, avm: 2, signature: 'ZWS', page: 'index.htm' },
    ],
  });
  expect(readTree(workspace.path())).toEqual(before);
});

test('lists what is wrong in pages, scripts and styles, by line', async ({ workspace }) => {
  workspace.write('site', {
    'index.html': [
      '<img src="Logo.GIF">',
      '<object classid="clsid:D27CDB6E-AE6D-11cf-96B8-444553540000"><param name="Movie" value="lost.swf"></object>',
      '<embed src="http://old.example/a.swf" flashvars="streamer=rtmp://old.example/live">',
      '<script src="http://cdn.example/swfobject.js"></script><script src="js/menu.js"></script>',
      '<link rel="stylesheet" href="css/a.css"><img src="/logo.gif">',
      '<a href="gone.html">x</a><img src="C:\\My Documents\\a.gif">',
    ].join('\r\n'),
    'js/menu.js': '\nswfobject.embedSWF("menu.swf");',
    'css/a.css': 'b { background: url(../LOGO.gif) }',
    'logo.gif': 'GIF89a',
    'zero.htm': '',
  });
  const { code, report, problems } = await check(workspace, 'site');
  expect(code).toBe(1);
  expect(problems).toEqual([
    'css/a.css:1 error wrong-case',
    'index.html:1 error wrong-case',
    'index.html:2 error missing-file',
    'index.html:3 warning absolute-url',
    'index.html:3 warning rtmp',
    'index.html:4 warning dead-embed-script',
    'index.html:5 warning root-path',
    'index.html:6 warning broken-link',
    'index.html:6 warning absolute-url',
    'js/menu.js:2 error missing-file',
    'zero.htm warning empty-page',
  ]);
  for (const { cure } of report.problems) expect(cure).toMatch(/\w{3}.*\.$/);
  expect((await workspace.run('check', 'site')).stdout).toContain(
    'site/index.html:1: error: "Logo.GIF" has the wrong letter case: the file is logo.gif. [wrong-case]',
  );
});

test('lists damaged movies, and features that will not work', async ({ workspace }) => {
  const noise = doAction(constantPool(...Array.from({ length: 300 }, (_, index) => String(Math.sin(index)))));
  const cut = (signature) => movie({ signature, tags: [noise] }).subarray(0, -300);
  workspace.write('site', {
    'cut-c.swf': cut('CWS'),
    'cut-f.swf': cut('FWS'),
    'cut-z.swf': cut('ZWS'),
    'error-page.swf': '<html>Not found</html>',
    'loader.swf': movie({
      tags: [doAction(getUrl('Old.SWF', '_level1'), getUrl('http://old.example/b.swf', '_level2'))],
    }),
    'new.swf': movie({
      avm: 2,
      tags: [abc('Socket', 'rtmp://old.example/vod', 'http://adobe.com/AS3/2006/builtin')],
    }),
    'old.swf': movie({ tags: [doAction(constantPool('LocalConnection', 'XMLSocket', '_big.jpg'))] }),
  });
  expect((await check(workspace, 'site')).problems).toEqual([
    'cut-c.swf error truncated-movie',
    'cut-f.swf error truncated-movie',
    'cut-z.swf error truncated-movie',
    'error-page.swf error broken-movie',
    'loader.swf error wrong-case',
    'loader.swf warning absolute-url',
    'new.swf warning socket',
    'new.swf warning rtmp',
    'old.swf warning socket',
  ]);
  expect((await check(workspace, 'site/old.swf')).code).toBe(0);
});

test('follows a page to its Presentor XML, whose paths start at the page', async ({ workspace }) => {
  workspace.write('site', {
    'pages/index.htm': '<embed src="../swf/renamed.swf" flashvars="data=..%2Fxml%2Fshow.xml">',
    'pages/a.png': '',
    'swf/renamed.swf': presentorMovie(),
    'xml/show.xml': bannerXml(['image', 'a.png', '<startAPLHA>1</startAPLHA>'], ['image', 'lost.png']),
    'xml/broken.xml': '<banner>\n<slide nr="1">\n<slideitem filetype="text">\n</slide></banner>',
    'xml/sitemap.xml': '<urlset><url></urlset>',
  });
  const expected = [expect.stringMatching(/^xml\/show.xml:3 warning/), 'xml/show.xml:4 error missing-file'];
  const { report, problems } = await check(workspace, 'site');
  expect(problems).toEqual([expect.stringMatching(/^xml\/broken.xml:\d error/), ...expected]);
  expect(report.problems[1].message).toContain('Did you mean "startALPHA"');
  expect(report.entries[0]).toMatchObject({ path: 'pages/index.htm', playback: 'native' });

  expect((await check(workspace, 'site/pages/index.htm')).problems).toEqual(expected);
  expect((await check(workspace, 'site/xml/sitemap.xml')).code).toBe(1);
});

test('a lost Presentor movie is only a warning while its XML is there', async ({ workspace }) => {
  workspace.write('site', {
    'index.htm': '<embed src="presentor.swf">',
    'contents.xml': bannerXml(['image', 'a.png']),
    'a.png': '',
  });
  expect(await check(workspace, 'site')).toMatchObject({
    code: 0,
    problems: ['index.htm:1 warning missing-file'],
  });
});

test('names cannot send control codes to the terminal', async ({ workspace }) => {
  workspace.write('site', { 'a\x1b[2J\n.swf': 'no' });
  expect((await workspace.run('check', 'site')).stdout).toContain('a\\x1b[2J\\x0a.swf');
});

test('a wrong call exits with 2 and says why', async ({ workspace }) => {
  workspace.write('site', { 'a.gif': '', 'b.zip': 'no' });
  const calls = [
    [['check'], 'missing required argument'],
    [['check', 'nowhere'], 'nowhere does not exist'],
    [['check', 'site/a.gif'], 'Cannot check'],
    [['check', 'site/b.zip'], 'cannot be read as a zip'],
    [['check', 'site', '--jsno'], 'Did you mean --json'],
    [['check', 'site', '--map', 'old.example'], 'old-url=folder'],
    [['check', 'site', '--map', 'old.example=nowhere'], '"nowhere"'],
    [['check', 'site', '--name-encoding', 'runes'], 'not an encoding'],
    [['migrate', 'site', 'out', '--shard', '1/2'], 'Add --verify'],
    [['migrate', 'site', 'out', '--verify', '--shard', '3/2'], 'from 1 to n'],
    [['migrate', 'site', 'out', '--verify', '--chromium', 'nowhere'], 'nowhere is not a program'],
    [['migrate', 'site', 'out', '--click-url', 'javascript:alert(1)'], 'http://'],
    [['serve', 'site', '--port', 'x'], 'A port is a number'],
    [['chekc'], 'Did you mean check'],
  ];
  for (const [args, reason] of calls)
    expect(await workspace.run(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(reason) });
  expect(Object.keys(readTree(workspace.path()))).toEqual(['site/a.gif', 'site/b.zip']);
});

test('every command has help with examples', async ({ workspace }) => {
  for (const name of ['serve', 'check', 'migrate', 'extract', 'copy'])
    expect(await workspace.run(name, '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Examples:\n  afterflash ${name} `),
    });
});
