import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../runtime/presentor/document/limits.js';
import { plainText } from '../../../runtime/presentor/document/rich-text.js';
import { firstItem, image, meaning, read, slide, text, warnings, xml } from './read.js';

const CLEAN = readFileSync(new URL('../../fixtures/presentor/clean.xml', import.meta.url), 'utf8');
const WINDOWS = { '€': '\x80', '“': '\x93', '”': '\x94', '–': '\x96' };
const windows1252 = (source) =>
  Buffer.from(
    source.replace(/[€“”–]/g, (letter) => WINDOWS[letter]),
    'latin1',
  );
const [BEFORE_WORD, AFTER_WORD] = CLEAN.split('Déjà');

describe('a document as people saved it reads like a clean one', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'big-endian UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'UTF-8 that claims to be UTF-16': CLEAN.replace('UTF-8', 'UTF-16'),
      'declared Latin-1': windows1252(CLEAN.replace('UTF-8', 'ISO-8859-1')),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'blank lines and a comment first': `\n\n<!-- <slide> -- -->${CLEAN}`,
      'padding at the end': `${CLEAN}\x1a\0\0`,
      'a DOCTYPE': CLEAN.replace('<presentor>', '<!DOCTYPE presentor [<!ENTITY a "b">]><presentor>'),
      'another root': CLEAN.replaceAll('presentor>', 'data>'),
      'other letter case': CLEAN.replace(/<(?!b>)\w+| (nr|filetype|align)=|>true|"text"/g, (name) =>
        name.toUpperCase(),
      ),
      'padded values': CLEAN.replace(/>([^<\n\]“]+)<\//g, '>\n\t $1 \n</').replace('"6.5"', '" 6.5 "'),
      'bare ampersands': CLEAN.replaceAll('&amp;', '&'),
      'HTML entities': CLEAN.replaceAll('é', '&eacute;').replace('à', '&#xE0;').replace('–', '&#150;'),
      'decimal commas': CLEAN.replace(/(1|6|0|-40)\.(5|25|75)\b/g, '$1,$2'),
      'other colour notations': CLEAN.replace('0x102030', '#102030'),
      'decimal colours': CLEAN.replace('0x102030', '1056816'),
      backslashes: CLEAN.replace('images/', 'images\\'),
      'inline HTML': CLEAN.replace('<![CDATA[', '').replace(']]>', ''),
      'escaped HTML': CLEAN.replace(/<!\[CDATA\[(.*)\]\]>/, (_, html) => html.replaceAll('<', '&lt;')),
      'values in CDATA': CLEAN.replace('640', '<![CDATA[640]]>'),
    }),
  )('%s', (_, source) => {
    const { model, diagnostics } = read(source);
    expect(diagnostics).toEqual([]);
    expect(meaning(model)).toEqual(meaning(read(CLEAN).model));
  });

  test.each([
    ['undeclared windows-1252', windows1252(CLEAN), 13],
    [
      'a windows-1252 word pasted into UTF-8',
      Buffer.concat([Buffer.from(BEFORE_WORD), windows1252('Déjà'), Buffer.from(AFTER_WORD)]),
      31,
    ],
  ])('%s, with a warning', (_, source, line) => {
    expect(warnings(source)).toEqual([['guessed-encoding', line]]);
    expect(meaning(read(source).model)).toEqual(meaning(read(CLEAN).model));
  });
});

test.each([
  ['007.50', '007.50'],
  ['true', 'true'],
  ['one <b>two</b> three', 'one two three'],
  ['one<br>two<BR/>three', 'one\ntwo\nthree'],
  ['1 < 2 & 3 > 2', '1 < 2 & 3 > 2'],
  ['Press <Enter> or mail <me@example.com>', 'Press <Enter> or mail <me@example.com>'],
  ['a<!-- note -->b <![CDATA[</showtext>]]>', 'ab'],
  ['<b>&lt;i&gt;</b> &constructor; &#0;', '<i> &constructor; &#0;'],
  ['a<script>alert(1)</script>b', 'ab'],
])('the text %s reads %j', (source, expected) => {
  expect(plainText(firstItem(xml(slide(text(source)))).nodes.showtext.value)).toBe(expected);
});

test('DOCTYPE entities are not expanded', () => {
  const source = `<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt"><!ENTITY y "&x;&x;">]>${xml(slide(text('&y;')))}`;
  expect(firstItem(source).nodes.showtext.value).toEqual(['&y;']);
});

describe('a document that cannot be used is an error', () => {
  const errorOf = (source) => {
    const { model, diagnostics } = read(source);
    expect(model).toBeUndefined();
    return diagnostics.at(-1);
  };

  test.each([
    ['empty', '', 1],
    ['a wrong closing tag', CLEAN.replace('</inXMOVE>', '</inX>'), 10],
    ['an unclosed text', CLEAN.replace('007.50</showtext>', '007.50'), 28],
    ['an unquoted attribute', CLEAN.replace('"4"', '4'), 24],
    ['cut off', CLEAN.slice(0, CLEAN.indexOf('<textfieldwidth>')), 20],
  ])('%s', (_, source, line) => {
    expect(errorOf(source)).toMatchObject({
      severity: 'error',
      code: 'invalid-xml',
      file: 'contents.xml',
      line,
    });
  });

  test('no slides', () => expect(errorOf(xml('')).code).toBe('no-slides'));

  test.each([
    ['documentBytes', () => xml(' '.repeat(LIMITS.documentBytes))],
    ['tags', () => xml('<a/>'.repeat(LIMITS.tags))],
    ['nesting', () => xml('<a>'.repeat(5000) + '</a>'.repeat(5000))],
    ['slides', () => xml('<slide/>'.repeat(LIMITS.slides + 1))],
    ['slides', () => xml('<slide/>', { order: '1,'.repeat(LIMITS.slides + 1) })],
    ['itemsInSlide', () => xml(slide(image('a.png').repeat(LIMITS.itemsInSlide + 1)))],
    ['items', () => xml(slide('<slideitem/>'.repeat(1000)).repeat(LIMITS.items / 1000 + 1))],
  ])('beyond the limit on %s', (limit, source) => {
    expect(errorOf(source())).toMatchObject({
      code: 'too-large',
      message: expect.stringContaining(`limit of ${LIMITS[limit]}`),
    });
  });
});

test('warnings beyond the limit are counted', () => {
  const { diagnostics } = read(xml('<typo/>\n'.repeat(LIMITS.warnings + 7) + slide('')));
  expect(diagnostics).toHaveLength(LIMITS.warnings + 1);
  expect(diagnostics.at(-1).message).toMatch(/^7 more/);
});

test('a damaged document gives a playable model or an error with a line, and never a crash', () => {
  const piece = fc.oneof(
    fc.constantFrom('<', '>', '"', '&', '/', '<!--', '<![CDATA[', '<?', '<a>', '-', '1e9'),
    fc.string(),
  );
  const edit = fc.tuple(fc.nat(CLEAN.length), fc.nat(30), piece);
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      let source = CLEAN;
      for (const [start, length, insert] of edits)
        source = source.slice(0, start) + insert + source.slice(start + length);
      const { model, diagnostics } = read(source);
      if (!model)
        return void expect(diagnostics.at(-1)).toMatchObject({ severity: 'error', line: expect.any(Number) });
      for (const { duration, items } of model.order) {
        expect(duration).toBeGreaterThan(0);
        const numbers = items.flatMap(({ points }) => points.flatMap(Object.values));
        expect(numbers.filter((value) => value !== undefined && !Number.isFinite(value))).toEqual([]);
      }
    }),
    { seed: 2009, numRuns: 1500 },
  );
});
