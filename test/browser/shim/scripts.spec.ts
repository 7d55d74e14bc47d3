import {
  BANNER_FILES,
  expectStarted,
  GREEN,
  HEAD,
  MOVIE,
  OURS,
  RECORDER,
  RED,
  SWFOBJECT_2_2,
  tagged,
} from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';

test('swfobject 2 gives live handles, and encodes flashvars only when asked', async ({
  page,
  open,
  complaints,
}) => {
  await open(`${HEAD}<div id="a"></div><div></div><div id="c"></div><script>
    var refs = [];
    function keep(result) { refs.push(result.ref); }
    swfobject.embedSWF('${MOVIE}', 'a', 200, 100, '9.0.0', 'expressInstall.swf', { tag: 'raw', v: 'a%26b' }, 0, null, keep);
    swfobject.addDomLoadEvent(function () {
      swfobject.enableUriEncoding();
      swfobject.embedSWF('${MOVIE}', document.querySelector('div'), 200, 100, 10, false, { tag: 'encoded', v: 'a%26b&c' }, {}, {}, keep);
      refs.push(swfobject.createSWF({ data: '${MOVIE}' }, { flashvars: 'tag=created&v=3' }, 'c'));
    });
  </script>`);
  await expectStarted(page, ['raw', 'encoded', 'created']);
  expect(await page.evaluate('refs.map((ref) => ref.variable("v"))')).toEqual(['a&b', 'a%26b&c', '3']);
  await expectColour(page, 10, 60, RED);
  expect(complaints).toEqual([]);
});

test('SWFObject 1, FlashObject, AC_FL_RunContent and UFO', async ({ page, open, complaints }) => {
  await open(`${HEAD}<div id="a">No</div><div id="b">No</div><div id="c">No</div><div id="d">Too old</div><script>
    var so = new SWFObject('${MOVIE}', 'one', '200', '100', '8.0.22', '#ffffff');
    so.useExpressInstall('expressinstall.swf');
    so.addVariable('tag', 'first');
    so.addVariable('v', 'say "hi"&amp;w=2');
    var answers = [so.write('a'), typeof document.getElementById('one').SetVariable];
    var fo = new FlashObject('${tagged('flashobject')}', 'two', 200, 100, 7, '#ffffff', true, 'low');
    answers.push(fo.write(b), new deconcept.SWFObject('${MOVIE}', 'x', 1, 1, '33').write('d'));
    answers.push(deconcept.SWFObjectUtil.getPlayerVersion().major, getQueryParamValue('none'));
    answers.push(GetSwfVer(), DetectFlashVer(9, 0, 124), DetectFlashVer(32, 0, 1));
    AC_FL_RunContent('codebase', 'http://example.invalid/', 'width', '200', 'height', '100', 'id', 'ac', 'name', 'ac',
      'src', '${MOVIE.replace('.swf', '')}?v=4', 'FlashVars', 'tag=active', 'movie', '${MOVIE.replace('.swf', '')}?v=4');
    UFO.create({ movie: '${MOVIE}', width: '200', height: '100', majorversion: '8', build: '0', id: 'ufo', flashvars: 'tag=ufo', setcontainercss: 'true' }, 'c');
    UFO.create({ movie: '${MOVIE}', width: '200', height: '100', majorversion: '33', build: '0', xi: 'true' }, 'd');
  </script>`);
  expect(await page.evaluate('answers')).toEqual([
    true,
    'function',
    true,
    false,
    32,
    '',
    '32.0.0',
    true,
    false,
  ]);
  await expectStarted(page, ['first', 'flashobject', 'active', 'ufo']);
  expect(
    await page.evaluate(
      '[one.variable("v"), one.variable("w"), two.quality(), document.ac.variable("v"), ufo.variable("tag"), c.offsetWidth]',
    ),
  ).toEqual(['say "hi"', '2', 'low', '4', 'ufo', 200]);
  await page.evaluate('so.addVariable("tag", "second"); so.write("a")');
  await expectStarted(page, ['first', 'second', 'flashobject', 'active', 'ufo']);
  expect(await page.evaluate('[document.one.variable("tag"), window.one.variable("tag")]')).toEqual([
    'second',
    'second',
  ]);
  await expect(page.locator('afterflash-player')).toHaveCount(4);
  expect((await page.locator('body').innerText()).trim()).toBe('Too old');
  expect(complaints).toEqual([]);
});

