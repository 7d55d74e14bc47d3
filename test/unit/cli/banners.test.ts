import opentype from 'opentype.js';
import { expect } from 'vitest';
import { BLOCKS, brandedEngine, defineFont, engineWith } from '../../support/font-movie.js';
import { image, slide, text, xml } from '../../support/presentor-xml.js';
import { readTree } from '../../support/read-tree.js';
import { brief, OUR_TAG, test } from './support/workspace-test.js';

const parseFont = (bytes) => opentype.parse(Uint8Array.from(bytes).buffer);
const EMBED = '<embed src="presentor.swf" width="400" height="200">';

test('check knows a banner’s fonts, from its movie, its page and its style sheet, and its links', async ({
  workspace,
}) => {
  const items = [4, 5, 6].map((fontMC) => text('a', { fontMC, css: true, link: `page${fontMC}.htm` }));
  workspace.write('site', {
    'index.htm': `<script src="afterflash.js" data-fonts="5: Georgia"></script>${EMBED}`,
    'presentor.swf': await brandedEngine(),
    'contents.xml': xml(slide(items.join(''))),
    'bannerstyles.css': '\n@font-face { font-family: Brand; src: url(lost.woff) }',
    'page4.htm': '<p>Here',
    'page6.htm': '<p>Here',
  });
  const problems = async (path) => brief(JSON.parse((await workspace.run('check', path, '--json')).stdout));
  const [lost, link, six] = [
    'bannerstyles.css:2 warning missing-file',
    'contents.xml:4 warning broken-link',
    'contents.xml:5 warning unknown-font',
  ];
  expect(await problems('site')).toEqual([lost, link, six]);
  expect(await problems('site/contents.xml')).toEqual([
    lost,
    'contents.xml:4 warning unknown-font',
    link,
    six,
  ]);
});

test('migrate stores the movie’s fonts, and takes a lone document’s movie and fonts along', async ({
  workspace,
}) => {
  workspace.write('site', {
    'presentor.swf': await brandedEngine(),
    'contents.xml': xml(slide(text('a', { css: true }))),
    'bannerstyles.css': '@font-face { font-family: Brand; src: url(type/brand.woff) }',
    'type/brand.woff': 'A font',
  });
  expect((await workspace.run('migrate', 'site/contents.xml', 'out')).code).toBe(0);
  const face = { name: 'Brand Blocks', bold: false, italic: false };
  expect(JSON.parse(workspace.read('out/presentor.swf.fonts.json'))).toMatchObject({
    version: 1,
    clips: [[4, face]],
    faces: [{ ...face, file: './presentor.swf.font-1.woff' }],
  });
  expect(parseFont(workspace.read('out/presentor.swf.font-1.woff', null)).getAdvanceWidth('AO', 100)).toBe(
    225,
  );
  expect(workspace.read('out/type/brand.woff')).toBe('A font');
});

test('extract saves fonts as TrueType, and says that their licences apply', async ({ workspace }) => {
  const fonts = [
    defineFont(100, 'Brand', BLOCKS),
    defineFont(101, 'Brand', { ...BLOCKS, bold: true }),
    defineFont(102, 'Arial'),
  ];
  workspace.write('.', { 'a.swf': await engineWith(fonts) });
  expect((await workspace.run('extract', 'a.swf', 'assets')).stdout).toMatch(
    /Saved 2 files.*\n.*licence still applies/,
  );
  const files = readTree(workspace.path('assets'));
  expect(Object.keys(files).sort()).toEqual(['Brand Bold.ttf', 'Brand Regular.ttf']);
  expect(parseFont(files['Brand Regular.ttf']).outlinesFormat).toBe('truetype');
});

test('--text-fallback adds each banner’s words where a browser without it looks, and nothing else', async ({
  workspace,
}) => {
  const call = (id, name) =>
    `swfobject.embedSWF("presentor.swf", "${id}", 400, 200, "9", 0, { file: "${name}" });`;
  const pages = {
    'object.htm': '<p>é<object data="presentor.swf"><param name="a" value="b">@Get Flash</object>',
    'nested.htm':
      '<object classid="clsid:D27CDB6E-AE6D-11cf-96B8-444553540000"><param name="movie" value="presentor.swf"><object data="presentor.swf">@</object></object>',
    'embed.htm': `${EMBED}<noscript>@</noscript>`,
    'two.htm': `<head><script>${call('a', 'contents.xml')}${call('b', 'sub/other.xml')}</script></head><div id="a">@</div><p id="b">%Get Flash</p>`,
    'old.htm':
      '<div id="c">%</div><script>var so = new SWFObject("presentor.swf", "m", 4, 2, "9"); so.addVariable("x", "sub/other.xml"); so.write("c");</script>',
    'adobe.htm': `<body><p id="d"></p><script>AC_FL_RunContent('src', 'presentor', 'movie', 'presentor');</script><noscript>@</noscript>`,
    'element.htm': '<presentor-banner src="sub/other.xml">^</presentor-banner>',
  };
  const first =
    text('<b>Café</b> &amp; <a href="more.htm?a&amp;b">more</a><br>&lt;3 <a href="javascript:x()">x</a>') +
    image('a.png', { title: 'Lake', link: 'http://example.com/' });
  workspace.write('site', {
    ...Object.fromEntries(
      Object.entries(pages).map(([name, page]) => [
        name,
        `<meta charset="utf-8">${page.replace(/<noscript>@<\/noscript>|[@%^]/g, '')}`,
      ]),
    ),
    'presentor.swf': await engineWith([]),
    'contents.xml': xml(slide(first)),
    'alone.xml': xml(slide(text('Alone'))),
    'sub/other.xml': xml(slide(text('Other', { link: 'a.htm' }))),
  });
  const words = (html) => `<span class="afterflash-text">${html}<br /></span>`;
  const added = {
    '@': words(
      'Caf&#233; &amp; <a href="more.htm?a&amp;b">more</a> &lt;3 x<br /><a href="http://example.com/">Lake</a>',
    ),
    '%': words('<a href="a.htm">Other</a>'),
    '^': words('<a href="sub/a.htm">Other</a>'),
  };
  await workspace.run('migrate', 'site', 'out');
  expect(workspace.read('out/object.htm')).not.toContain('Caf');
  await workspace.run('migrate', 'site', 'out', '--text-fallback');
  await workspace.run('migrate', 'out', 'again', '--text-fallback');
  expect(workspace.read('out/alone.xml.html')).toContain(`>${words('Alone')}<p>`);
  for (const [name, page] of Object.entries(pages)) {
    const expected = `<meta charset="utf-8">${page.replace(/[@%^]/g, (sign) => added[sign])}`;
    for (const folder of ['out', 'again'])
      expect(workspace.read(`${folder}/${name}`).replace(OUR_TAG, '')).toBe(expected);
  }
});
