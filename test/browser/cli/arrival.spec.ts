import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../support/server.js';
import { call, expectRunning, HEAD, probe } from '../emulator/probe.js';
import { expect, test } from './workspace.js';

const SITE = {
  'Default.htm': `${HEAD.replace('<script src="/afterflash.js"></script>', '<html><head></head>')}
    ${probe('movie', { data: 'probe.swf', params: { flashvars: 'name=movie&xml=list.xml' } })}
    <script>var fetched = []; function onFetched(text) { fetched.push(text); }</script>`,
  'probe.swf': readFileSync(join(root, 'test/movies/probe/probe.swf')),
  'list.xml': '<list><image src="one.png"/><image src="two.png"/></list>',
  'one.png': 'one',
  'two.png': 'two',
};

test('a plain host sends the gzipped core, and beside it what the movie needs first', async ({
  page,
  site,
  workspace,
}) => {
  workspace.write('site', SITE);
  await workspace.run('migrate', 'site', 'out');
  site.mount('/old/', workspace.path('out'));
  const core = [];
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.wasm*', async (route) => {
    core.push(`${route.request().method()} ${route.request().url().split('.').pop()}`);
    await released;
    await route.continue();
  });
  const content = () => site.requests.filter((path) => /\.(xml|png)/.test(path)).sort();

  await page.goto(site.url('/old/index.html?a=1#/deep'), { waitUntil: 'commit' });
  await expect.poll(content).toEqual(['/old/list.xml', '/old/one.png']);
  expect(page.url()).toBe(site.url('/old/Default.htm?a=1#/deep'));
  release();
  await expectRunning(page, 'movie');
  expect(core).toEqual(['HEAD wasm', 'GET gz']);

  await call(page, 'movie', 'fetch', 'list.xml?random=1');
  await expect.poll(() => page.evaluate('fetched')).toEqual([SITE['list.xml']]);
  await call(page, 'movie', 'fetch', 'list.xml?random=2');
  await expect.poll(content).toEqual(['/old/list.xml', '/old/list.xml?random=2', '/old/one.png']);
});

test('the core itself is fetched if its host compresses it, or has no usable copy', async ({
  page,
  site,
  workspace,
}) => {
  workspace.write('site', SITE);
  const core = [];
  page.on('request', (request) => {
    if (request.url().includes('.wasm')) core.push(`${request.method()} ${request.url().split('.').pop()}`);
  });
  await page.goto(await workspace.serve(['site', '--port', '0']));
  await expectRunning(page, 'movie');
  expect(core.splice(0)).toEqual(['HEAD wasm', 'GET wasm']);

  site.add({ 'a.html': HEAD + probe('movie') });
  await page.route('**/*.wasm.gz', (route) => route.fulfill({ body: '<html>Our home page' }));
  await page.goto(site.url('/a.html'));
  await expectRunning(page, 'movie');
  expect(core).toEqual(['HEAD wasm', 'GET gz', 'GET wasm']);
});
