import { cpSync } from 'node:fs';
import { readPicture, solidPng } from '../../support/pixels.js';
import { bannerXml, doAction, getUrl, movie, square, tag } from '../../unit/cli/support/movies.js';
import { expect, test } from './workspace.js';

const verifications = (report) =>
  Object.fromEntries(
    report.entries
      .filter((entry) => entry.verification)
      .map(({ path, verification }) => [path, verification]),
  );

test('--verify records what drew, what was missing and what Ruffle said', async ({ workspace, site }) => {
  const unknownTag = tag(1000, [1]);
  workspace.write('site', {
    'banner.xml': bannerXml(['image', 'A.png']),
    'a.png': solidPng(200, 100, '#ff8000'),
    'blank.swf': movie({ background: '#336699' }),
    'good.swf': movie({
      tags: [unknownTag, square('#a020a0', 60), doAction(getUrl('part2.swf', '_level1'))],
    }),
    'lost.html': `<p>Text<embed src="lost.swf" width="99" height="99"><img src="A.PNG"><img src="${site.url('/pixel.gif')}"><script>oops()</script>`,
  });
  const { code, stdout } = await workspace.run('migrate', 'site', 'out', '--verify');
  expect([code, stdout]).toEqual([0, expect.stringContaining('Verified 4 pages: 2 drew.')]);
  const found = verifications(workspace.report());
  expect(found).toMatchObject({
    'banner.xml': { drew: true, missing: [], errors: [] },
    'blank.swf': { drew: false },
    'good.swf': {
      drew: true,
      missing: ['part2.swf'],
      emulatorLog: expect.arrayContaining([expect.stringMatching(/unknown tag/i)]),
    },
    'lost.html': {
      drew: false,
      missing: [site.url('/pixel.gif'), 'lost.swf'],
      errors: [expect.stringContaining('oops')],
    },
  });
  expect(site.requests).toEqual([]);
  const picture = readPicture(workspace.read(`out/${found['good.swf'].screenshot}`, null));
  expect([picture.width, picture.height, picture.at(30, 30)]).toEqual([120, 80, [0xa0, 0x20, 0xa0]]);
  expect(workspace.read('out/afterflash-report.html')).toContain(found['good.swf'].screenshot);

  // A movie and a picture are replaced by others of the same size.
  const otherPicture = workspace.read('site/a.png', null).reverse();
  workspace.write('site', { 'blank.swf': movie({ background: '#996633' }), 'a.png': otherPicture });
  await workspace.run('migrate', 'site', 'out');
  expect(Object.keys(verifications(workspace.report()))).toEqual(['good.swf']);
});

test('shards split the pages, and their results merge until the archive changes', async ({ workspace }) => {
  workspace.write('site', { 'a.html': '<p>A', 'b.html': '<p>B', 'c.html': '<p>C' });
  await workspace.run('migrate', 'site', 'one', '--verify', '--shard', '1/2');
  await workspace.run('migrate', 'site', 'two', '--verify', '--shard', '2/2');
  const verified = (out) => Object.keys(verifications(workspace.report(out)));
  expect([verified('one'), verified('two')]).toEqual([['a.html', 'c.html'], ['b.html']]);

  cpSync(workspace.path('two/afterflash/verified'), workspace.path('one/afterflash/verified'), {
    recursive: true,
  });
  await workspace.run('migrate', 'site', 'one');
  expect(workspace.report('one').summary).toMatchObject({ verified: 3, drew: 0, errors: 0 });
  expect(workspace.read('one/afterflash-report.html')).not.toMatch(/Drew|Did not draw/);

  // Of the same size, so only the page that loaded it loses its result.
  workspace.write('site', { 'c.html': '<p>D' });
  await workspace.run('migrate', 'site', 'one');
  expect(verified('one')).toEqual(['a.html', 'b.html']);

  workspace.write('site', { 'b.html': '<p>Changed' });
  await workspace.run('migrate', 'site', 'one');
  expect(verified('one')).toEqual([]);
});
