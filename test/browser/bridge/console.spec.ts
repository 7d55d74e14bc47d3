import { expect, test } from '../../support/fixtures.js';
import { root } from '../../support/server.js';

test("the gallery's console shows the traffic of its movie", async ({ page, site, complaints }) => {
  site.mount('/', `${root}/samples`);
  await page.goto(site.url('/console.html'));
  const log = page.getByRole('log');
  await expect(log).toContainText('show.onBurst({ number: 3', { timeout: 20000 });
  for (const text of ['show.ready("fireworks")', 'Lighting three fuses', 'applause "loud"', '"#ffc15e"']) {
    await expect(log).toContainText(text);
  }

  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByLabel('Method').selectOption('echo');
  const typed = String.raw`"C:\\temp\\new  folder"`;
  await page.getByLabel('Arguments').fill(typed);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Version' }).press('Enter');
  expect(await log.locator('span').allInnerTexts()).toEqual([
    `echo(${typed})`,
    typed,
    'GetVariable("$version")',
    expect.stringContaining(' 32,0,0'),
  ]);

  await page.getByLabel('Method').selectOption('setCaption');
  await page.getByLabel('Arguments').fill('"<b>mine</b>"');
  await page.getByRole('button', { name: 'Call', exact: true }).click();
  await page.getByRole('button', { name: 'Date' }).click();
  await expect(log).toContainText('{ bursts: 3, caption: "<b>mine</b>", now: Date(');
  await page.getByRole('button', { name: 'Exception' }).click();
  await expect(page.getByRole('alert')).toHaveText('ArgumentError: plaid is not a #rrggbb colour');
  expect(complaints).toEqual([]);
});
