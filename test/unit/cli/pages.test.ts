import fc from 'fast-check';
import { parse } from 'parse5';
import { describe, expect, test } from 'vitest';
import { archiveOf } from '../../../cli/archive/archive.js';
import { planPage } from '../../../cli/pages/plan-page.js';
import { styleReferences } from '../../../cli/pages/references.js';
import { scriptReferences } from '../../../cli/pages/script-references.js';
import { siteOf } from '../../../cli/pages/site.js';
import { applyEdits } from '../../../cli/pages/upgrade.js';
import { OUR_TAG } from './support/workspace-test.js';

const DEAD = '<script src="http://cdn.example/libs/swfobject/2.2/swfobject.js"></script>';
const latin1 = (text) => Buffer.from(text, 'latin1');

async function upgrade(bytes, paths = [], path = 'index.html') {
  const files = paths.map((name) => ({ path: name, size: 0, read: async () => Buffer.alloc(0) }));
  const site = siteOf(
    archiveOf(files, [], () => {}),
    { maps: [], videos: new Map() },
  );
  return applyEdits(bytes, (await planPage(site, path, bytes)).edits);
}
const upgradeText = async (text, ...rest) => (await upgrade(latin1(text), ...rest)).toString('latin1');
const marked = async (text) => (await upgradeText(text)).replace(OUR_TAG, '@');

describe('where our script goes', () => {
  test.each([
    '<!DOCTYPE html>\n<html>\n<head>@\n<title>a</title><script src="a.js"></script>',
    '<html><head profile="x"><title>a</title><meta charset="shift_jis">@<script></script>',
    '<?xml version="1.0" encoding="gbk"?>\n<!DOCTYPE html>@\n<p>a',
    '<?xml version="1.0"?>@<p>a',
    '<!-- <head> --><HTML>@<BODY bgcolor=red>',
    '@<script>a</script><html><head></head>',
    '@<embed src="a.swf">',
    '\xef\xbb\xbf@<p>a',
    '<html><head>@<base href="http://old.example/"><meta charset="utf-8">',
    '<html>@<frameset><frame src="a.html"></frameset></html>',
  ])('%j', async (expected) => expect(await marked(expected.replace('@', ''))).toBe(expected));

  test('text that a movie loads under a page’s name stays as it is', async () => {
    for (const text of ['&title=<b>News</b>&count=2', 'plain words', ''])
      expect(await upgradeText(text)).toBe(text);
  });

  test('its URLs are relative to the page', async () => {
    expect(await upgradeText('<p>', [], 'a/b c/page.htm')).toContain(
      '<script src="../../afterflash.js" data-archive-url="../../afterflash/archive/index.json">',
    );
  });

  test('a declaration that our tag would push out of the first 1024 bytes is repeated before it', async () => {
    const page = `<html><head><script>/*${'-'.repeat(920)}*/</script><meta charset="windows-1251">`;
    expect(await marked(page)).toBe(page.replace('<head>', '<head><meta charset="windows-1251"/>@'));
  });

  test('any markup keeps its bytes and its mode, gets our script first, and is not changed twice', async () => {
    const piece = fc.constantFrom(
      ...[
        '<!DOCTYPE html>',
        '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">',
        '<!-- c -->',
        '\r\n',
      ],
      ...[
        '<html>',
        '<head>',
        '</head>',
        '<body>',
        '<title>\xe9</title>',
        '<meta charset="gbk">',
        '\xb0\xa1',
        '\x81',
      ],
      ...[
        '<script>a</script>',
        '<table>',
        '<noscript>',
        '<frameset>',
        '<textarea>',
        '<!--',
        '<p>',
        '\0',
        '</html>',
      ],
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 9 }), async (pieces) => {
        const page = pieces.join('');
        const result = await upgradeText(page);
        expect(result.replace(OUR_TAG, '')).toBe(page);
        expect(parse(result).mode).toBe(parse(page).mode);
        expect(await upgradeText(result)).toBe(result);
        const scripts = (node) =>
          node.tagName === 'script' ? [node] : (node.childNodes ?? []).flatMap(scripts);
        if (scripts(parse(page)).length > 0)
          expect(scripts(parse(result))[0].attrs[0]?.value).toBe('afterflash.js');
      }),
      { seed: 7, numRuns: 1500 },
    );
  });
});

