import { once } from 'node:events';
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';
import { COMMAND } from './support/command.js';
import { zip } from './support/containers.js';
import { bannerXml, constantPool, doAction, movie } from './support/movies.js';
import { OUR_TAG, test } from './support/workspace-test.js';

/** Sends the path exactly as written, which fetch would not. */
async function get(url, path, headers = {}, method = 'GET') {
  const [response] = await once(request(url, { path, headers, method }).end(), 'response');
  return {
    status: response.statusCode,
    headers: response.headers,
    body: (await buffer(response)).toString('latin1'),
  };
}

test('sends pages as migrate writes them, and files by any spelling', async ({ workspace }) => {
  const page = Buffer.from('<meta charset="windows-1252"><p>caf\xe9<img src="LOGO.gif">', 'latin1');
  workspace.write('site', {
    'A b/Index.htm': page,
    'A b/logo.gif': 'GIF',
    'ad.swf': movie({ tags: [doAction(constantPool('clickTag'))] }),
  });
  const options = ['--click-url', 'https://shop.example/', '--map', 'old.example=A b'];
  await workspace.run('migrate', 'site', 'out', ...options);
  const url = await workspace.serve(['site', '--port', '0', ...options]);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);

  const served = await get(url, '/A%20b/');
  expect(served.body).toMatch(OUR_TAG);
  expect(served.body).toBe(workspace.read('out/A b/Index.htm', 'latin1'));
  expect(served.headers['content-type']).toBe('text/html');
  expect((await get(url, '/ad.swf.html')).body).toBe(workspace.read('out/ad.swf.html'));
  expect((await get(url, '/A%20b?x')).headers.location).toBe('/A%20b/?x');
  expect(await get(url, '/a%20B%5CLogo.GIF?v=1')).toMatchObject({
    status: 200,
    body: 'GIF',
    headers: { 'content-type': 'image/gif' },
  });
  expect(JSON.parse((await get(url, '/afterflash/archive/index.json')).body)).toMatchObject({
    maps: [['old.example', 'A b']],
    files: ['A b/Index.htm', 'A b/logo.gif', 'ad.swf'],
  });
  expect((await get(url, '/js/swfobject.js')).body).toBe((await get(url, '/afterflash.js')).body);

  workspace.write('site', { 'late.txt': 'new' });
  expect((await get(url, '/late.txt')).body).toBe('new');
  expect((await get(url, '/never.txt')).status).toBe(404);
});

test('answers range and conditional requests', async ({ workspace }) => {
  workspace.write('site', { 'a.flv': '0123456789', 'empty.txt': '' });
  const url = await workspace.serve(['site', '--port', '0']);
  const range = async (text, more) => {
    const { status, body, headers } = await get(url, '/a.flv', { range: text, ...more });
    return [status, body, headers['content-range']];
  };
  expect(await range('bytes=2-4')).toEqual([206, '234', 'bytes 2-4/10']);
  expect(await range('bytes=8-')).toEqual([206, '89', 'bytes 8-9/10']);
  expect(await range('bytes=-3')).toEqual([206, '789', 'bytes 7-9/10']);
  expect(await range('bytes=9-99')).toEqual([206, '9', 'bytes 9-9/10']);
  expect(await range('bytes=10-')).toEqual([416, '', 'bytes */10']);
  expect(await range('bytes=4-2')).toEqual([200, '0123456789', undefined]);
  expect(await range('bytes=2-4', { 'if-range': '"old"' })).toEqual([200, '0123456789', undefined]);
  const head = await get(url, '/a.flv', {}, 'HEAD');
  expect(head).toMatchObject({
    body: '',
    headers: { 'content-length': '10', 'content-type': 'video/x-flv' },
  });
  expect((await get(url, '/a.flv', { 'if-none-match': head.headers.etag })).status).toBe(304);
  expect(await get(url, '/empty.txt')).toMatchObject({ status: 200, body: '' });
  expect(await get(url, '/a.flv', {}, 'POST')).toMatchObject({
    status: 200,
    body: (await get(url, '/a.flv')).body,
  });
  expect((await get(url, '/a.flv', {}, 'PUT')).status).toBe(405);
});

