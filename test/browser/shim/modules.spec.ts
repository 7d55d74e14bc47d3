import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { bundle } from '../../support/bundle.js';
import { BANNER_FILES, expectStarted, GREEN, MOVIE, OURS, RECORDER, RED } from '../../support/embedding.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { root } from '../../support/server.js';

const APP = '<script type="module" src="app.js"></script><body style="margin: 0">';

test('the modules embed, configure and listen, and add no global', async ({
  page,
  open,
  site,
  complaints,
}) => {
  site.mount('/static/flash/', `${root}/dist/web/afterflash`);
  const app = await bundle(`
    import { configure, embed, off, on } from 'afterflash';
    import swfobject from 'afterflash/swfobject';
    configure({ assetsUrl: '/static/flash/' });
    const calls = [];
    const dropped = () => calls.push('dropped');
    on('call', dropped);
    on('call', ({ name }) => calls.push(name));
    off('call', dropped);
    const movie = embed('a', { src: '${MOVIE}', width: 200, height: 100, flashVars: { tag: 'a&b=c' }, params: { quality: 'low' } });
    const inShadow = b.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    const banner = embed(inShadow, { src: 'presentor.swf', width: 400, height: 200 });
    swfobject.embedSWF('${MOVIE}', 'c', 200, 100, '9', false, { tag: 'swfobject' });
    window.app = { movie, banner, inShadow, calls, embed };`);
  await open(
    `<!doctype html>${RECORDER + APP}<div id="a">words</div><div id="b"></div><div id="c"></div><embed src="${MOVIE}?tag=unasked">`,
    {
      'app.js': app,
      ...BANNER_FILES,
    },
  );
  expect(await page.evaluate('Promise.all([app.movie.started, app.banner.started])')).toEqual([
    'emulated',
    'native',
  ]);
  await expectStarted(page, ['a&b=c', 'swfobject']);
  await expectColour(page, 10, 10, RED);
  await expectColour(page, 300, 250, GREEN);
  expect(await page.evaluate('[...app.calls, app.movie.element.quality(), typeof Afterflash]')).toEqual([
    'onStarted',
    'onStarted',
    'low',
    'undefined',
  ]);
  expect(site.requests.filter((url) => url.endsWith('.wasm'))).toEqual([
    expect.stringMatching(/^\/static\/flash\//),
  ]);
  expect(await page.evaluate('app.movie.remove(), a.innerHTML')).toBe('words');
  await page.evaluate('app.inShadow.remove()');
  expect(await page.evaluate('app.inShadow.querySelector("afterflash-movie").children.length')).toBe(0);
  await page.evaluate(`const holder = b.shadowRoot.appendChild(document.createElement('p'));
    holder.append('shadowed');
    app.embed(holder, { src: 'missing.swf' });`);
  await expect(page.getByText('shadowed')).toBeVisible();
  await expect(page.evaluate('app.embed("nowhere", { src: "a.swf" })')).rejects.toThrow('needs an element');
  await expect(page.evaluate('app.embed("a", {})')).rejects.toThrow('as src');
  expect(complaints.filter((text) => !text.includes('404'))).toEqual([]);
});

test('React: server markup hydrates under StrictMode, and plays once', async ({ page, open, complaints }) => {
  const { ReactSWF } = await import('../../../dist/esm/react.js');
  const props = {
    src: MOVIE,
    id: 'm',
    className: 'big',
    width: 200,
    height: 100,
    flashVars: { tag: 'a b' },
    quality: 'low',
    menu: false,
  };
  const app = await bundle(`
    import { StrictMode } from 'react';
    import { hydrateRoot } from 'react-dom/client';
    import ReactSWF from 'afterflash/react';
    const view = (changes) => <StrictMode><ReactSWF key={changes.key} {...${JSON.stringify(props)}} {...changes.props} ref={(it) => void (window.swf = it)}>words</ReactSWF></StrictMode>;
    const root = hydrateRoot(document.getElementById('root'), view({}));
    window.render = (changes) => root.render(changes ? view(changes) : null);`);
  const served = renderToString(createElement(ReactSWF, props, 'words'));
  await open(`<!doctype html>${RECORDER + OURS + APP}<div id="root">${served}</div>`, { 'app.js': app });
  await expectStarted(page, ['a b']);
  expect(await page.evaluate('[swf.getFPDOMNode() === m, m.quality(), m.className]')).toEqual([
    true,
    'low',
    'big',
  ]);
  await expect(page.getByText('words')).toBeHidden();

  await page.evaluate(
    'render({ props: { width: 400, height: 200, src: "ignored.swf", flashVars: "tag=ignored" } })',
  );
  await expectColour(page, 90, 90, RED);
  await page.evaluate('first = m; render({ key: 2, props: { flashVars: "tag=second" } })');
  await expectStarted(page, ['a b', 'second']);
  expect(await page.evaluate('typeof first.quality')).toBe('undefined');
  expect(complaints).toEqual([]);

  await page.evaluate('render({ key: 3, props: { src: "missing.swf" } })');
  await expect(page.getByText('words')).toBeVisible();
  await page.evaluate('render()');
  await expect(page.locator('#root')).toBeEmpty();
  expect(complaints.filter((text) => !text.includes('404'))).toEqual([]);
});
