import { expect, it } from 'vitest';
import { spliceMovie } from '../../../runtime/emulator/scripting/splice-movie.js';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';

// Short headers, which a plain rewrite would lengthen: FileAttributes, an unknown tag, DoAction, ShowFrame.
const ATTRIBUTES = [0x44, 0x11, 0, 0, 0, 0];
const OBFUSCATED = [0x42, 0x3f, 7, 7, 0x01, 0x03, 0, 0x40, 0];

function movie() {
  const head = writeSwf({ version: 8, frameHeader: Uint8Array.of(0, 0, 12, 1, 0), tags: [] });
  const bytes = Buffer.from([...head, ...ATTRIBUTES, ...OBFUSCATED, 0, 0]);
  bytes.writeUInt32LE(bytes.length, 4);
  return bytes;
}

it('changes nothing unless asked', async () => {
  expect(Buffer.from(spliceMovie(await readSwf(movie()), []))).toEqual(movie());
});

it('keeps FileAttributes first, and the distances between tags', async () => {
  const bytes = spliceMovie(await readSwf(movie()), [
    { playsOnce: true },
    { scripts: [{ code: 59, body: Uint8Array.of(1) }] },
  ]);
  const { tags, declaredLength } = await readSwf(bytes);
  expect([tags.map(({ code }) => code), declaredLength]).toEqual([[69, 59, 253, 12, 1], bytes.length]);
  expect([...bytes.subarray(-OBFUSCATED.length)]).toEqual(OBFUSCATED);
});
