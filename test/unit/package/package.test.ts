import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { packInto } from '../../support/pack.js';

function run(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
}

test('the packed package passes publint and are-the-types-wrong', { timeout: 180_000 }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'afterflash-pack-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const tarball = packInto(folder);
  run('npx', 'publint', 'run', tarball, '--strict');
  run('npx', 'attw', tarball, '--profile', 'esm-only', '--no-definitely-typed');
});

test('the notices name every package that the build bundles', () => {
  const notices = readFileSync('THIRD-PARTY-NOTICES.md', 'utf8');
  const bundled = ['dist/web/afterflash/licences', 'dist/cli/licences'].flatMap((folder) =>
    [...readFileSync(join(folder, 'licences.txt'), 'utf8').matchAll(/^(\S+) \S+\nLicence: /gm)].map(
      (it) => it[1],
    ),
  );
  expect(bundled).toContain('gsap');
  expect(bundled.filter((name) => !notices.includes(`\`${name}\``))).toEqual([]);
});

test('the script, the core and the large modules have precompressed copies of the same bytes', () => {
  const files = readdirSync('dist/web', { recursive: true })
    .filter((file) => /\.(js|wasm)$/.test(file))
    .filter((file) => file === 'afterflash.js' || readFileSync(join('dist/web', file)).length > 100_000);
  expect(files.some((file) => file.endsWith('.wasm'))).toBe(true);
  for (const file of files) {
    const read = (suffix) => readFileSync(join('dist/web', file + suffix));
    expect(
      [gunzipSync(read('.gz')).equals(read('')), brotliDecompressSync(read('.br')).equals(read(''))],
      file,
    ).toEqual([true, true]);
  }
});

test('the list of bundled packages gives versions and patches', () => {
  const { components } = JSON.parse(readFileSync('dist/web/afterflash/licences/bundled.cdx.json', 'utf8'));
  const { version } = JSON.parse(readFileSync('node_modules/gsap/package.json', 'utf8'));
  expect(components.find(({ name }) => name === 'gsap')).toMatchObject({
    purl: `pkg:npm/gsap@${version}`,
    pedigree: { notes: expect.stringContaining('window') },
  });
});

test.each([
  ['dist/web', 'Afterflash: a listener must be a function.', 'swfobject-shim/index.ts'],
  [
    'dist/web/afterflash',
    'The movie is cut off. The frames that are whole will play.',
    'movie/start-movie.ts',
  ],
  ['dist/esm/chunks', 'The movie is cut off. The frames that are whole will play.', 'movie/start-movie.ts'],
  ['dist/cli', 'A port is a number from 0 to 65535.', 'cli/options.ts'],
])('the source maps in %s lead to the line that was written', (folder, text, source) => {
  const code = readdirSync(folder)
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .find((each) => each.includes(text));
  const payload = JSON.parse(readFileSync(join(folder, /sourceMappingURL=(\S+)\s*$/.exec(code)[1]), 'utf8'));
  const before = code.slice(0, code.indexOf(text)).split('\n');
  const { originalSource, originalLine } = new SourceMap(payload).findEntry(
    before.length - 1,
    before.at(-1).length,
  );
  expect(originalSource).toMatch(new RegExp(`^\\.\\./.*${source}$`));
  expect(payload.sourcesContent[payload.sources.indexOf(originalSource)].split('\n')[originalLine]).toContain(
    text,
  );
});
