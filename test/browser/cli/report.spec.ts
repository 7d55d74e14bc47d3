import AxeBuilder from '@axe-core/playwright';
import { pathToFileURL } from 'node:url';
import { readPicture } from '../../support/pixels.js';
import { bannerXml, movie, rectangle, square, tag, u16 } from '../../unit/cli/support/movies.js';
import { expect, test } from './workspace.js';

test('the report is a searchable gallery that shows names and contents as text', async ({
  page,
  site,
  workspace,
  complaints,
}) => {
  const name = `zz"'><img src=x onerror=alert(1)>&amp;.swf`;
  const field = (id, text) => tag(37, u16(id), rectangle(10, 10), u16(0x80), '', text);
  const title = '</script><b id="bold">$&';
  workspace.write('site', {
    ...Object.fromEntries(Array.from({ length: 130 }, (_, index) => [`ads/ad-${index}.swf`, movie()])),
    [name]: movie({
      width: 728,
      height: 90,
      version: 10,
      avm: 2,
      tags: [field(5, 'Open daily'), field(6, 'Café')],
    }),
    'a.html': `<title>${title.replace('<', '&lt;')}</title><img src="<i>lost</i>.gif">`,
    'z.html': `<title>${title}</title>`,
    'show.xml': bannerXml(['text', '', '<showtext>Crème</showtext>']),
  });
  await workspace.run('migrate', 'site', 'out');
  site.mount('/out/', workspace.path('out'));
  site.headers['content-security-policy'] = "default-src 'self'";
  // This policy forbids the emulator, so the previews get empty pages.
  await page.route(/\.(swf|xml)\.html$/, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await page.goto(site.url('/out/afterflash-report.html'));

  const cards = page.locator('.card');
  await expect(page.getByRole('status')).toHaveText('Showing 120 of 134');
  await page.getByRole('button', { name: 'Show more' }).click();
  await expect(cards).toHaveCount(134);
  await expect(page.locator('.title')).toHaveText([title, title]);
  await expect(page.locator('.card img, #bold, .card i')).toHaveCount(0);

  await page.getByRole('searchbox').fill('728x90 &AMP;');
  await expect(cards).toHaveText([/Movie\s+Emulated[^]*728 × 90\s+Leaderboard\s+SWF 10\s+AVM2/]);
  await expect(cards.getByRole('link')).toHaveText(name);
  expect((await page.request.get(await cards.getByRole('link').evaluate((link) => link.href))).status()).toBe(
    200,
  );

  await page.getByRole('searchbox').fill('lost');
  await page.getByText('With problems').click();
  await expect(cards).toHaveText([/"<i>lost<\/i>.gif" is missing\.\s+Put the file at that path/]);
  await page.getByText('Banners', { exact: true }).click();
  await expect(page.getByRole('status')).toHaveText('Nothing matches.');
  await page.getByRole('searchbox').fill('');
  await expect(cards).toHaveText([/Banner[^]*Native\s+show.xml/, /Leaderboard/]);
  await page.getByRole('searchbox').fill('CREME');
  await expect(cards).toHaveText([/show.xml/]);
  await page.getByRole('searchbox').fill('cafe');
  await expect(cards.locator('.words span:visible')).toHaveText(['Café']);
  await page.getByRole('searchbox').fill('');
  // Chromium remarks on the previews' sandbox, which is only there to keep an old page from replacing the report.
  expect(complaints.filter((line) => !line.includes('for its sandbox attribute'))).toEqual([]);

  await page.getByText('With problems').click();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('the report opens with what does not work, and says how to open it when it is a file', async ({
  page,
  site,
  workspace,
}) => {
  workspace.write('site', {
    'a-plain.html': '<img src="http://tracker.example/1.gif">',
    'b-good.html': '<embed src="a.swf" width="120" height="80">',
    'c-lost.html': '<embed src="lost.swf">',
    'a.swf': movie({ tags: [square('#a020a0', 60)] }),
  });
  await workspace.run('migrate', 'site', "Ann's site");
  site.mount('/out/', workspace.path("Ann's site"));
  await page.goto(site.url('/out/afterflash-report.html'));
  await expect(page.locator('.headline')).toHaveText('1 of 2 Flash pages should work.');
  await expect(page.locator('.overview h2')).toHaveText([
    /Will not work/,
    'Problems with Flash',
    'Not about Flash',
  ]);
  await expect(page.locator('.failures li')).toHaveText('c-lost.html: lost.swf is missing');
  await expect(page.locator('.overview').getByText('tracker.example')).toHaveCount(1);
  await expect(page.locator('.overview').getByText('tracker.example')).toBeHidden();
  await expect(page.locator('.card h3')).toHaveText(['c-lost.html', 'b-good.html', 'a.swf', 'a-plain.html']);
  // Without a poster, the preview is a still that the report takes itself, of the whole stage.
  const preview = page.locator('.card', { hasText: 'Shows a.swf' }).locator('.preview');
  await preview.scrollIntoViewIfNeeded();
  await preview.locator('canvas').waitFor();
  const still = readPicture(await preview.screenshot());
  expect([still.at(30, 30), still.at(90, 70)]).toEqual([
    [0xa0, 0x20, 0xa0],
    [255, 255, 255],
  ]);
  await page.getByRole('radiogroup').getByText('Errors').click();
  await expect(page.locator('.card h3')).toHaveText(['c-lost.html']);
  await expect(page.locator('.notice')).toBeHidden();

  await page.goto(pathToFileURL(workspace.path("Ann's site/afterflash-report.html")).href);
  await expect(page.locator('.notice')).toBeVisible();
  await expect(page.locator('#command')).toHaveText(
    `npx afterflash serve '${workspace.path()}/Ann'\\''s site'`,
  );
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
