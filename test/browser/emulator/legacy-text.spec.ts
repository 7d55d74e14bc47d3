import { u16 } from '../../../runtime/swf/avm1/actions.js';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';
import {
  avm1Movie,
  call as callFunction,
  callMethod,
  construct,
  get,
  lambda,
  member,
  op,
  run,
  set,
  stop,
  THIS,
  trace,
  when,
} from '../../support/avm1-movie.js';
import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { call, HEAD, probe, problems } from './probe.js';

// One character for each byte. The second byte of 表 is a backslash, and that of テ the letter e.
const SHIFT_JIS = '\x93\xfa\x96\x7b\x8c\xea\x95\x5c\x83\x65';
const JAPANESE = '日本語表テ';
const GBK = '\xd6\xd0\xce\xc4';
const WINDOWS_1251 = '\xcf\xf0\xe8\xe2\xe5\xf2';

const bytesOf = (text) => Buffer.from(text, 'latin1');
const LISTENERS = `<script>
  var traces = [], loaded = {};
  Afterflash.on('trace', function (event) { traces.push(event.text); });
  function onReady() { window.ready = true; }
  function onLoaded(url, data, total) { loaded[url] = { data: data, total: total }; }
</script>`;

function pageIn(charset, data, params = {}) {
  const head = HEAD.replace('<script', `<meta charset="${charset}"><script`);
  return bytesOf(head + LISTENERS + probe('movie', { data, params }));
}

const expectTraces = (page, traces) =>
  expect.poll(() => page.evaluate(() => [...window.traces].sort())).toEqual([...traces].sort());

const labelled = (label, value) => trace(op('StringAdd', `${label} `, value));

async function load(page, url, format = 'text') {
  await page.waitForFunction(() => window.ready);
  await call(page, 'movie', 'load', url, format);
  return (await page.waitForFunction((url) => window.loaded[url], url)).jsonValue();
}

/** Loads each file in another of ActionScript 2's ways, and traces what it reads. */
function loadingMovie(files) {
  const loadInto = (className, file, read) =>
    [
      set(
        'loader',
        callMethod(
          lambda(() => [op('Return', construct(className))]),
          undefined,
        ),
      ),
      op(
        'SetMember',
        get('loader'),
        'onLoad',
        lambda(() => [labelled(file, read)]),
      ),
      run(callMethod(get('loader'), 'load', file)),
    ].flat();
  const loadFile = (file) =>
    file.endsWith('.xml')
      ? loadInto('XML', file, member(THIS, 'lastChild', 'firstChild', 'nodeValue'))
      : loadInto('LoadVars', file, op('StringAdd', member(THIS, 'a'), callMethod(THIS, 'getBytesTotal')));
  const actions = [
    op('SetMember', get('System'), 'useCodepage', true),
    ...files.map(loadFile),
    op(
      'SetMember',
      get('clip'),
      'onData',
      lambda(() => [labelled('clip.txt', member(THIS, 'a'))]),
    ),
    run(callMethod(get('clip'), 'loadVariables', 'clip.txt')),
    labelled('unescape', callFunction('unescape', escape(SHIFT_JIS))),
    labelled('flashVars', get('given')),
    stop,
  ];
  return avm1Movie({ frames: [{ place: [{ name: 'clip', clip: [{}] }], actions }] });
}

test("ActionScript 2 reads downloads and flashVars in the page's code page", async ({ page, open }) => {
  const files = {
    'plain.xml': bytesOf(`<a>${SHIFT_JIS}</a>`),
    'declared.xml': bytesOf(`<?xml version="1.0" encoding="gb2312"?><a>${GBK}</a>`),
    'utf-8.xml': '<?xml version="1.0" encoding="Shift_JIS"?><a>Привет</a>',
    'raw.txt': bytesOf(`a=${SHIFT_JIS}`),
    'escaped.txt': `a=${escape(SHIFT_JIS)}`,
    'header.txt': (_request, response) =>
      response
        .writeHead(200, { 'content-type': 'text/plain; charset=windows-1251' })
        .end(bytesOf(`a=${WINDOWS_1251}`)),
  };
  await open(pageIn('shift_jis', 'movie.swf', { flashvars: `given=${escape(SHIFT_JIS)}` }), {
    ...files,
    'clip.txt': bytesOf(`a=${SHIFT_JIS}`),
    'movie.swf': loadingMovie(Object.keys(files)),
  });
  await expectTraces(page, [
    `plain.xml ${JAPANESE}`,
    'declared.xml 中文',
    'utf-8.xml Привет',
    `raw.txt ${JAPANESE}12`,
    `escaped.txt ${JAPANESE}${files['escaped.txt'].length}`,
    'header.txt Привет8',
    `clip.txt ${JAPANESE}`,
    `unescape ${JAPANESE}`,
    `flashVars ${JAPANESE}`,
  ]);
  expect(await problems(page)).toEqual([]);
});

