import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect } from 'vitest';
import { requireNameEncoding } from '../../../cli/archive/name-encoding.js';
import { UsageError } from '../../../cli/usage.js';
import {
  chunked,
  legacyZip,
  projector,
  record,
  response,
  tar,
  wacz,
  warcGz,
  zip,
  zip64,
} from './support/containers.js';
import { bytes, movie } from './support/movies.js';
import { opened } from './support/opened.js';
import { test } from './support/workspace-test.js';

const swf = movie();
const HTML = { 'Content-Type': 'text/html' };

describe('containers in containers', () => {
  test('each is unpacked beside itself if it holds Flash, and the rest are named', async ({ workspace }) => {
    const { paths, codes } = await opened(workspace, {
      'a.zip': zip({ 'ad.swf': swf, '._ad.swf': 'fork', 'in.tgz': gzipSync(tar({ 'deep.swf': swf })) }),
      'a/mine.txt': '',
      '._a.zip': 'fork',
      'photos.zip': zip({ 'one.jpg': '' }),
      'notes.docx': zip({ 'word/ad.swf': swf }),
      'broken.zip': 'PK\x03\x04 and no more',
      'more.bin': 'Rar!\x1a\x07\0',
      'more.7z': Buffer.from('377abcaf271c0004', 'hex'),
      'lone.swf.gz': gzipSync(swf),
      'game.exe': bytes(projector(swf), Buffer.alloc(3000, 'signature')),
      'setup.exe': 'MZ installer',
    });
    expect(paths.filter((path) => path.endsWith('.swf'))).toEqual([
      'a-2/ad.swf',
      'a-2/in/deep.swf',
      'game.swf',
      'lone.swf/lone.swf',
    ]);
    expect(paths).toEqual(expect.arrayContaining(['a.zip', 'a/mine.txt', 'photos.zip', 'game.exe']));
    expect(paths.join()).not.toMatch(/\._|broken|more/);
    expect(codes().filter((line) => line.endsWith(' unopened-container'))).toEqual(
      ['broken.zip', 'more.7z', 'more.bin', 'photos.zip', 'setup.exe'].map(
        (name) => `${name} unopened-container`,
      ),
    );
  });

  test('a zip that was unpacked beside itself is not unpacked again, unless it differs', async ({
    workspace,
  }) => {
    const other = movie({ width: 121 });
    const files = {
      'a.zip': zip({ 'ad.swf': swf }),
      'a/ad.swf': swf,
      'b.zip': zip({ 'b/ad.swf': swf }),
      'b/ad.swf': other,
    };
    const { paths } = await opened(workspace, files);
    expect(paths.filter((path) => !(path in files))).toEqual(['b-2/b/ad.swf']);
  });

  test('an FLA is named unless its movie is there', async ({ workspace }) => {
    const names = ['a/banner.fla', 'a/Banner.swf', 'b/banner.fla', 'src/menu.fla', 'bin/menu.swf'];
    const { codes } = await opened(workspace, Object.fromEntries(names.map((name) => [name, ''])));
    expect(codes()).toEqual(['b/banner.fla fla-without-swf']);
  });

  test('nesting stops at five levels, and says so', async ({ workspace }) => {
    let packed = zip({ 'ad.swf': swf });
    for (let level = 0; level < 6; level++) packed = zip({ 'ad.swf': swf, 'in.zip': packed });
    const { paths, messages } = await opened(workspace, { 'all.zip': packed }, { source: 'all.zip' });
    expect(paths.filter((path) => path.endsWith('.swf'))).toHaveLength(5);
    expect(messages('unopened-container')).toEqual([expect.stringContaining('inside 5 containers')]);
  });

  test('inner containers share the outer one’s limit on expansion', async ({ workspace }) => {
    const inner = zip({ 'ad.swf': swf, 'big.bin': '' });
    inner.writeUInt32LE(30_000_000, inner.lastIndexOf('big.bin') - 22);
    const all = zip(Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`${index}.zip`, inner])));
    const { messages } = await opened(workspace, { 'all.zip': all }, { source: 'all.zip' });
    expect(messages('unpacked')).toHaveLength(8);
    expect(messages('unopened-container')).toEqual(Array(2).fill(expect.stringContaining('100 times')));
  });

  test.for([
    ['a.rar', 'Rar!\x1a\x07\0', 'It is a RAR archive, which is not opened. Unpack it'],
    ['a.fla', zip({ 'DOMDocument.xml': '' }), 'Publish it as a SWF'],
    ['a.exe', 'MZ installer', 'not a Flash projector'],
    ['a.warc', 'not a crawl', 'cannot be read as a WARC'],
    ['a.tar.gz', Buffer.from('1f8b08000000000000ffffffff', 'hex'), 'cannot be read as a gzip file'],
  ])('%s as the source is refused with the next step', async ([source, content, reason], { workspace }) => {
    await expect(opened(workspace, { [source]: content }, { source })).rejects.toThrow(reason);
  });

  test('a container that is cut off or damaged anywhere gives files or a clear refusal', async ({
    workspace,
  }) => {
    const records = ['a', 'b'].map((name) =>
      response(`http://old.example/${name}.swf`, chunked(swf), {
        headers: { 'Transfer-Encoding': 'chunked' },
      }),
    );
    const samples = [
      bytes(...records),
      warcGz(records),
      wacz(records),
      tar({ 'a.swf': swf }),
      gzipSync(tar({ 'a.swf': swf })),
      projector(swf),
    ];
    const damage = fc.tuple(fc.constantFrom(...samples), fc.nat(), fc.option(fc.nat(255), { freq: 2 }));
    for (const [sample, at, byte] of fc.sample(damage, { seed: 3, numRuns: 150 })) {
      const content =
        byte === null
          ? sample.subarray(0, at % sample.length)
          : Buffer.from(sample).fill(byte, at % sample.length, (at % sample.length) + 1);
      const outcome = await opened(workspace, { held: content }, { source: 'held' }).catch((error) => error);
      expect(outcome).toSatisfy(
        (it) => it instanceof UsageError || it.paths.every((path) => !/(^|\/)\.\.\/|^\//.test(path)),
      );
    }
  });
});

