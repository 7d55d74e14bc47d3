import { CLASSID, expectStarted, HEAD, tagged } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';

test('focus() before a movie runs reaches its player, and Tab passes through each kind of box', async ({
  page,
  open,
}) => {
  await open(`${HEAD}<input id="first">
    <object id="pair" ${CLASSID}><embed name="game" src="${tagged('pair')}"><a href="#">words</a></object>
    <embed id="lone" tabindex="0" src="${tagged('lone')}"><input id="last">
    <script>onload = () => document.game.focus()</script>`);
  await expectStarted(page, ['pair', 'lone']);
  const focused = () =>
    page.evaluate('document.activeElement.closest("[id]")?.id + " " + document.activeElement.localName');
  await expect.poll(focused).toBe('pair afterflash-player');

  await page.focus('#first');
  const stops = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab']) {
    await page.keyboard.press(key);
    stops.push(await focused());
  }
  expect(stops).toEqual([
    'pair afterflash-player',
    'lone afterflash-player',
    'last input',
    'lone afterflash-player',
    'pair afterflash-player',
    'first input',
  ]);
});
