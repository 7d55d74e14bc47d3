import { expect, test } from '../../support/fixtures.js';
import { call, expectResting, expectRunning, HEAD, probe, problems } from './probe.js';

const FETCHED = '<script>var fetched = []; function onFetched(text) { fetched.push(text); }</script>';

async function load(page, url, body = null) {
  await page.evaluate(() => (window.fetched = []));
  await call(page, 'movie', 'load', url, body);
  await page.waitForFunction(() => window.fetched.length > 0);
  return page.evaluate(() => window.fetched[0]);
}

test('a Flex library comes from the site if it can, and from Ruffle only if that is allowed', async ({
  page,
  open,
}) => {
  const remote = [];
  await page.route(/^https?:\/\/(cdn\.ruffle\.rs|fpdownload)/, (route) => {
    remote.push(route.request().url());
    return route.fulfill({ body: '0 remote', headers: { 'access-control-allow-origin': '*' } });
  });
  const index = {
    format: 'afterflash-archive',
    version: 1,
    root: '/',
    maps: [['fpdownload.adobe.com/pub/swz', 'adobe']],
    parts: [],
    files: ['adobe/mapped.swz'],
    videos: [],
  };
  await open(HEAD.replace('<script', '<script data-archive-url="/index.json"') + FETCHED + probe('movie'), {
    'index.json': JSON.stringify(index),
    'adobe/mapped.swz': '0 mapped',
    'movies/probe/beside.swz': '0 beside',
  });
  await expectRunning(page, 'movie');
  const library = (name) => load(page, `http://fpdownload.adobe.com/pub/swz/${name}.swz`);
  expect([await library('mapped'), await library('beside')]).toEqual(['0 mapped', '0 beside']);
  expect(remote).toEqual([]);
  expect(await library('other')).toBe('0 remote');
  await page.evaluate(() => window.Afterflash.configure({ remoteLibraries: false }));
  expect(await library('refused')).toBe('failed');
  expect(remote).toEqual(['http://cdn.ruffle.rs/pub/swz/other.swz']);
  expect(await problems(page)).toMatchObject([{ message: expect.stringContaining('remoteLibraries') }]);
});

test('a movie out of view stays awake for a slow answer, which may outlast downloadTimeout', async ({
  page,
  open,
}) => {
  let answer;
  await open(HEAD + FETCHED + probe('movie', { style: 'position: absolute; top: 3000px' }), {
    'save.php': (_request, response) => (answer = () => response.end('saved')),
  });
  await page.waitForFunction(() => window.latest.movie);
  await page.evaluate(() => window.Afterflash.configure({ downloadTimeout: 1 }));
  const loading = load(page, 'save.php', 'score=1');
  await expect.poll(() => answer).toBeDefined();
  // Four seconds of the movie's time: more than a call alone keeps it awake.
  await expectRunning(page, 'movie', 120);
  answer();
  expect(await loading).toBe('saved');
  await expectResting(page, 'movie');
});
