import {
  BANNER_FILES,
  CLASSID,
  expectStarted,
  GREEN,
  MOVIE,
  OURS,
  RECORDER,
  RED,
  tagged,
} from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';

const CONTENT = `<body style="margin: 0"><div id="banner"></div><div id="one"></div>
  <object ${CLASSID} id="m" width="200" height="100"><embed name="m" src="${tagged('markup')}"></object>
  <p><object data="missing.swf">words</object></p>
  <script>
    swfobject.embedSWF('presentor.swf', 'banner', 400, 200, '9', false, { a: 1 }, { wmode: 'opaque' }, { style: 'display: block' });
    var so = new SWFObject('${MOVIE}', 'so', 200, 100, '8');
    so.addVariable('tag', 'script');
    so.write('one');
  </script>`;

async function expectAllToPlay(page) {
  await expectColour(page, 300, 150, GREEN);
  await expectColour(page, 10, 210, RED);
  await expectStarted(page, ['markup', 'script']);
  // Playwright's locators and waitForFunction do not survive a page that has its own Map.
  await expect.poll(() => page.evaluate('document.body.innerText')).toContain('words');
}

const GLOBALS = `Afterflash swfobject SWFObject FlashObject deconcept getQueryParamValue UFO
  AC_FL_RunContent AC_SW_RunContent AC_AddExtension AC_GetArgs AC_Generateobj DetectFlashVer GetSwfVer ControlVersion
  FABridge FABridge__bridgeInitialized FABridge__invokeJSFunction __flash__toXML __flash__arrayToXML __flash__objectToXML
  __flash__argumentsToXML __flash__escapeXML __flash__request __flash__addCallback __flash__removeCallback`.split(
  /\s+/,
);

test('we add the documented globals and no others', async ({ page, open }) => {
  const before = '<script>var so, TweenMax = "old", before = Object.getOwnPropertyNames(window)</script>';
  await open(RECORDER + before + OURS + CONTENT, BANNER_FILES);
  await expectAllToPlay(page);
  const added = await page.evaluate(
    'Object.getOwnPropertyNames(window).filter((name) => !before.includes(name))',
  );
  // `m` is the movie's own name, which the browser would have answered too.
  expect(added.sort()).toEqual([...GLOBALS, 'm'].sort());
  expect(await page.evaluate('TweenMax')).toBe('old');
});

/** npm has Prototype 1.7 and MooTools 1.5. These are our stand-ins for what their older versions changed besides. */
function olderHabits() {
  const names = (object) => {
    const found = [];
    for (const name in object) found.push(name);
    return found;
  };
  Object.keys = names;
  Object.values = (object) => names(object).map((name) => object[name]);
  Array.prototype.reduce = function () {
    return this.length > 1 ? this : this[0];
  };
  Array.prototype.shift = function () {
    if (this.length === 0) throw new RangeError('Invalid array length');
    return this.splice(0, 1)[0];
  };
  Array.prototype.indexOf = function (wanted) {
    return this.findIndex((item) => item == wanted);
  };
  HTMLElement.prototype.replaceWith = () => {
    throw new TypeError('one element only');
  };
  Array.prototype.toJSON = () => '"a list"';
  String.prototype.startsWith = function (start) {
    return this.indexOf(start) === 0;
  };
  Function.prototype.bind = function (self, args) {
    return (...rest) => this.apply(self, args === undefined ? rest : [].concat(args));
  };
}

const HOSTS = {
  Prototype: `<script src="/npm/prototype-js-core/prototype.js"></script><script>(${olderHabits})()</script>`,
  MooTools:
    '<script src="/npm/mootools-core-dist/dist/mootools-core-compat.js"></script><script>JSON = { encode: JSON.encode }</script>',
  'an extended Object.prototype and clashing names': `<script>
    Object.prototype.extend = Object.prototype.each = Object.prototype.toJSONString = function () { throw new Error('called'); };
    Object.prototype.flag = 'set';
    var URL = 'index.html';
    var Reflect = { add: function () {} };
    function Proxy() {} function Map() {} function Set() {} function Node() {}
  </script>`,
};

for (const [name, host] of Object.entries(HOSTS)) {
  for (const [order, scripts] of [
    ['before', host + OURS],
    ['after', OURS + host],
  ]) {
    test(`a banner and movies play with ${name} ${order} us`, async ({ page, open, complaints }) => {
      await open(RECORDER + scripts + CONTENT, BANNER_FILES);
      await expectAllToPlay(page);
      expect(
        await page.evaluate(
          '[document.m.variable("tag"), document.so.variable("extend"), document.querySelectorAll("#banner param").length].join()',
        ),
      ).toBe('markup,,2');
      expect(complaints.filter((text) => !text.includes('404'))).toEqual([]);
    });
  }
}

test('everything works under a strict Content Security Policy', async ({ page, open, site, complaints }) => {
  site.headers['content-security-policy'] = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  await open(
    `<!doctype html>${OURS}<script src="page.js"></script><div id="a"></div><embed src="${MOVIE}" width="200" height="100">`,
    {
      'page.js': `function onStarted() {} swfobject.embedSWF('${MOVIE}', 'a', 200, 100, '9', false, {}, {}, { style: 'display: block' })`,
    },
  );
  await expectColour(page, 20, 20, RED);
  await expectColour(page, 20, 120, RED);
  expect(complaints).toEqual([]);
});
