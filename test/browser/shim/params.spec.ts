import { readFile } from 'node:fs/promises';
import { avm1Movie, fsCommand } from '../../support/avm1-movie.js';
import { BLUE, expectStarted, FLASH, GREEN, HEAD, MOVIE, RED, tagged } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour, picture } from '../../support/pixels.js';
import { root } from '../../support/server.js';

const REPORTER = await readFile(`${root}/test${MOVIE}`);

test('scale, salign, bgcolor, wmode, quality, menu and allowFullScreen', async ({ page, open }) => {
  // Each box is 200 by 200. Expected: the red square's left, top, right and bottom, and the colour at the lower right.
  const cases = [
    ['scale="showAll" bgcolor="0F0"', [0, 50, 50, 100], '#00ff00'],
    [
      'scale="default" salign="LT" bgcolor="#FFFF00" quality="LOW" allowFullScreen="true"',
      [0, 0, 50, 50],
      '#ffff00',
    ],
    ['scale="exactFit" wmode="Transparent" menu="false"', [0, 0, 50, 100], GREEN],
    ['scale="noBorder" salign="TL" wmode="opaque"', [0, 0, 100, 100], BLUE],
    ['scale="noScale" salign="b" bgcolor="nonsense"', [0, 100, 50, 150], BLUE],
  ];
  const movies = cases.map(
    ([params], index) => `<embed id="m${index}" src="${tagged(index)}" width="200" height="200" ${params}>`,
  );
  await open(`${HEAD}<body bgcolor="${GREEN}">${movies.join('')}`);
  await expectStarted(page, ['0', '1', '2', '3', '4']);
  for (const [index, [params, square, colour]] of cases.entries()) {
    await expectColour(page, index * 200 + 190, 190, colour);
    const edges = async () => {
      const { left, top, right, bottom } = (await picture(page.locator(`#m${index}`))).find(RED);
      return [left, top, right, bottom];
    };
    await expect.poll(edges, params).toEqual(square);
  }
  expect(await page.evaluate('[m0.quality(), m1.quality()]')).toEqual(['high', 'low']);
  const menuOf = async (id) => {
    await page.locator(id).click({ button: 'right' });
    const items = await page.locator(`${id} .menu button`).allInnerTexts();
    await page.keyboard.press('Escape');
    return items.join();
  };
  expect(await menuOf('#m0')).toContain('Quality');
  expect(await menuOf('#m2')).not.toContain('Quality');

  await page.locator('#m3').click();
  await page.waitForFunction('started.includes("clicked")');
  expect(await page.evaluate('document.fullscreenElement')).toBeNull();
  await page.locator('#m1').click();
  await page.waitForFunction('m1.contains(document.fullscreenElement)');
});

const COUNTING_MOVIE = avm1Movie({
  frames: ['1', '2', '3'].map((frame) => ({ actions: [fsCommand(frame)] })),
});

test('loop and play', async ({ page, open }) => {
  await open(
    `${HEAD}<script>var seen = { looping: '', once: '', held: '' };
      Object.keys(seen).forEach((name) => (window[name + '_DoFSCommand'] = (frame) => (seen[name] += frame)));</script>
    <embed name="once" src="count.swf" loop="false">
    <object id="held" data="count.swf"><param name="Play" value="0"></object><embed name="looping" src="count.swf">`,
    { 'count.swf': COUNTING_MOVIE },
  );
  await page.waitForFunction('seen.once.length >= 3 && seen.held');
  await page.evaluate('seen.looping = ""');
  await page.waitForFunction('seen.looping.includes("123123")');
  expect(await page.evaluate('[seen.once, seen.held]')).toEqual(['123', '1']);
});

test('base, and what allowScriptAccess and allowNetworking let a movie do', async ({
  page,
  open,
  site,
  complaints,
}) => {
  site.headers['access-control-allow-origin'] = '*';
  const elsewhere = site.origin.replace('127.0.0.1', 'localhost');
  const movie = (tag, params, host = '') =>
    `<embed name="${tag}" ${FLASH} src="${host}/deep/m.swf" width="100" height="50" ${params}
      flashvars="tag=${tag}&load=${tag}.txt&target=_self&go=javascript:void(went.push('${tag}'))">`;
  const tags = ['same', 'never', 'foreign', 'invited', 'internal', 'none'];
  await open(
    `${HEAD}<script>var went = [], blocked = [];
      Afterflash.on('diagnostic', ({ code }) => code.endsWith('blocked') && blocked.push(code))</script>` +
      movie('same', 'base="assets"') +
      movie('never', 'allowScriptAccess="never" base="."') +
      movie('foreign', '', elsewhere) +
      movie('invited', 'allowScriptAccess="ALWAYS"', elsewhere) +
      movie('internal', 'allowScriptAccess="always" allowNetworking="internal"') +
      movie('none', 'allowNetworking="none"'),
    {
      'deep/m.swf': REPORTER,
      ...Object.fromEntries(['assets/same', 'deep/never', ...tags].map((name) => [`${name}.txt`, 'text'])),
    },
  );
  await expect
    .poll(() => page.evaluate('blocked.filter((code) => code == "navigation-blocked").length'))
    .toBe(4);
  await expect
    .poll(() => site.requests.filter((url) => url.endsWith('.txt')).sort())
    .toEqual(['/assets/same.txt', '/deep/never.txt', '/foreign.txt', '/internal.txt', '/invited.txt']);
  await expect.poll(() => page.evaluate('went.sort()')).toEqual(['invited', 'same']);
  await expectStarted(page, ['invited', 'same']);
  expect(await page.evaluate('[typeof never.variable, typeof foreign.variable]')).toEqual([
    'undefined',
    'undefined',
  ]);
  expect(complaints.join()).toContain('allowNetworking is none');
});

for (const [script, font, light, heavy] of [
  ['Cyrillic', '_sans', 'гггг', 'ЖЖЖЖ'],
  ['Chinese', 'SimSun', '一一一一', '國國國國'],
]) {
  test(`${script} text shows in device fonts`, async ({ page, open }) => {
    await open(`${HEAD}<embed name="m" src="/movies/probe/probe.swf" width="200" height="100">
      <p style="margin: 0 0 0 50px; height: 50px; font-size: 26px; color: #ff0; background: #000">${light}</p>
      <p style="margin: 0 0 0 50px; height: 50px; font-size: 26px; color: #ff0; background: #000">${heavy}</p>`);
    await page.waitForFunction('m.write');
    await page.evaluate(`m.write('${light}', '${font}', 26, 0); m.write('${heavy}', '${font}', 26, 50)`);
    const isYellow = ([red, green, blue]) => red > 150 && green > 150 && blue < 110;
    const ink = async (y) =>
      (await picture(page, { clip: { x: 50, y, width: 150, height: 50 } })).find(isYellow).count;
    await expect.poll(() => ink(50)).toBeGreaterThan(60);
    // Boxes for missing letters weigh the same. They are right only if the machine has no font for the page either.
    const pageHasLetters = (await ink(155)) > 1.5 * (await ink(105));
    expect((await ink(50)) > 1.5 * (await ink(0))).toBe(pageHasLetters);
  });
}
