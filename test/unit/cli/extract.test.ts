import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { root } from '../../support/server.js';
import { readTree } from '../../support/read-tree.js';
import { bytes, movie, rectangle, symbolClass, tag, u16, u32 } from './support/movies.js';
import { test } from './support/workspace-test.js';

const FOLDER = join(root, 'test/movies/embedded-assets');
const original = (name) => readFileSync(join(FOLDER, name));
const pixelsOf = (png) => [...PNG.sync.read(png).data];
const data = (id, content) => tag(87, u16(id), u32(0), Buffer.from(content));
const lossless = (code, id, format, width, height, header, pixels) =>
  tag(code, u16(id), [format], u16(width), u16(height), header, deflateSync(Buffer.from(pixels)));

async function extract(workspace, tags, options) {
  workspace.write('.', { 'a.swf': movie({ tags, ...options }) });
  return {
    ...(await workspace.run('extract', 'a.swf', 'assets')),
    files: readTree(workspace.path('assets')),
  };
}

test('gives back the files that a compiler embedded', async ({ workspace }) => {
  expect((await workspace.run('extract', join(FOLDER, 'embedded-assets.swf'), 'assets')).code).toBe(0);
  expect(readTree(workspace.path('assets'))).toEqual({
    'Beep.mp3': original('beep.mp3'),
    'Logo.png': original('logo.png'),
    'Photo.jpg': original('photo.jpg'),
    'Settings.xml': original('settings.xml'),
  });
});

test('saves assets as Flex stores them: bitmaps, a 9-slice sprite, movies and bytes', async ({
  workspace,
}) => {
  const nested = movie({ signature: 'CWS' });
  const gif = Buffer.from('GIF89a and the rest');
  const { code, files } = await extract(
    workspace,
    [
      lossless(36, 1, 5, 2, 1, [], [255, 10, 20, 30, 128, 128, 0, 64]),
      lossless(20, 2, 3, 1, 2, [1], [1, 2, 3, 4, 5, 6, 1, 0, 0, 0, 0, 0, 0, 0]),
      tag(2, u16(3), rectangle(1, 2), [1, 0x41], u16(2), [0, 0]),
      tag(39, u16(4), u16(1), tag(26, [2], u16(1), u16(3))),
      data(5, nested),
      data(6, 'BM raw'),
      tag(21, u16(7), gif),
      lossless(20, 8, 4, 1, 1, [], [0x7c, 0x1f, 0, 0]),
      symbolClass({ 1: 'com.shop.Main_imgCls', 4: 'Main_frame', 5: 'Main_app_dataClass', 6: 'Main_bytes' }),
      tag(56, u16(1), u16(7), 'spinner.gif'),
    ],
    { signature: 'ZWS', avm: 2 },
  );
  expect(code).toBe(0);
  expect(pixelsOf(files['com.shop.Main_imgCls.png'])).toEqual([10, 20, 30, 255, 255, 0, 128, 128]);
  expect(pixelsOf(files['Main_frame.png'])).toEqual([4, 5, 6, 255, 1, 2, 3, 255]);
  expect(pixelsOf(files['image-8.png'])).toEqual([255, 0, 255, 255]);
  expect(files).toMatchObject({
    'Main_app_dataClass.swf': nested,
    'Main_bytes.bin': Buffer.from('BM raw'),
    'spinner.gif': gif,
  });
});

test('makes standard JPEGs of Flash’s, and joins a streamed sound', async ({ workspace }) => {
  const jpeg = original('photo.jpg');
  const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0]));
  const [tables, picture] = [
    bytes(jpeg.subarray(0, frame), [0xff, 0xd9]),
    bytes([0xff, 0xd8], jpeg.subarray(frame)),
  ];
  const mp3 = original('beep.mp3');
  const { files } = await extract(workspace, [
    tag(8, tables),
    tag(6, u16(1), picture),
    tag(21, u16(2), [0xff, 0xd9, 0xff, 0xd8], tables, picture),
    tag(35, u16(3), u32(jpeg.length), jpeg, deflateSync(Buffer.alloc(16 * 8, 77))),
    tag(18, [0x0a, 0x2a], u32(0)),
    ...[mp3.subarray(0, 200), mp3.subarray(200)].map((block) => tag(19, u32(0), block)),
  ]);
  expect(files).toMatchObject({
    'image-1.jpg': jpeg,
    'image-2.jpg': jpeg,
    'image-3.jpg': jpeg,
    'stream-0.mp3': mp3,
  });
  expect(pixelsOf(files['image-3.alpha.png'])).toEqual(
    Array(16 * 8)
      .fill([77, 77, 77, 255])
      .flat(),
  );
});

test('no symbol name leads out of the folder or replaces a file', async ({ workspace }) => {
  workspace.write('.', { 'victim.bin': 'kept', 'assets/mine.bin': 'kept' });
  symlinkSync('../victim.bin', workspace.path('assets/link.bin'));
  const names = [
    '../victim',
    '..\\victim',
    workspace.path('victim'),
    '..',
    'CON',
    'link',
    'mine',
    'Twin',
    'twin',
    '名'.repeat(300),
  ];
  const tags = [...names.map((_, id) => data(id, `asset ${id}`)), symbolClass({ ...names })];
  const { code, files } = await extract(workspace, tags);
  expect(code).toBe(0);
  expect(Object.values(files).map(String).sort()).toEqual([
    ...names.map((_, id) => `asset ${id}`),
    'kept',
    'kept',
  ]);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['CON_.bin', 'link-2.bin', 'mine-2.bin', 'Twin.bin', 'twin-2.bin']),
  );
  expect(Object.keys(readTree(workspace.path())).filter((path) => !path.startsWith('assets/'))).toEqual([
    'a.swf',
    'victim.bin',
  ]);
  expect((await extract(workspace, tags)).files).toEqual(files);
});

test('a bad asset is named, and the rest are saved', async ({ workspace }) => {
  const tags = [
    tag(36, u16(1), [5], u16(4), u16(4), [1, 2, 3]),
    tag(14, u16(2), [0x10], Buffer.alloc(9)),
    data(3, 'good'),
  ];
  const { code, stderr, files } = await extract(workspace, tags);
  expect([code, Object.keys(files)]).toEqual([1, ['data-3.bin']]);
  expect(stderr).toMatch(/image-1 was not saved[^]*sound-2 was not saved.*ADPCM/);

  workspace.write('.', { 'b.swf': '<html>' });
  expect(await workspace.run('extract', 'b.swf', 'other')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('not a Flash movie'),
  });
});