describe('tar', () => {
  test('no entry leads out, links are named, and a hard link is a copy', async ({ workspace }) => {
    const held = tar({
      'site/': { type: '5' },
      'site/a.txt': 'a',
      'site/b.txt': { type: '1', link: 'site/a.txt' },
      'site/up': { type: '2', link: '../..' },
      'site/key': { type: '1', link: '/etc/hostname' },
      '../up.txt': 'a',
      '/var/www/c.txt': 'c',
      'site/caf\xc3\xa9.txt': '',
    });
    const { paths, codes, text } = await opened(workspace, { held }, { source: 'held' });
    expect(paths).toEqual(['site/a.txt', 'site/b.txt', 'site/café.txt', 'var/www/c.txt']);
    expect(await text('site/b.txt')).toBe('a');
    expect(codes()).toEqual(['../up.txt', 'site/key', 'site/up'].map((name) => `${name} skipped-file`));
  });

  test('the last entry of a name wins, and pax names arrive, composed or not', async ({ workspace }) => {
    const long = `${'folder/'.repeat(20)}cafe\u0301.swf`;
    const line = ` path=${long}\n`;
    const pax = tar({ x: `${Buffer.byteLength(line) + 3}${line}` }, 'x');
    const parts = [tar({ 'a.txt': 'old' }), pax, tar({ short: swf }), tar({ './a.txt': 'new' })];
    const held = bytes(
      gzipSync(bytes(...parts.map((it) => it.subarray(0, -1024)), Buffer.alloc(1024))),
      'junk',
    );
    const { paths, text, find, codes } = await opened(workspace, { held }, { source: 'held' });
    expect([paths, await text('a.txt'), find(long.normalize())]).toEqual([['a.txt', long], 'new', long]);
    expect(codes()).toEqual(['a.txt inferred']);
  });

  test('one that is cut off keeps the files before the cut', async ({ workspace }) => {
    const held = tar({ 'a.swf': swf, 'b.bin': Buffer.alloc(5000) }).subarray(0, 3000);
    const { paths, codes } = await opened(workspace, { held }, { source: 'held' });
    expect([paths, codes()]).toEqual([['a.swf'], ['. damaged-container']]);
  });
});