test.describe(() => {
  test.use({ locale: 'zh-CN' });

  test("ActionScript 3 reads text in the language's code page, and binary files as they are", async ({
    page,
    open,
  }) => {
    await open(pageIn('utf-8', '/movies/text/codepage.swf'), {
      'text.txt': bytesOf(GBK),
      'binary.txt': bytesOf(GBK),
      'utf-8.txt': '日本語',
      'raw.txt': bytesOf(`a=${GBK}`),
      'escaped.txt': `a=${escape(GBK)}+%26`,
    });
    expect(await load(page, 'text.txt')).toEqual({ data: '中文', total: 4 });
    expect(await load(page, 'binary.txt', 'binary')).toEqual({ data: [...bytesOf(GBK)], total: 4 });
    expect(await load(page, 'utf-8.txt')).toEqual({ data: '日本語', total: 9 });
    expect(await load(page, 'raw.txt', 'variables')).toEqual({ data: '中文', total: 6 });
    expect(await load(page, 'escaped.txt', 'variables')).toEqual({ data: '中文 &', total: 18 });
  });
});

test('without useCodePage, only a declaration counts, and an unknown setting is reported', async ({
  page,
  open,
}) => {
  await open(pageIn('windows-1251', '/movies/text/text.swf', { 'data-codepage': 'klingon' }), {
    'latin-1.txt': bytesOf('café'),
    'declared.xml': bytesOf(`<?xml encoding='GBK'?>${GBK}`),
  });
  expect((await load(page, 'latin-1.txt')).data).toBe('café');
  expect((await load(page, 'declared.xml')).data).toBe("<?xml encoding='GBK'?>中文");
  expect(await problems(page)).toMatchObject([
    { code: 'unknown-codepage', message: expect.stringMatching(/klingon.*windows-1251/) },
  ]);
});

/** A Flash 5 movie that traces `text`, and shows its first letter in a font whose only glyph is a red square. */
async function flash5Movie(text, letterLength, ...actions) {
  const pushText = [0x96, ...u16(text.length + 2), 0, ...bytesOf(text), 0];
  const frame = { actions: [when(true, trace(pushText)), ...actions, stop] };
  const swf = await readSwf(avm1Movie({ version: 5, frames: [frame] }));
  const letter = bytesOf(text.slice(0, letterLength));
  // Fill style 1, then four edges of 1,000 units: right, up, left and down.
  const edge = (vertical, length) => `1110100${vertical}${(length & 0xfff).toString(2).padStart(12, '0')}`;
  const outline = `0000101${edge(0, 1000)}${edge(1, -1000)}${edge(0, -1000)}${edge(1, 1000)}000000`;
  const square = [0x10, ...outline.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2))];
  const font = [
    ...[u16(1), 0x84, 0, 1, 0x46, u16(1), u16(4), u16(4 + square.length), square],
    ...[u16(letter.readUIntBE(0, letterLength)), u16(1000), u16(0), u16(0), u16(1024), 0, u16(0)],
  ];
  const stage = [...swf.frameHeader.subarray(0, -4)];
  const field = [u16(2), stage, 0x8d, 0x01, u16(1), u16(800), [255, 0, 0, 255], 0, [...letter], 0];
  const added = [
    [48, font],
    [37, field],
    [26, [0x06, u16(1), u16(2), 0]],
  ].map(([code, parts]) => ({ code, body: Uint8Array.from(parts.flat()) }));
  return Buffer.from(writeSwf({ ...swf, tags: [...added, ...swf.tags] }));
}

test("a Flash 5 movie's strings and fonts are read in the page's code page", async ({ page, open }) => {
  const movie = await flash5Movie(SHIFT_JIS, 2, trace(callMethod(get('_root'), 'getBytesTotal')));
  await open(pageIn('shift_jis', 'movie.swf', { 'data-modify-movies': 'false' }), { 'movie.swf': movie });
  await expectTraces(page, [JAPANESE, String(movie.length)]);
  await expectColour(page, 8, 8, '#ff0000');
  await expectColour(page, 36, 36, '#ff0000');
});

test('the setting comes first, also for a Flash 5 movie inside a newer one', async ({ page, open }) => {
  const actions = [trace('é'), run(callMethod(get('clip'), 'loadMovie', 'old.swf')), stop];
  await open(pageIn('shift_jis', 'movie.swf', { 'data-codepage': 'windows-1251' }), {
    'movie.swf': avm1Movie({ frames: [{ place: [{ name: 'clip', clip: [{}] }], actions }] }),
    'old.swf': await flash5Movie(WINDOWS_1251, 1),
  });
  await expectTraces(page, ['é', 'Привет']);
  await expectColour(page, 8, 8, '#ff0000');
  await expectColour(page, 36, 36, '#ff0000');
});
