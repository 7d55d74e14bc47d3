// The same page runs against swfobject 2.2 from npm and against ours, and must see the same.
import { CLASSID, FLASH, OURS, SWFOBJECT_2_2 } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';

function scenario(autoHide) {
  const log = (window.log = []);
  const describe = (element) =>
    element && {
      tag: element.tagName,
      attributes: element
        .getAttributeNames()
        .filter((name) => !name.startsWith('data-afterflash'))
        .sort()
        .map((name) => [name, element.getAttribute(name)]),
      params: [...element.querySelectorAll('param')].map(({ name, value }) => [name, value]),
    };
  const note = (label) => (result) =>
    log.push([label, Object.keys(result), result.success, result.id, describe(result.ref)]);
  const ids = ['plain', 'full', 'renamed', 'new', 'incomplete', 'static', 'staticNew', 'created'];
  window.look = (label) =>
    log.push([
      label,
      ids
        .map((id) => document.getElementById(id))
        .map((it) => it && [it.tagName, getComputedStyle(it).visibility]),
    ]);

  if (!autoHide) swfobject.switchOffAutoHideShow();
  swfobject.addDomLoadEvent(() => log.push('first'));
  swfobject.embedSWF('a.swf', 'plain', 200, '50%', '9', null, null, null, null, note('plain'));
  const flashvars = Object.assign(Object.create({ inherited: 1 }), { a: 'x&y=%20', b: null, c: [1, 2] });
  const params = { flashvars: 'z=0', wmode: 'opaque', Movie: 'other.swf', menu: false };
  const attributes = { styleclass: 'big', name: 'n', classid: 'clsid:0', align: 'left', width: '1' };
  swfobject.embedSWF(
    'a.swf',
    'full',
    '20',
    '10',
    '10.1.53',
    'xi.swf',
    flashvars,
    params,
    attributes,
    note('full'),
  );
  params.late = 'added before the document is ready';
  swfobject.embedSWF(
    'a.swf',
    'renamed',
    '20',
    '10',
    '9',
    false,
    'a=string',
    false,
    { id: 'other' },
    note('renamed'),
  );
  swfobject.embedSWF('a.swf', 'new', '20', '10', '32.0.1', false, {}, {}, {}, note('too new'));
  swfobject.embedSWF('a.swf', 'absent', '20', '10', '9', false, {}, {}, {}, note('absent'));
  swfobject.embedSWF('a.swf', 'incomplete', 0, '10', '9', false, {}, {}, {}, note('incomplete'));
  swfobject.registerObject('static', '9.0.0', 'xi.swf', note('static'));
  swfobject.registerObject('staticNew', '40', false, note('static, too new'));
  swfobject.registerObject('nowhere', '9', false, note('nowhere'));
  swfobject.registerObject('static', '', false, note('no version'));
  swfobject.addDomLoadEvent(() => look('ready'));
  swfobject.addLoadEvent((event) => {
    log.push(event.type, params, attributes);
    swfobject.addDomLoadEvent(() => log.push('at once'));
    const given = { data: 'a.swf', width: 5 };
    log.push(
      describe(swfobject.createSWF(given, { play: false }, 'created')),
      given,
      swfobject.createSWF({}, {}, 'absent'),
    );
    log.push(['created', 'static', 'new', 'absent'].map((id) => describe(swfobject.getObjectById(id))));
    for (const id of ['plain', 'new', 'absent']) swfobject.removeSWF(id);
    swfobject.embedSWF('a.swf', 'incomplete', '1', '1', '9', false, {}, {}, {}, note('late'));
    swfobject.createCSS('#new', 'color: rgb(1, 2, 3)');
    swfobject.createCSS('#new', 'color: red', 'print', true);
    log.push(
      getComputedStyle(document.getElementById('new')).color,
      document.querySelector('#spot').innerText,
    );
    look('end');
    log.push({ ...swfobject.ua }, swfobject.getFlashPlayerVersion());
    log.push(
      ['6', '9.0.124', '32', '32.0.0', '32.0.1', '32.1', '33', '100', '9.x', '10.0.0.5', 'new', ''].map(
        (it) => swfobject.hasFlashPlayerVersion(it),
      ),
    );
    for (const tail of ['?a=1&b=x.y&c=%3C&d=;"&a=2&e&=f', '#a=1&b=2', '#/path?a=3', '?x=1?a=2#a=4', '']) {
      history.replaceState(null, '', `index.html${tail}`);
      log.push(
        [undefined, 'a', 'b', 'c', 'd', 'e', '#a', 'z'].map((name) => swfobject.getQueryParamValue(name)),
      );
    }
  });
  log.push('script ends');
}

const staticMarkup = (id) =>
  `<object id="${id}" ${CLASSID}><param name="movie" value="a.swf"><object ${FLASH} data="a.swf"><b>${id}</b></object></object>`;

for (const autoHide of [true, false]) {
  test(`the same timing, callbacks and markup as swfobject 2.2, ${autoHide ? 'with' : 'without'} automatic hiding`, async ({
    page,
    open,
  }) => {
    const run = async (scripts) => {
      const holders = ['plain', 'full', 'renamed', 'new', 'incomplete', 'created'].map(
        (id) => `<p id="${id}">${id}</p>`,
      );
      await open(
        `<!doctype html>${scripts}<script>(${scenario})(${autoHide})</script>${holders.join('')}
        ${staticMarkup('static')}<div id="spot">${staticMarkup('staticNew')}</div><script>look('parsing')</script>`,
        { 'a.swf': () => undefined },
      );
      return page.evaluate('({ log, members: Object.keys(swfobject) })');
    };
    // The original needs a plugin to find, and ours is the only one there is.
    const original = await run(OURS + SWFOBJECT_2_2);
    const ours = await run(OURS);
    expect(original.members).not.toContain('enableUriEncoding');
    expect(original.log.length).toBeGreaterThan(25);
    expect(ours.log).toEqual(original.log);
    expect(ours.members).toEqual(expect.arrayContaining(original.members));
  });
}
