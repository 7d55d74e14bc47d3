import { readFileSync } from 'node:fs';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';
import { avm1Movie, get, getUrl, op, set, trace } from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { root } from '../../support/server.js';
import { embed, page as pageWith } from './pages.js';

const LISTEN = `<script>var traces = []; Afterflash.configure({ renderer: 'canvas', pauseOutOfView: false });
  Afterflash.on('trace', function (event) { traces.push(event.text); });</script>`;
const TINY = 'width="20" height="20"';

// As on a slow machine, where the core runs out of time in the middle of reading a movie.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const now = performance.now.bind(performance);
    let lost = 0;
    performance.now = () => now() + (lost += 7);
    const requestFrame = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => requestFrame(() => callback(performance.now()));
  }),
);

/** A copy of the movie for each set of `words`, in which the others are misspelled. The first has none. */
function combinations(prefix, bytes, words) {
  return Array.from({ length: 2 ** words.length }, (_, bits) => {
    const kept = words.map((_, index) => Boolean(bits & (1 << index)));
    const misspell = (text, word, index) =>
      kept[index] ? text : text.replaceAll(word, `${word.slice(0, -1)}_`);
    const text = words.reduce(misspell, Buffer.from(bytes).toString('latin1'));
    return { name: `${prefix}${bits}.swf`, bytes: Buffer.from(text, 'latin1'), kept };
  });
}

const filesOf = (movies) => Object.fromEntries(movies.map(({ name, bytes }) => [name, bytes]));

async function expectTraces(page, expected) {
  await expect.poll(() => page.evaluate(() => traces.length)).toBe(expected.length);
  expect((await page.evaluate(() => traces)).sort()).toEqual(expected.sort());
}

test('every combination of our ActionScript 3 classes starts, embedded and loaded', async ({
  page,
  open,
  complaints,
}) => {
  const bytes = writeSwf(await readSwf(readFileSync(root + 'test/movies/all-classes/all-classes.swf')));
  const words = ['flash.external', 'FileReference', 'LocalConnection', 'NetStream', 'PrintJob'];
  const movies = combinations('m', bytes, words);
  const lineOf = ({ name, kept }) => [name, ...kept.map((has) => (has ? 'ours' : '-'))].join(' ');
  const flashVars = `children=${movies.map(({ name }) => name)}`;
  const loads = (index) => index === 0 || index === movies.length - 1;
  const markup = movies.map(({ name }, index) => embed(name, name, loads(index) ? { flashVars } : {}, TINY));
  await open(pageWith(LISTEN + markup.join('')), filesOf(movies));
  // A loaded movie keeps the player's ExternalInterface.
  const childLineOf = (movie) => lineOf(movie).replace('.swf ours', '.swf player');
  await expectTraces(page, [...movies.map(lineOf), ...movies.map(childLineOf), ...movies.map(childLineOf)]);
  expect(complaints).toEqual([]);
});

test('every combination of our ActionScript 2 classes starts, embedded and loaded', async ({
  page,
  open,
  complaints,
}) => {
  const isOurs = (path) => op('StringAdd', ' ', op('TypeOf', get(path)));
  const marks = [
    isOurs('LocalConnection.prototype.send.__afterflash'),
    isOurs('NetStream.__afterflashStream'),
  ];
  const actions = [set('uses', 'connect'), trace(op('StringAdd', ...marks))];
  const movies = combinations('m', avm1Movie({ frames: [{ actions }] }), ['LocalConnection', 'NetStream']);
  const shells = movies.map(({ name }) => ({
    name: `loads-${name}`,
    bytes: avm1Movie({ frames: [{ actions: [getUrl(name, '_level1')] }] }),
  }));
  const all = [...movies, ...shells];
  await open(pageWith(LISTEN + all.map(({ name }) => embed(name, name, {}, TINY)).join('')), filesOf(all));
  const lines = movies.map(({ kept }) => kept.map((has) => (has ? ' boolean' : ' undefined')).join(''));
  await expectTraces(page, [...lines, ...lines]);
  expect(complaints).toEqual([]);
});