describe('encodings', () => {
  // In Shift_JIS and GBK these end in a backslash byte, and in ISO-2022-JP they hold "<" and ">".
  test.each([
    ['windows-1251', '\xcf\xf0\xe8'],
    ['windows-1252', '\x80\xe9'],
    ['shift_jis', '\x95\x5c\x83\x5c'],
    ['gbk', '\xd6\xd0\x81\x5c'],
    ['iso-2022-jp', '\x1b$B<!>!\x1b(B'],
    ['utf-8', '\xf0\x9f\x98\x80\xff\xe4'],
  ])('%s keeps every other byte', async (encoding, text) => {
    const head = `<html><head><title>${text}</title><meta charset="${encoding}">`;
    expect(await marked(`${head}${text}${DEAD}${text}`)).toBe(`${head}@${text}${text}`);
  });

  test.each([
    ['little-endian with a mark', '\uFEFF', false],
    ['big-endian with a mark', '\uFEFF', true],
    ['little-endian without one', '', false],
    ['big-endian without one', '', true],
  ])('UTF-16, %s', async (_name, mark, isBig) => {
    const swap = (bytes) => (isBig ? Buffer.from(bytes).swap16() : bytes);
    const page = `${mark}<!DOCTYPE html><!-- 😀 --><head>@<title>㰼</title>`;
    const result = await upgrade(swap(Buffer.from(page.replace('@', DEAD), 'utf16le')));
    expect(swap(result).toString('utf16le').replace(OUR_TAG, '@')).toBe(page);
  });

  test('names are read in the page’s encoding, and repaired in ASCII', async () => {
    const result = await upgradeText('<meta charset="windows-1252"><img src="\x8cUF\'<.gif">', ["œuf'<.gif"]);
    const fixes = /data-archive-fixes='([ -&(-;=-~]*)'/.exec(result)[1];
    expect(JSON.parse(fixes)).toEqual([["ŒUF'<.gif", "%C5%93uf'%3C.gif"]]);
  });
});

test('a page that nests without end is refused, and an old one with unclosed tags is not', async () => {
  await expect(upgradeText('<span>'.repeat(1_000_000))).rejects.toMatchObject({
    diagnostic: { code: 'too-large' },
  });
  expect(await upgradeText('<font size=2>a'.repeat(5000))).toMatch(OUR_TAG);
});

test('only embed scripts on other hosts are removed', async () => {
  const kept = [
    '<script src="swfobject.js"></script>',
    '<script src="http://cdn.example/jquery.swfobject.js"></script>',
    '<script src="http://cdn.example/swfobject/menu.js"></script>',
    `<!-- ${DEAD} --><textarea>${DEAD}</textarea>`,
  ].join('');
  const dead = `${DEAD}<SCRIPT SRC=//old.example/Scripts/AC_RunActiveContent.js?v=2></SCRIPT >`;
  expect(await marked(`<head>${dead}${kept}`)).toBe(`<head>@${kept}`);
});

test.each([
  ['swfobject.embedSWF("a b.swf", "id", 1, 1, "9", "expressInstall.swf")', ['movie a b.swf']],
  ['new SWFObject(\'swf\\\\a.swf?xml=b.xml\'); // "old.swf"', ['movie swf\\a.swf?xml=b.xml', 'data b.xml']],
  ["AC_FL_RunContent('src', 'a?x=1', 'name', 'b', 'movie', 'c.swf')", ['movie a.swf?x=1', 'movie c.swf']],
  ['UFO.create({ movie: "a.swf", base: "." })', ['movie a.swf', 'base .']],
  ['document.write("<embed src=\\"a.swf\\" flashvars=\'f=b.flv\'>")', ['movie a.swf', 'data b.flv?']],
  [
    'swfobject.embedSWF(folder + "/a.swf"); var x = "b.swf", y = name + ".swf"',
    ['movie /a.swf?', 'movie b.swf?'],
  ],
])('finds the names in %s', (source, expected) => {
  const found = scriptReferences(source).map(
    ({ kind, written, isGuess }) => `${kind} ${written}${isGuess ? '?' : ''}`,
  );
  expect(found).toEqual(expected);
});

test('finds the names in a style sheet, with their lines', () => {
  const source =
    '@import "a.css";\r\n/* url(no.gif) */\rb { background: URL( \'b c.gif\' ); behavior: url(x.htc) }';
  expect(styleReferences(source).map(({ written, line }) => [written, line])).toEqual([
    ['a.css', 1],
    ['b c.gif', 3],
  ]);
});
