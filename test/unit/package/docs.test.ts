import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const read = (path) => readFileSync(path, 'utf8');
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const proseOf = (path) => read(path).replace(/^```.*?^```/gms, '');

/** The names in the "Code" column of a page's tables. */
function documentedCodes(path) {
  return matches(proseOf(path), /((?:^\|.*\n)+)/gm).flatMap((table) => {
    const [heading, , ...rows] = table
      .trim()
      .split('\n')
      .map((row) => row.split('|').map((cell) => cell.trim()));
    const column = heading.indexOf('Code');
    return column < 0 ? [] : rows.flatMap((row) => matches(row[column], /`([^`]+)`/g));
  });
}

/** As GitHub makes them: a heading that repeats gets a number. */
function anchorsOf(path) {
  const slugs = matches(proseOf(path), /^#+ (.*)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

test('the troubleshooting page lists each diagnostic code once, and no other', () => {
  const codes = matches(read('bridge/diagnostic-code.ts'), /\| '([^']+)'/g);
  expect(codes).toContain('missing-file');
  expect(documentedCodes('docs/troubleshooting.md').sort()).toEqual(codes.sort());
});

test.each([
  ['docs/check.md', 'cli/survey/causes.ts'],
  ['docs/archives.md', 'cli/archive/causes.ts'],
])('%s lists each report code of %s once, and no other', (page, source) => {
  const codes = matches(read(source), /^ {2}'?([a-z-]+)'?: \{/gm);
  expect(codes).not.toEqual([]);
  expect(documentedCodes(page).sort()).toEqual(codes.sort());
});

test.each(PAGES)('every relative link and anchor in %s resolves', (page) => {
  const links = matches(proseOf(page).replace(/`[^`\n]*`/g, ''), /\]\(([^)\s]+)/g);
  const broken = links.filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = decodeURI(link).split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
