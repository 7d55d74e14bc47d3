import { CLASSID, expectStarted, OURS, RECORDER, RED, tagged } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';

const STOCK = '<script src="/npm/@ruffle-rs/ruffle/ruffle.js"></script>';
const SIZE = 'width="200" height="100" allowscriptaccess="always"';
const LONE = `<embed id="lone" src="${tagged('lone')}" ${SIZE}>`;
const PAIR = `<object id="pair" ${CLASSID} ${SIZE}><param name="movie" value="${tagged('pair')}"><embed src="${tagged('pair')}" ${SIZE}></object>`;
const START = `<!doctype html>${RECORDER}<body style="margin: 0; display: flex">`;

for (const [order, scripts] of [
  ['before', STOCK + OURS],
  ['after', OURS + STOCK],
]) {
  test(`another Ruffle that loads ${order} us leaves the movie to us`, async ({ page, open }) => {
    await open(START + scripts + LONE);
    await expectColour(page, 20, 20, RED);
    await expectStarted(page, ['lone']);
    await expect(page.locator('#lone afterflash-player')).toHaveCount(1);
    await expect(page.locator('ruffle-embed')).toHaveCount(0);
  });
}

test('one that insists gets the movies, visible and with their ids', async ({ page, open }) => {
  const config = {
    favorFlash: false,
    autoplay: 'on',
    unmuteOverlay: 'hidden',
    splashScreen: false,
    preferredRenderer: 'canvas',
  };
  // Our files never arrive, so the movies that we have placed are still waiting when it takes them.
  await page.route('**/afterflash/**', () => undefined);
  await open(
    `${START}${OURS}${LONE}${PAIR}<script>RufflePlayer = { config: ${JSON.stringify(config)} }</script>${STOCK}`,
  );
  await expectColour(page, 20, 20, RED);
  await expectColour(page, 220, 20, RED);
  await expectStarted(page, ['lone', 'pair']);
  await expect(page.locator('ruffle-embed#lone, #pair ruffle-embed')).toHaveCount(2);
  await expect(page.locator('afterflash-movie, [data-afterflash]')).toHaveCount(0);
});
