import { bundle } from '../../support/bundle.js';
import { BANNER_FILES, expectStarted, GREEN, MOVIE, RECORDER } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { root } from '../../support/server.js';

const AWKWARD = `</script><b>"{a}" & 'é日😀'+%20`;

test("the gallery's embed code runs as written, and keeps the user's text as text", async ({
  page,
  open,
  site,
}) => {
  site.mount('/', `${root}/samples`);
  site.add(BANNER_FILES);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(site.url('embed-code.html'));
  const readCodes = async () => {
    await page.getByLabel('Text for when').fill(AWKWARD);
    const codes = {};
    for (const name of ['Script', 'Markup', 'React']) {
      await page.getByRole('button', { name, exact: true }).press('Enter');
      await page.getByRole('button', { name: 'Copy' }).press('Enter');
      await expect(page.getByRole('button', { name: 'Copied' })).toBeFocused();
      codes[name] = await page.evaluate(() => navigator.clipboard.readText());
      expect(codes[name]).toMatch(/^[\n -~]+$/);
    }
    return codes;
  };
  await expect(page.locator('#preview afterflash-player')).toBeVisible();
  await page.getByLabel('Width').fill('wide');
  await expect(page.getByRole('button', { name: 'Copy' })).toBeDisabled();
  await page.getByLabel('Width').fill('300');
  await page.getByLabel('File').fill(MOVIE);
  await page.getByLabel('Background').fill(GREEN);
  await page.getByLabel('FlashVars').fill(`tag=${AWKWARD}\nodd name=1`);
  const movies = await readCodes();
  await page.getByRole('button', { name: 'Presentor banner' }).click();
  await page.getByLabel('File').fill('contents.xml');
  const banners = await readCodes();
  await page.getByRole('button', { name: 'Flash movie' }).click();
  expect(await readCodes()).toEqual(movies);

  for (const codes of [movies, banners]) {
    for (const [form, code] of Object.entries(codes)) {
      const mount = 'import { createRoot } from "react-dom/client"; createRoot(root).render(<Movie />);';
      if (form === 'React') site.add({ 'app.js': await bundle(`${code}\n${mount}`) });
      await open(
        RECORDER +
          (form === 'React' ? '<div id="root"></div><script type="module" src="app.js"></script>' : code),
      );
      await expectColour(page, 250, 150, GREEN);
      if (codes === movies) await expectStarted(page, [AWKWARD]);
      await expect(page.locator('b:not(presentor-banner *)')).toHaveCount(0);
    }
  }
});
