import { CLASSID, expectStarted, FLASH, HEAD, MOVIE, RED, tagged } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';

test('when one file that the markup names is missing, the other plays with a warning', async ({
  page,
  open,
  complaints,
}) => {
  await open(`${HEAD}
    <object ${CLASSID} width="200" height="100">
      <param name="movie" value="${MOVIE}"><param name="flashvars" value="tag=outer">
      <embed src="missing.swf" flashvars="tag=inner">
    </object>
    <object ${CLASSID}><param name="movie" value="gone.swf"><embed src="lost.swf">words</object>`);
  await expectColour(page, 20, 20, RED);
  await expectStarted(page, ['outer']);
  await expect(page.getByText('words')).toBeVisible();
  expect(complaints.filter((text) => text.startsWith('Afterflash')).sort()).toEqual([
    expect.stringMatching(/lost\.swf: .*404/),
    expect.stringMatching(/missing\.swf: .*404.*reporter\.swf, which plays instead/),
  ]);
});

test('an HTTPS page plays a movie that it names with http://, and lets it call the page', async ({
  page,
  site,
  complaints,
}) => {
  site.add({
    'index.html': `${HEAD}<object ${FLASH} data="http://old.test${tagged('secure')}" width="200" height="100"></object>`,
  });
  await page.route('*://old.test/**', async (route) => {
    const url = route.request().url();
    if (!url.startsWith('https:')) return route.abort();
    return route.fulfill({
      response: await route.fetch({ url: url.replace('https://old.test', site.origin) }),
    });
  });
  await page.goto('https://old.test/index.html');
  await expectColour(page, 20, 20, RED);
  await expectStarted(page, ['secure']);
  // Chromium notes that it would not have given the plugin that address.
  expect(complaints.filter((text) => !text.includes('insecure plugin resource'))).toEqual([]);
});