describe('zip', () => {
  const plain = zip({ '/site/a.swf': swf, 'C:\\site\\cafe\u0301.txt': 'b' });
  const commented = bytes(plain.subarray(0, -2), [200, 0], 'a comment that is cut off');

  test.for(
    Object.entries({
      'absolute names': plain,
      'a byte after it': bytes(plain, [10]),
      'padding after it': bytes(plain, Buffer.alloc(70_000, 0x1a), 'PK\x05\x06', Buffer.alloc(30)),
      'a wrapper before it': bytes(Buffer.alloc(128), plain),
      'a cut comment': commented,
      'zip64 records': bytes(zip64(plain), [10]),
    }),
  )('one with %s opens', async ([, content], { workspace }) => {
    const { paths, text, find } = await opened(workspace, { 'a.zip': content }, { source: 'a.zip' });
    expect(paths).toEqual(['site/a.swf', find('site/café.txt')]);
    expect(await text('site/a.swf')).toBe(swf.toString('latin1'));
  });
});

describe('WARC', () => {
  const open = (workspace, ...records) =>
    opened(workspace, { 'a.warc': bytes(...records) }, { source: 'a.warc' });

  test('bodies arrive as the browser got them', async ({ workspace }) => {
    const body = Buffer.from('abc def '.repeat(50_000));
    const cases = {
      gzip: [gzipSync(body), { 'Content-Encoding': 'gzip' }],
      both: [chunked(gzipSync(body)), { 'content-encoding': 'x-gzip', 'Transfer-Encoding': 'Chunked' }],
      trailing: [bytes(gzipSync(body), '\n<!-- 0.02 s -->'.repeat(30_000)), { 'Content-Encoding': 'gzip' }],
      trailerless: [gzipSync(body).subarray(0, -8), { 'Content-Encoding': 'gzip' }],
      zlib: [deflateSync(body), { 'Content-Encoding': 'deflate' }],
      raw: [deflateRawSync(body), { 'Content-Encoding': 'deflate' }],
      brotli: [brotliCompressSync(body), { 'Content-Encoding': 'br' }],
      decoded: [body, { 'Content-Encoding': 'gzip', 'Transfer-Encoding': 'chunked' }],
    };
    const { paths, text } = await open(
      workspace,
      ...Object.entries(cases).map(([name, [sent, headers]]) =>
        response(`<http://h.example/${name}.txt>`, sent, { headers }),
      ),
      response('http://h.example/lf.txt', body, { lineEnd: '\n', headers: { Server: 'old' } }),
      response('http://h.example/range.txt', body, {
        status: 206,
        headers: { 'Content-Range': 'bytes 0-399999/400000' },
      }),
      record('resource', 'http://h.example/resource.txt', body),
      record('request', 'http://h.example/request.txt', Buffer.from('GET / HTTP/1.1\r\nCookie: a\r\n\r\n')),
      response('http://h.example/lost.txt', 'Not found', { status: 404 }),
    );
    expect(paths).toHaveLength(11);
    for (const path of paths) expect([path, (await text(path)) === body.toString()]).toEqual([path, true]);
  });

  test('every address leads to its own capture', async ({ workspace }) => {
    const to = (url, Location) => response(url, '', { status: 301, headers: { Location } });
    const { find, codes } = await open(
      workspace,
      to('http://h.example/', 'https://h.example/'),
      response('https://h.example/', '<html>home', { headers: HTML }),
      response('https://h.example/?p=2', '<html>two', { headers: HTML }),
      response('http://h.example/news', '<html>list', { headers: HTML }),
      response('http://h.example/news/1', '<html>one', { headers: HTML }),
      response('http://h.example/data.php?b=2&a=1/2', '<gallery/>', { headers: HTML }),
      response('http://h.example/a.swf?clickTAG=x', swf),
      response('http://h.example:8080/caf%C3%A9.swf', swf),
      to('http://h.example/old', '/older'),
      to('http://h.example/older', 'a.swf?clickTAG=x'),
      to('http://h.example/loop', 'loop2'),
      to('http://h.example/loop2', 'loop'),
      response('http://h.example/same.swf', '', {
        type: 'revisit',
        warc: { 'WARC-Refers-To-Target-URI': 'http://h.example/a.swf?clickTAG=x' },
      }),
      response('http://h.example/gone.swf', '', {
        type: 'revisit',
        warc: { 'WARC-Payload-Digest': 'sha1:B' },
      }),
    );
    const cases = {
      '/': 'h.example/index.html',
      '/?p=2': 'h.example/index@p=2.html',
      news: 'h.example/news.html',
      'http://www.h.example/news/1': 'h.example/news/1.html',
      'data.php?a=1%2F2&b=2&nocache=5': 'h.example/data.php@b=2&a=1_2',
      'data.php?a=7&b=2': 'missing',
      'a.swf?clickTAG=other': 'h.example/a.swf',
      'http://h.example:8080/café.swf': 'h.example_8080/café.swf',
      old: 'h.example/a.swf',
      loop: 'missing',
      'same.swf': 'h.example/same.swf',
      'http://h.example/never.swf': 'remote',
    };
    for (const [written, path] of Object.entries(cases))
      expect([written, find(written, 'h.example/index.html')]).toEqual([written, path]);
    expect(codes().filter((line) => !line.endsWith('inferred'))).toEqual([
      'h.example/gone.swf damaged-container',
    ]);
  });

  test('of several captures the newest answers, a movie before a parking page, and none is lost', async ({
    workspace,
  }) => {
    const { paths, text } = await open(
      workspace,
      on(2009, 'a.txt', 'new'),
      on(2005, 'a.txt', 'old'),
      on(2007, 'a.txt', 'new'),
      on(2005, 'a.swf', swf),
      on(2020, 'a.swf', '<html>For sale'),
    );
    expect(paths.map((path) => path.slice(10))).toEqual([
      'a.swf',
      'a.txt',
      'a@20050101000000.txt',
      'a@20200101000000.swf',
    ]);
    expect([await text('h.example/a.txt'), await text('h.example/a.swf')]).toEqual([
      'new',
      swf.toString('latin1'),
    ]);
  });

  const on = (year, name, body, { warc, ...rest } = {}) =>
    response(`http://h.example/${name}`, body, {
      ...rest,
      warc: { 'WARC-Date': `${year}-01-01T00:00:00Z`, ...warc },
    });

  test('a whole capture wins over any that is cut off, and a revisit is a capture', async ({ workspace }) => {
    const whole = Buffer.from('whole '.repeat(20));
    const cuts = {
      'empty.txt': [''],
      'head.txt': ['', { headers: { 'Content-Length': 120 } }],
      'short.txt': ['who', { headers: { 'Content-Length': 120 } }],
      'marked.txt': ['who', { warc: { 'WARC-Truncated': 'length' } }],
      'chunks.txt': [chunked(whole).subarray(0, 40), { headers: { 'Transfer-Encoding': 'chunked' } }],
      'gzip.txt': [gzipSync(whole).subarray(0, 17), { headers: { 'Content-Encoding': 'gzip' } }],
    };
    const warc = { 'WARC-Payload-Digest': 'sha1:A' };
    const { text, messages } = await open(
      workspace,
      ...Object.entries(cuts).flatMap(([name, cut]) => [on(2005, name, whole), on(2009, name, ...cut)]),
      on(2005, 'a.swf', swf),
      on(2009, 'a.swf', swf.subarray(0, -9)),
      on(2005, 'back.txt', whole, { warc }),
      on(2007, 'back.txt', 'other'),
      on(2009, 'back.txt', '', { type: 'revisit', warc }),
    );
    for (const name of [...Object.keys(cuts), 'back.txt'])
      expect([name, await text(`h.example/${name}`)]).toEqual([name, whole.toString()]);
    expect(await text('h.example/a.swf')).toBe(swf.toString('latin1'));
    expect(messages('damaged-container')).toEqual([]);
  });

  test('the pieces of a file are joined, and a gap is reported', async ({ workspace }) => {
    const piece = (name, start, body, ETag = 'a') =>
      on(2009, name, body, {
        status: 206,
        headers: { 'Content-Range': `bytes ${start}-${start + body.length - 1}/9`, ETag },
      });
    const { paths, text, codes } = await open(
      workspace,
      on(2009, 'resumed.txt', 'abc', { headers: { 'Content-Length': 9 } }),
      piece('resumed.txt', 3, 'defghi'),
      ...[piece('seeks.txt', 6, 'ghi'), piece('seeks.txt', 0, 'abcd'), piece('seeks.txt', 2, 'cdefg')],
      ...[piece('changed.txt', 0, 'abc'), piece('changed.txt', 3, 'DEFGHI', 'b')],
      piece('end.txt', 6, 'ghi'),
    );
    expect(await Promise.all(paths.map(async (path) => `${path} ${await text(path)}`))).toEqual([
      'h.example/changed.txt abc',
      'h.example/resumed.txt abcdefghi',
      'h.example/seeks.txt abcdefghi',
    ]);
    expect(codes().filter((line) => line.endsWith('damaged-container'))).toEqual([
      'h.example/changed.txt damaged-container',
      'h.example/end.txt damaged-container',
    ]);
  });

  test('no address gives a path that leads out, or that a disk cannot hold', async ({ workspace }) => {
    const urls = [
      'a/..%2F..%2F..%2Fup.txt',
      '%2e%2e/%2e%2e/b.txt',
      'c%5C..%5C..%5Cd',
      '%00:*.txt',
      'é'.repeat(300),
      `q?${'x=/../'.repeat(200)}`,
      'dir',
      'dir/file',
    ];
    const { paths, find } = await open(
      workspace,
      ...urls.map((url, index) => response(`http://h.example/${url}`, `${index}`)),
    );
    expect(paths).toHaveLength(urls.length);
    for (const name of paths.flatMap((path) => path.split('/')))
      expect(name).toSatisfy((it) => !/^\.*$|[\\:*?\0]/.test(it) && Buffer.byteLength(it) < 200);
    for (const url of urls.slice(4)) expect(paths).toContain(find(`http://h.example/${url}`));
  });

  test('a crawl that is cut off keeps its whole records, and a bomb costs only itself', async ({
    workspace,
  }) => {
    const bomb = response('http://h.example/bomb.txt', gzipSync(Buffer.alloc(40_000_000)), {
      headers: { 'Content-Encoding': 'gzip' },
    });
    const { paths, codes } = await open(
      workspace,
      bomb,
      response('http://h.example/a.swf', swf),
      response('http://h.example/b.swf', swf).subarray(0, -20),
    );
    expect(paths).toEqual(['h.example/a.swf']);
    expect(codes()).toEqual([
      'a.warc damaged-container',
      'h.example inferred',
      'h.example/bomb.txt skipped-file',
    ]);
  });

  test('the WARCs of a folder are one crawl, and are not published', async ({ workspace }) => {
    const warc = { 'WARC-Payload-Digest': 'sha1:A' };
    const { paths } = await opened(workspace, {
      'crawl/1.warc.gz': warcGz([response('http://h.example/b.swf', '', { type: 'revisit', warc })]),
      'crawl/2.warc': response('http://h.example/a.swf', swf, { warc }),
      'crawl/h.example/a.swf': swf,
    });
    expect(paths).toEqual(['crawl/h.example/a.swf', 'crawl/h.example/b.swf']);
  });
});

