import { readFileSync } from 'node:fs';
import { BANNER_FILES, GREEN } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { root } from '../../support/server.js';

const SCRIPT = readFileSync(`${root}/dist/web/afterflash.js`, 'utf8');
const FOLDER = 'data-assets-url="/afterflash/"';
const CONFIGURE = "Afterflash.configure({ assetsUrl: '/afterflash/' });";
const BANNER = '<embed src="/presentor.swf" width="400" height="200">';

test('a script that an optimiser has moved, merged or inlined loads its files from assetsUrl', async ({
  page,
  site,
  complaints,
}) => {
  site.add({
    ...BANNER_FILES,
    'cache/afterflash.js': SCRIPT,
    // The site's script lacks its last semicolon, and must not run again in a frame.
    'cache/all.js': `top.runs = (top.runs || 0) + 1\n${SCRIPT}${CONFIGURE}`,
    'blog/frame.html': `<body style="margin: 0">${BANNER}`,
  });
  const pages = {
    moved: `<script src="/cache/afterflash.js" ${FOLDER}></script>${BANNER}`,
    inlined: `<script ${FOLDER}>${SCRIPT}</script>${BANNER}`,
    encoded: `<script ${FOLDER} src="data:text/javascript;base64,${Buffer.from(SCRIPT).toString('base64')}"></script>${BANNER}`,
    merged: `${BANNER}<p></p><script src="/cache/all.js"></script>`,
    framed: '<script src="/cache/all.js"></script><iframe src="frame.html" frameborder="0"></iframe>',
  };
  for (const [name, markup] of Object.entries(pages)) {
    await test.step(name, async () => {
      site.add({ [`blog/${name}.html`]: `<!doctype html><body style="margin: 0">${markup}` });
      await page.goto(site.url(`/blog/${name}.html`));
      await expectColour(page, 200, 120, GREEN);
    });
  }
  expect(await page.evaluate('runs')).toBe(1);
  expect(complaints.filter((text) => !text.includes('404'))).toEqual([]);
});
