import { bannerXml, presentorMovie } from '../../unit/cli/support/movies.js';
import { MARKUP_CASES } from './markup-cases.js';
import { expect, test } from './workspace.js';

// Every movie is a Presentor, which asks for the XML that it is handed and needs no emulator.
test('the command and the browser read the same movies and variables from markup', async ({
  page,
  site,
  workspace,
}) => {
  const files = { 'contents.xml': bannerXml(['text', '']) };
  const expected = [];
  const body = MARKUP_CASES.map(({ name, markup, plays, xml, present = [] }, index) => {
    const folder = `${index}-${name.replace(/\W+/g, '-')}`;
    for (const file of [plays ?? [], present].flat()) files[`${folder}/${file}`] = presentorMovie();
    if (xml) files[`${folder}/${xml}`] = files['contents.xml'];
    expected.push(...[plays, xml].filter(Boolean).map((file) => `${folder}/${file}`));
    return markup.replaceAll('$', folder);
  });
  files['index.html'] =
    Buffer.from(`<!doctype html><meta charset="windows-1252"><script src="/afterflash.js"></script>
    <style>object, embed, video { width: 100px; height: 50px }</style>${body.join('\n')}`);
  workspace.write('site', files);

  const { entries } = JSON.parse((await workspace.run('check', 'site', '--json')).stdout);
  const embedsOf = (path) => entries.find((entry) => entry.path === path).embeds;
  const named = embedsOf('index.html').flatMap((movie) => [movie, ...embedsOf(movie)]);
  expect(named.filter((path) => path !== 'contents.xml').sort()).toEqual(expected.sort());

  const fetched = new Set();
  page.on('response', (response) => {
    const path = decodeURIComponent(new URL(response.url()).pathname).replace('/site/', '');
    if (response.request().resourceType() === 'fetch' && response.ok() && /^\d/.test(path)) fetched.add(path);
  });
  site.mount('/site/', workspace.path('site'));
  await page.goto(site.url('/site/index.html'));
  await expect(page.locator('[aria-roledescription="carousel"]')).toHaveCount(
    MARKUP_CASES.filter(({ plays }) => plays).length,
  );
  expect([...fetched].sort()).toEqual(expected);
});
