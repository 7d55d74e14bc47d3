// Movies from npm, each driven by its own unmodified script.
import { HEAD } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { picture } from '../../support/pixels.js';

const scripts = (...paths) => paths.map((path) => `<script src="/npm/${path}"></script>`).join('');
const yui = (...names) => scripts(...names.map((name) => `yui2/build/${name}/${name}.js`));
const YUI_CORE = yui('yahoo', 'dom', 'event', 'element', 'swf');
const SOUND = '/movies/embedded-assets/beep.mp3';

test('YUI 2 draws a chart', async ({ page, open }) => {
  await open(`${HEAD + YUI_CORE + yui('json', 'datasource', 'charts')}<div id="chart" style="width: 400px; height: 300px"></div><script>
    YAHOO.widget.Chart.SWFURL = '/npm/yui2/build/charts/assets/charts.swf';
    var source = new YAHOO.util.DataSource([{ month: 'Jan', sold: 10 }, { month: 'Feb', sold: 40 }]);
    source.responseType = YAHOO.util.DataSource.TYPE_JSARRAY;
    source.responseSchema = { fields: ['month', 'sold'] };
    new YAHOO.widget.ColumnChart('chart', source, {
      xField: 'month',
      series: [{ yField: 'sold', style: { color: 0xff00ff, size: 40 } }],
      style: { animationEnabled: false },
    });
  </script>`);
  const column = async (x) =>
    (await picture(page, { clip: { x, y: 0, width: 200, height: 300 } })).find('#ff00ff', 40).count;
  await expect.poll(() => column(200)).toBeGreaterThan(5000);
  const [january, february] = [await column(0), await column(200)];
  expect(february / january).toBeCloseTo(4, 0);
});

test('YUI 2 stores a value across a reload', async ({ page, open }) => {
  await open(
    `${HEAD + YUI_CORE + yui('cookie', 'swfstore')}<div id="box" style="width: 0; height: 0"></div><script>
    YAHOO.util.SWFStore.SWFURL = '/npm/yui2/build/swfstore/swfstore.swf';
    // Without its cookie, YUI drops the store's name on the first visit, and looks elsewhere on the second.
    document.cookie = 'swfstore=1';
    var isReady = false, store = new YAHOO.util.SWFStore('box', false, false);
    store.addListener('contentReady', function () { isReady = true; });
  </script>`,
    {
      'npm/yui2/build/swfstore/storage-whitelist.xml':
        '<url-policy><allow-access-from url="127.0.0.1"/></url-policy>',
    },
  );
  await page.waitForFunction('isReady');
  await page.evaluate((path) => store.setItem('path', path), 'C:\\new');
  await page.reload();
  await page.waitForFunction('isReady');
  expect(await page.evaluate('store.getValueOf("path")')).toBe('C:\\new');
});

test('jPlayer plays a sound to its end', async ({ page, open }) => {
  await open(`${HEAD + scripts('mediaelement/build/jquery.js', 'jplayer/dist/jplayer/jquery.jplayer.js')}<button>Play</button><div id="player"></div><script>
    var seen = [];
    $('#player').jPlayer({
      solution: 'flash', supplied: 'mp3', swfPath: '/npm/jplayer/dist/jplayer',
      ready: function (event) { seen.push(event.jPlayer.flash.used); $(this).jPlayer('setMedia', { mp3: '${SOUND}' }); },
      ended: function () { seen.push('ended'); },
      error: function (event) { seen.push(event.jPlayer.error.message); },
    });
    $('button').click(function () { $('#player').jPlayer('play'); });
  </script>`);
  await expect.poll(() => page.evaluate('seen')).toEqual([true]);
  await page.getByRole('button').click();
  await expect.poll(() => page.evaluate('seen')).toEqual([true, 'ended']);
});

test('MediaElement plays a sound through its Flash fallback', async ({ page, open }) => {
  await open(`${HEAD + scripts('mediaelement/build/mediaelement.js')}<button onclick="media.play()">Play</button>
    <audio id="audio" src="${SOUND}" type="audio/mp3"></audio><script>
    var media, hasEnded = false;
    new MediaElement('audio', {
      mode: 'shim', plugins: ['flash'], pluginPath: '/npm/mediaelement/build/',
      success: function (made) { media = made; made.addEventListener('ended', function () { hasEnded = true; }); },
    });
  </script>`);
  await expect.poll(() => page.evaluate('media && media.pluginType')).toBe('flash');
  await page.getByRole('button').click();
  await page.waitForFunction('hasEnded');
});

test('ZeroClipboard copies on a click', async ({ page, context, open }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(`${HEAD + scripts('zeroclipboard/dist/ZeroClipboard.js')}<button data-clipboard-text="copied in 2009" style="width: 100px; height: 50px">Copy</button><script>
    var seen = [], client = new ZeroClipboard(document.querySelector('button'));
    client.on('ready aftercopy error', function (event) { seen.push(event.name || event.type); });
  </script>`);
  await expect.poll(() => page.evaluate('seen')).toEqual(['ready']);
  await page.mouse.move(40, 20);
  await expect
    .poll(() => page.locator('afterflash-player').boundingBox())
    .toMatchObject({ x: 0, width: 100 });
  // The movie learns of its new size on its next frame.
  await expect(async () => {
    await page.mouse.move(50, 25, { steps: 2 });
    await page.mouse.click(45, 25);
    expect(await page.evaluate('seen')).toContain('aftercopy');
  }).toPass();
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe('copied in 2009');
});
