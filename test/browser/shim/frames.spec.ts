import { expectStarted, FLASH, MOVIE, RECORDER, RED, tagged } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';

const TOP = `<!doctype html>${RECORDER}<script src="/afterflash.js" data-flash-version="9.0.124"></script>
  <style>body { margin: 0 } iframe { float: left; border: 0; width: 200px; height: 100px }</style><body>`;

/** As adverts did, it looks for the plugin before it writes its movie. */
const advert = (tag) => `<body style="margin: 0"><script>
  var onStarted = (opener || top).onStarted;
  if (/9\\.0 r124/.test(navigator.plugins['Shockwave Flash'].description))
    document.write('<object ${FLASH} data="${tagged(tag)}" width="200" height="100"></object>');
  </script>`;

test('frames of the same origin play without a tag of their own', async ({ page, site, complaints }) => {
  site.add({
    'index.html': `${TOP}<iframe src="outer.html"></iframe><script src="write.js"></script>
    <iframe id="plain" src="plain.html"></iframe><iframe id="editor" src="editor.html"></iframe>
    <iframe sandbox src="plain.html"></iframe>`,
    'outer.html': '<frameset border="0" rows="*"><frame name="inner" src="advert.html"></frameset>',
    'advert.html': advert('nested'),
    'plain.html': '<p>words',
    'editor.html': `<body contenteditable><embed src="${MOVIE}">`,
    // The document is never closed.
    'write.js': `var slot = document.body.appendChild(document.createElement('iframe'));
        slot.contentDocument.write(${JSON.stringify(advert('written'))});`,
  });
  // The open document holds back the load event.
  await page.goto(site.url('/index.html'), { waitUntil: 'domcontentloaded' });
  await expectStarted(page, ['nested', 'written']);
  await expectColour(page, 20, 20, RED);
  await expectColour(page, 220, 20, RED);
  expect(
    await page.evaluate('slot.contentDocument.querySelector("object").GetVariable("$version")'),
  ).toContain('9,0,124');
  expect(
    await page.evaluate('["Afterflash" in plain.contentWindow, "Afterflash" in editor.contentWindow]'),
  ).toEqual([false, false]);

  await page.evaluate((html) => {
    window.slot.contentDocument.open();
    window.slot.contentDocument.write(html);
  }, advert('rewritten'));
  await expectStarted(page, ['nested', 'written', 'rewritten']);
  expect(complaints).toEqual([]);
});

test('so does a popup that a script writes, and the page that it goes on to', async ({ page, open }) => {
  await open(TOP, {
    'next.html': `<script>var onStarted = opener.onStarted</script><embed src="${tagged('next')}">`,
  });
  const opening = page.waitForEvent('popup');
  await page.evaluate((html) => {
    window.popup = window.open('', 'game', 'width=300,height=200');
    window.popup.document.write(html);
    window.popup.document.close();
  }, advert('popup'));
  await expectColour(await opening, 20, 20, RED);
  await page.evaluate('popup.location = "next.html"');
  await expectStarted(page, ['popup', 'next']);
});
