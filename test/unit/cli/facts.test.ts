import { createHash } from 'node:crypto';
import { expect } from 'vitest';
import {
  bannerXml,
  bits,
  constantPool,
  doAction,
  getUrl,
  movie,
  rectangle,
  tag,
  u16,
  u32,
} from './support/movies.js';
import { test } from './support/workspace-test.js';

/** A font whose glyphs have no outlines. */
function font(id, name, codes, flags = 0x04) {
  const end = 2 * (codes.length + 1);
  const table = codes.flatMap((code) => (flags & 0x04 ? u16(code) : code));
  const offsets = [...codes, 0].flatMap(() => u16(end));
  return tag(48, u16(id), [flags, 0, name.length], Buffer.from(name), u16(codes.length), offsets, table);
}

/** Each line is a list of glyphs. */
function staticText(fontId, ...lines) {
  const runs = lines.flatMap((glyphs, line) => [
    [0x8a, ...u16(fontId), ...u16(line * 300), ...u16(240), glyphs.length],
    bits(
      ...glyphs.flatMap((glyph) => [
        [glyph, 5],
        [100, 9],
      ]),
    ),
  ]);
  return tag(11, u16(20), rectangle(10, 10), [0, 5, 9], ...runs, [0]);
}

const field = (flags, text) => tag(37, u16(30), rectangle(10, 10), u16(0x80 | flags), 'variable', text);
const codesOf = (text) => [...text].map((letter) => letter.charCodeAt(0));

test('the report holds what a catalogue needs of each movie and banner', async ({ workspace }) => {
  const xmp = `<rdf:Description xmp:CreatorTool="Adobe Flash CS4"><xmp:CreateDate>2009-03-01T10:00:00Z</xmp:CreateDate>
    <dc:title><rdf:Alt><rdf:li xml:lang="x-default">Tea &amp; cake</rdf:li></rdf:Alt></dc:title></rdf:Description>`;
  const ad = movie({
    signature: 'CWS',
    width: 300,
    height: 250,
    tags: [
      tag(77, xmp),
      font(1, 'Futura', codesOf('Caféopn')),
      staticText(1, [0, 1, 2, 3], [4, 5, 3, 6]),
      ...[2, 1, 6].map((glyph) => staticText(1, [glyph])),
      tag(11, u16(21), [0xff]),
      field(0x0200, '<p>Open <a href="http://shop.example/?a&amp;b">late</a></p><p>daily</p>'),
      field(0x10, 'secret'),
      doAction(getUrl('http://cafe.example/', '_blank'), constantPool('http://www.w3.org/2001/XMLSchema')),
    ],
  });
  workspace.write('site', {
    'a.swf': ad,
    'copy/b.swf': ad,
    'old.swf': movie({ version: 5, tags: [font(1, 'Times', [0x80, 0xe9], 0), staticText(1, [1, 0])] }),
    'flex.swf': movie({
      avm: 2,
      tags: [tag(41, u32(3), u32(6), [3, 5], Buffer.alloc(8), u32(86_400_000), u32(0))],
    }),
    'not-a-movie.swf': 'Not found',
    'one.html': '<embed src="a.swf">',
    'two.html': '<iframe src="a.swf"></iframe>',
    'show.xml': bannerXml(['text', '', '<showtext><![CDATA[<b>Crème</b> brûlée]]></showtext>']),
  });
  const { entries } = JSON.parse((await workspace.run('check', 'site', '--json')).stdout);
  const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
  const byPath = Object.fromEntries(entries.map((entry) => [entry.path, entry]));
  expect(byPath).toMatchObject({
    'a.swf': {
      sha256: sha256(ad),
      adSize: 'Medium Rectangle',
      actionScript: '1/2',
      frameCount: 1,
      duration: 0.04,
      tool: 'Adobe Flash CS4',
      created: '2009-03-01T10:00:00Z',
      title: 'Tea & cake',
      fonts: ['Futura'],
      links: ['http://shop.example/?a&b', 'http://cafe.example/'],
      text: 'Café opén\nfan\nOpen late daily',
      embeddedBy: ['one.html', 'two.html'],
    },
    'copy/b.swf': { duplicateOf: 'a.swf' },
    'old.swf': { text: 'é€' },
    'flex.swf': { actionScript: '3', tool: 'Flex 3.5', created: '1970-01-02T00:00:00.000Z' },
    'not-a-movie.swf': { sha256: sha256('Not found'), status: 'broken' },
    'show.xml': { text: 'Crème brûlée', duration: 60 },
  });
  expect(byPath['a.swf']).not.toHaveProperty('duplicateOf');
});
