import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { events } from '../../../bridge/events.js';
import { parseMap } from '../../../cli/archive/maps.js';
import { buildIndex } from '../../../cli/archive/stored-index.js';
import { locate, locateVideo } from '../../../runtime/archive/locate.js';
import { settings } from '../../../runtime/settings.js';
import { startSite } from '../../support/server.js';

let site;
afterEach(() => site?.close());

/** Hosts an archive's index under /old/site/, for a page at its root. */
async function host(paths, { maps = [], videos = [] } = {}) {
  site = await startSite();
  const files = buildIndex(paths, { maps, videos: new Map(videos) });
  site.add(Object.fromEntries([...files].map(([path, text]) => [`/old/site/${path}`, text])));
  const root = site.url('/old/site/');
  vi.stubGlobal('document', { URL: `${root}index.html`, baseURI: `${root}index.html` });
  vi.stubGlobal('location', new URL(`${root}index.html`));
  settings().archiveUrl = 'afterflash/archive/index.json';
  return { files, root, find: async (url) => (await locate(url)).replace(root, '~/') };
}

test('finds the real file, and leaves alone what is right or unknown', async () => {
  const maps = [
    ['old.example/ads/2009', 'Kept'],
    [parseMap('C:\\My Work=Kept').address, 'Kept'],
    ['old.example', ''],
  ];
  const { find, root } = await host(
    ['Img/Café 1.gif', 'a,b.swf', 'twin.txt', 'TWIN.txt', '100%.txt', 'Kept/x.swf', 'v.flv', 'v.mp4'],
    { maps, videos: [['v.flv', 'v.mp4']] },
  );
  const cases = {
    'img\\CAFÉ 1.GIF?a=B#c': '~/Img/Caf%C3%A9%201.gif?a=B#c',
    'Img%5CCaf%E9%201.gif': '~/Img/Caf%C3%A9%201.gif',
    'Img//Cafe\u0301 1.gif': '~/Img/Caf%C3%A9%201.gif',
    'c:\\my work\\x.swf': '~/Kept/x.swf',
    'file:///C|/My%20Work/x.swf': '~/Kept/x.swf',
    '100%.TXT': '~/100%25.txt',
    '/a,b.swf': '~/a%2Cb.swf',
    '../a,b.swf': '~/a%2Cb.swf',
    'https://OLD.example/Ads/2009/X.swf?clickTAG=1': '~/Kept/x.swf?clickTAG=1',
    'http://old.example/twin.txt': '~/twin.txt',
  };
  for (const [written, real] of Object.entries(cases))
    expect([written, await find(written)]).toEqual([written, real]);
  for (const same of [
    'a,b.swf',
    'twin.txt',
    'TWIN.txt',
    'v.flv',
    'new.gif',
    'http://old.example/ads/20090/x.swf',
    'http://other.example/twin.txt',
    'http://',
    'data:,a',
  ])
    expect(await find(same)).toBe(same);
  expect(await locateVideo('V.FLV')).toBe(`${root}v.mp4`);
  expect(site.requests).toHaveLength(1);
});

test('in an archive of 50,000 files a page loads a few kilobytes of the index, and every file is found', async () => {
  const names = ['index.html', 'Banner.swf', 'contents.xml', 'images/One.jpg', 'images/Two.jpg'];
  const paths = Array.from({ length: 10_000 }, (_, n) =>
    names.map((name) => `Client ${n % 97}/banner-${n}/${name}`),
  ).flat();
  const { find, files } = await host(paths);
  for (const name of names) await find(`client 5/banner-5/${name}`);
  const loaded = site.requests.map((path) => files.get(path.replace('/old/site/', '')));
  expect(loaded.length).toBeLessThanOrEqual(3);
  expect(loaded.join('').length).toBeLessThan(45_000);

  const edges = [...files.values()].flatMap((text) =>
    JSON.parse(text).files.filter((_, index, all) => index === 0 || index === all.length - 1),
  );
  for (const path of [...edges, ...fc.sample(fc.constantFrom(...paths), { seed: 1, numRuns: 200 })])
    expect(await find(path.toUpperCase())).toBe(`~/${encodeURI(path)}`);
});

test('an index that is missing or too new is reported once, and names load as written', async () => {
  const { find } = await host(['a.gif']);
  site.add({ '/old/site/afterflash/archive/index.json': '{"format":"afterflash-archive","version":3}' });
  const heard = [];
  events().on('diagnostic', ({ message }) => heard.push(message));
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect([await find('A.gif'), await find('A.GIF')]).toEqual(['A.gif', 'A.GIF']);
  settings().archiveUrl = 'lost.json';
  expect(await find('A.gif')).toBe('A.gif');
  expect(heard).toEqual([expect.stringContaining('newer Afterflash'), expect.stringContaining('404')]);
});