describe('names that are not Unicode', () => {
  test.for([
    ['cp866', 'windows-1251', 'ролики/шапка.swf'],
    ['gbk', 'gb2312', '动画/横幅.swf'],
    ['shift_jis', 'shift_jis', '表示/ソフト.swf'],
    ['big5', 'big5', '動畫/功能.swf'],
    ['cp850', 'utf-8', 'São João/Ação.swf'],
    ['cp852', 'windows-1250', 'łódź/żółw.swf'],
  ])('%s is known from the page', async ([encoding, charset, name], { workspace }) => {
    const page = iconv.encode(`<meta charset="${charset}"><embed src="${name}">`, charset);
    const held = legacyZip({ 'index.html': page, [name]: swf }, encoding);
    const { paths, codes } = await opened(workspace, { held }, { source: 'held' });
    expect([paths.sort(), codes()]).toEqual([['index.html', name].sort(), ['. inferred']]);
  });

  test('without evidence, or with a tie, it says so, and the option decides', async ({ workspace }) => {
    const tied = legacyZip(
      { 'index.html': iconv.encode('<embed src="横幅.swf">', 'gbk'), '横幅.swf': swf },
      'gbk',
    );
    expect((await opened(workspace, { tied }, { source: 'tied' })).messages('ambiguous-names')).toEqual([
      expect.stringMatching(/gbk.* fit them equally/),
    ]);
    const held = legacyZip({ 'Ação.swf': swf }, 'cp850');
    expect((await opened(workspace, { held }, { source: 'held' })).codes()).toEqual(['. ambiguous-names']);
    const told = await opened(
      workspace,
      { held },
      { source: 'held', nameEncoding: requireNameEncoding('CP850') },
    );
    expect([told.paths, told.codes()]).toEqual([['Ação.swf'], []]);
  });

  test('code pages are accepted by their numbers', () => {
    const labels = ['cp437', 'cp850', 'IBM852', 'cp932', 'cp936', 'cp950', 'cp866', 'cp1251'];
    expect(labels.map(requireNameEncoding)).toEqual([
      'cp437',
      'cp850',
      'cp852',
      'shift_jis',
      'gbk',
      'big5',
      'ibm866',
      'windows-1251',
    ]);
  });
});
