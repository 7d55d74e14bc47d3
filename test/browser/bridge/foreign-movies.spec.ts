import { avm1Movie, callPage, getUrl, run, set } from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { embed, loaded, page as pageWith } from './pages.js';

test('a movie from another origin never scripts the page', async ({ page, open, site, complaints }) => {
  site.headers = { 'access-control-allow-origin': '*' };
  const elsewhere = (name) => site.url(name).replace('127.0.0.1', 'localhost');
  const movie = (...actions) => avm1Movie({ frames: [{ actions }] });
  const child = movie(
    run(callPage('note', 'called')),
    getUrl('javascript:note("opened")', ''),
    set('ran', 'yes'),
  );
  const der = (type, ...parts) => {
    const body = Buffer.concat(parts);
    return Buffer.concat([Buffer.from([type, 0x82, body.length >> 8, body.length & 0xff]), body]);
  };
  const nothing = Buffer.from([5, 0]);
  const wrapped = der(
    0x30,
    der(0xa0, der(0x30, nothing, nothing, der(0x30, nothing, der(0xa0, der(4, child))))),
  );
  const script = '<script>var notes = []; function note(text) { notes.push(text); }</script>';
  const movies =
    embed('caller', 'caller.swf') +
    embed('quiet', 'quiet.swf') +
    embed('always', 'caller.swf', { allowScriptAccess: 'always' });
  await open(pageWith(script + movies), {
    'caller.swf': movie(run(callPage('isNaN'))),
    'quiet.swf': movie(),
    'child.swf': child,
    'child.swz': wrapped,
    'picture.swf': avm1Movie({ frames: [{ place: [{ colour: '#ff0000' }] }, {}] }),
    'moved.swf': (_, response) => response.writeHead(302, { location: elsewhere('child.swf') }).end(),
  });
  await loaded(page, 'caller', 'quiet', 'always');
  const load = (id, level, url) =>
    page.evaluate((args) => window[args[0]].LoadMovie(args[1], args[2]), [id, level, url]);
  const hasRun = (id, level) =>
    page.waitForFunction(([id, level]) => window[id].GetVariable(`_level${level}:ran`), [id, level]);
  const refusals = () => complaints.filter((text) => /was not loaded.*allowScriptAccess/.test(text)).length;

  await load('caller', 1, elsewhere('child.swf'));
  await load('caller', 2, elsewhere('child.swz'));
  await load('caller', 3, 'moved.swf');
  await expect.poll(refusals).toBe(3);
  await load('caller', 4, elsewhere('picture.swf'));
  await page.waitForFunction(() => caller.TGetProperty('_level4', 5) === '2');

  // This one never scripts the page itself, so it loses nothing by giving up its access.
  await load('quiet', 1, elsewhere('child.swf'));
  await hasRun('quiet', 1);
  await expect.poll(() => complaints.join()).toContain('kept from opening javascript:');
  expect(await page.evaluate(() => notes)).toEqual([]);

  await load('caller', 5, 'child.swz');
  await load('always', 1, elsewhere('child.swf'));
  await expect.poll(() => page.evaluate(() => notes.filter((text) => text === 'called').length)).toBe(2);
});