test('never serves a file outside its folder', async ({ workspace }) => {
  workspace.write('.', {
    'secret.txt': 'classified',
    'site-2/a.txt': 'classified',
    'site/swapped.txt': 'a',
    'site/.git/config': 'classified',
  });
  symlinkSync('../secret.txt', workspace.path('site/link.txt'));
  symlinkSync('../site-2', workspace.path('site/linked'));
  const url = await workspace.serve(['site', '--port', '0']);
  expect((await get(url, '/swapped.txt')).body).toBe('a');
  expect((await get(url, '/swapped.txt', { host: 'rebound.example' })).status).toBe(403);
  rmSync(workspace.path('site/swapped.txt'));
  symlinkSync('../secret.txt', workspace.path('site/swapped.txt'));
  const paths = [
    ...[
      '/swapped.txt',
      '/../secret.txt',
      '/%2e%2e/secret.txt',
      '/..%2fsecret.txt',
      '/..%5csecret.txt',
      '/..%2fsite-2/a.txt',
    ],
    ...[
      '/link.txt',
      '/LINK.TXT',
      '/linked/a.txt',
      '/linked/',
      `/${workspace.path('secret.txt')}`,
      '/.git/config',
    ],
    ...['/afterflash/..%2f..%2fcli/afterflash.js', '/%00', '/%', '/%ff'],
  ];
  for (const path of paths) expect([path, (await get(url, path)).status]).toEqual([path, 404]);
});

test('lists the pages and movies of a folder that has no index', async ({ workspace }) => {
  workspace.write('site', {
    'about.html': '<p>',
    'ads/#1 <b>.swf': movie(),
    'ads/show.xml': bannerXml(['image', 'a.png']),
    'node_modules/a/index.html': '<p>',
    'notes.txt': '',
  });
  const url = await workspace.serve(['site', '--port', '0']);
  const links = async (path) =>
    [...(await get(url, path)).body.matchAll(/<\/span><a href="([^"]*)"/g)].map((match) => match[1]).sort();
  const inAds = ['/ads/%231%20%3Cb%3E.swf.html', '/ads/show.xml.html'];
  expect(await links('/')).toEqual(['/about.html', ...inAds]);
  expect(await links('/ads/')).toEqual(inAds);
  for (const path of inAds) expect((await get(url, path)).body).toMatch(OUR_TAG);
});

test('sends precompressed web files, and lets hashed ones be cached for good', async ({ workspace }) => {
  cpSync(COMMAND, workspace.path('dist/cli/afterflash.mjs'));
  cpSync(join(dirname(COMMAND), '../web/afterflash.js'), workspace.path('dist/web/afterflash.js'));
  symlinkSync(join(dirname(COMMAND), '../../node_modules'), workspace.path('node_modules'));
  const name = '0123456789abcdef0123.wasm';
  workspace.write('dist/web/afterflash', {
    [name]: 'plain',
    [`${name}.br`]: 'brotli',
    [`${name}.gz`]: 'gzip',
  });
  workspace.write('site', {});
  const url = await workspace.serve(['site', '--port', '0'], {
    program: [process.execPath, 'dist/cli/afterflash.mjs'],
  });
  const accepting = (codings) => get(url, `/afterflash/${name}`, { 'accept-encoding': codings });
  expect(await accepting('gzip, br')).toMatchObject({
    body: 'brotli',
    headers: {
      'content-encoding': 'br',
      'content-type': 'application/wasm',
      vary: 'accept-encoding',
      'cache-control': expect.stringContaining('immutable'),
    },
  });
  expect((await accepting('gzip, br;q=0')).body).toBe('gzip');
  expect((await accepting('identity')).body).toBe('plain');
  expect((await get(url, '/afterflash.js')).headers['cache-control']).toBe('no-cache');
});

test('takes a free port when the default is busy, but not instead of one that was asked for', async ({
  workspace,
}) => {
  workspace.write('site', { 'a.txt': 'a' });
  const [first, second] = [await workspace.serve(['site']), await workspace.serve(['site'])];
  expect(second).not.toBe(first);
  expect((await get(second, '/a.txt')).body).toBe('a');

  const other = createServer().listen(0, '127.0.0.1');
  await once(other, 'listening');
  const result = await workspace.run('serve', 'site', '--port', String(other.address().port));
  other.close();
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('in use') });
});

test('serves containers and single files as it does folders', async ({ workspace }) => {
  const video = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index).join());
  workspace.write('.', {
    'all.zip': zip({ 'ad.zip': zip({ 'ad.swf': movie(), 'a.flv': video }), about: '<html>Us' }),
    'ad.swf': movie(),
    'diary.txt': 'mine',
  });
  const url = await workspace.serve(['all.zip', '--port', '0']);
  expect((await get(url, '/ad/ad.swf.html')).body).toMatch(OUR_TAG);
  expect((await get(url, '/about')).headers.location).toBe('/about.html');
  const part = await get(url, '/ad/a.flv', { range: 'bytes=1000000-1100000' });
  expect(part.body).toBe(video.toString('latin1', 1_000_000, 1_100_001));

  const single = await workspace.serve(['ad.swf', '--port', '0']);
  expect((await get(single, '/')).body).toContain('href="/ad.swf.html"');
  expect((await get(single, '/diary.txt')).status).toBe(404);
});