/** Our stand-in for the other old scripts: like them, it declares globals, sniffs the plugin and writes an embed. */
const OWN_SCRIPT = `<script>
  if (typeof deconcept == 'undefined') var deconcept = {};
  function sniff() { return navigator.mimeTypes.length && parseInt(navigator.plugins['Shockwave Flash'].description.split(' ')[2]); }
  function AC_FL_RunContent(_, src) { if (sniff() > 8) document.write('<embed class="own" src="' + src + '">'); }
  var UFO = { own: true }, SWFObject = deconcept.SWFObject = { own: true };
</script>`;
const EMBED = `<script>swfobject.embedSWF('${tagged('two')}', 'a', 200, 100, '9', false, {}, {}, {}, (result) => (window.ref = result.ref))</script>`;
const ORDERS = {
  'before them': OURS + SWFOBJECT_2_2 + OWN_SCRIPT + EMBED,
  'after them and their calls': SWFOBJECT_2_2 + OWN_SCRIPT + EMBED + OURS,
  'on both sides of them': `${OURS + EMBED + SWFOBJECT_2_2 + OWN_SCRIPT}<script src="/swfobject.js"></script>`,
};

for (const [order, scripts] of Object.entries(ORDERS)) {
  test(`with the page's own embed scripts, loaded ${order}`, async ({ page, open, complaints }) => {
    await open(
      `<!doctype html>${RECORDER + scripts}<div id="a"></div><script>AC_FL_RunContent('src', '${tagged('own')}')</script>`,
    );
    await expectStarted(page, ['two', 'own']);
    expect(
      await page.evaluate(
        '[ref.variable("tag"), document.embeds[0].className, UFO.own, SWFObject.own, swfobject.getFlashPlayerVersion().major]',
      ),
    ).toEqual(['two', 'own', true, true, 32]);
    await expect(page.locator('afterflash-movie')).toHaveCount(2);
    expect(complaints).toEqual([]);
  });
}

test("navigator lists Flash beside the browser's own plugins, at the version that is set", async ({
  page,
  open,
}) => {
  await open(
    `<script>var before = navigator.plugins.length</script>${OURS}<script src="/swfobject.js"></script>`,
  );
  const read = () =>
    page.evaluate(() => {
      const { plugins, mimeTypes } = navigator;
      const flash = plugins['Shockwave Flash'];
      const type = mimeTypes['application/x-shockwave-flash'];
      const found = [
        plugins[before],
        plugins.item(before),
        plugins.namedItem(flash.name),
        [...plugins].pop(),
        type.enabledPlugin,
      ];
      plugins.refresh();
      return [
        flash.description,
        plugins.length - before,
        found.every((it) => it === flash),
        flash[0] === type,
        type.suffixes,
      ];
    });
  expect(await read()).toEqual(['Shockwave Flash 32.0 r0', 1, true, true, 'swf']);
  await page.evaluate('Afterflash.configure({ flashVersion: "9.0.124" })');
  expect((await read())[0]).toBe('Shockwave Flash 9.0 r124');
});

test('settings come from our tag, and from a movie', async ({ page, open, site, complaints }) => {
  await open(
    `<!doctype html>${RECORDER}<body style="margin: 0">${OURS}
    <script src="/swfobject.js" data-flash-version="9.0.124" data-presentor="emulated" data-renderer="pencil" data-other="1"></script>
    <embed src="presentor.swf" width="400" height="200" data-presentor="native">
    <object data="${tagged('m')}"><param name="renderer" value="webgl"></object>
    <div id="unasked"><object data="old/presentor.swf">missing</object></div>`,
    BANNER_FILES,
  );
  await expectColour(page, 300, 150, GREEN);
  await expectStarted(page, ['m']);
  await expect(page.locator('afterflash-player')).toHaveAttribute('data-renderer', 'webgl');
  await expect(page.getByText('missing', { exact: true })).toBeVisible();
  expect(await page.evaluate('GetSwfVer()')).toBe('9.0.124');
  expect(complaints.filter((text) => text.includes('ignored'))).toEqual([
    'Afterflash: renderer must be one of auto, canvas, webgl. "pencil" is ignored.',
  ]);
  expect(site.requests).not.toContain('/old/contents.xml');
});
