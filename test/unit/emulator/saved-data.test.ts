import { zipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { SavedData } from '../../../runtime/emulator/saved-data/saved-data.js';
import { importSavedData } from '../../../runtime/emulator/saved-data/saved-files.js';
import { readSolFile } from '../../../runtime/emulator/saved-data/sol-file.js';
import { storedVolume, storeVolume } from '../../../runtime/emulator/saved-data/stored-volume.js';

const MOVIE = 'http://games.example/game.swf';
const KEY = 'games.example/game.swf/save';
const DOUBLE = Array(8).fill(64);

const string0 = (text) => [0, text.length, ...Buffer.from(text)];
const string3 = (text) => [text.length * 2 + 1, ...Buffer.from(text)];

function sol(name, values, version = 3) {
  const pairs = Object.entries(values).flatMap(([key, value]) => [
    ...(version === 3 ? string3(key) : string0(key)),
    ...value,
    0,
  ]);
  const bytes = Buffer.from([
    ...[0, 0xbf, 0, 0, 0, 0, ...Buffer.from('TCSO'), 0, 4, 0, 0, 0, 0],
    ...[...string0(name), 0, 0, 0, version, ...pairs],
  ]);
  bytes.writeUInt32BE(bytes.length - 6, 2);
  return bytes;
}

const AMF_0 = {
  number: [0, ...DOUBLE],
  text: [2, ...string0('hi')],
  object: [3, ...string0('a'), 1, 1, 0, 0, 9],
  array: [8, 0, 0, 0, 1, ...string0('0'), 5, 0, 0, 9],
  list: [10, 0, 0, 0, 2, 6, 7, 0, 1],
  date: [11, ...DOUBLE, 0, 0],
  xml: [15, 0, 0, 0, 4, ...Buffer.from('<a/>')],
  typed: [16, ...string0('Hero'), 0, 0, 9],
};
const AMF_3 = {
  integer: [4, 0xff, 0xff, 0xff, 0xff],
  date: [8, 1, ...DOUBLE],
  array: [9, 5, ...string3('a'), 3, 1, 6, 0, 5, ...DOUBLE],
  typed: [10, 0x1b, ...string3('Hero'), ...string3('x'), 2, ...string3('y'), 1, 1],
  sameClass: [10, 1, 3, 1],
  sameObject: [10, 0],
  bytes: [12, 5, 1, 2],
  integers: [13, 3, 0, 0, 0, 0, 7],
  numbers: [15, 3, 0, ...DOUBLE],
  objects: [16, 3, 0, 1, 1],
  dictionary: [17, 3, 0, 4, 1, 3],
};

test.each([
  [0, AMF_0],
  [3, AMF_3],
])('a file in AMF %i reads whole, and never when it is cut off or ends in zeros', (version, values) => {
  const bytes = sol('save', values, version);
  expect(readSolFile(bytes)).toMatchObject({ name: 'save', properties: Object.keys(values) });
  for (let length = 10; length < bytes.length; length++)
    expect(readSolFile(bytes.subarray(0, length)), `${length} bytes`).toBeUndefined();
  expect(readSolFile(Buffer.from(bytes).fill(0, bytes.length >> 1))).toBeUndefined();
  const withoutLength = Buffer.from(bytes).fill(0, 2, 6);
  expect(readSolFile(withoutLength)?.name).toBe('save');
  expect(readSolFile(withoutLength.subarray(0, -3))).toBeUndefined();
});

test('a class that writes itself is taken on trust', () => {
  expect(readSolFile(sol('save', { list: [10, 7, ...string3('Own'), 99, 99] }))?.properties).toEqual([
    'list',
  ]);
});

function stubStorage(stored) {
  const storage = Object.create({
    getItem: (key) => storage[key] ?? null,
    setItem: (key, value) => (storage[key] = value),
  });
  vi.stubGlobal('localStorage', Object.assign(storage, stored));
  vi.stubGlobal('window', globalThis);
  return storage;
}
afterEach(() => vi.unstubAllGlobals());

const GOOD = sol('save', { level: [4, 9] }).toString('base64');
const NEWER = sol('save', { level: [4, 10], coins: [4, 1] });

/** Imports over a good save. The visitor agrees to the usual question only. */
async function importFiles(files, key = KEY) {
  const storage = stubStorage({ [key]: GOOD });
  const said = [];
  vi.stubGlobal('alert', (text) => said.push(text));
  vi.stubGlobal('confirm', (text) => said.push(text) && text.startsWith('Replace'));
  await importSavedData({
    files: Object.entries(files).map(([name, bytes]) => new File([bytes], name)),
    data: new SavedData({ url: MOVIE }),
    movieUrl: MOVIE,
    restart: async (between) => said.push('restart') && between(),
  });
  return { said, stored: { ...storage } };
}

test.each([
  [{ 'a.sol': NEWER.subarray(0, -6) }, /^Nothing was imported. a.sol is cut off/],
  [{ 'a.zip': zipSync({ 'a.sol': NEWER, 'b.sol': NEWER.subarray(0, -1) }) }, /^Nothing.* b.sol is cut off/],
  [{ 'a.zip': zipSync({ 'a.sol': NEWER }).subarray(0, -6) }, /^Nothing.* a.zip is cut off/],
  [{ 'a.sol': NEWER, 'b.sol': NEWER }, /^Nothing.* Two of the files hold "save"/],
  [{ 'a.sol': sol('chess', { level: [3] }) }, /^Nothing.* another movie's save.*"chess".*"save"/],
  [{ 'a.sol': sol('save', { board: [3] }) }, /another movie's save.* anyway/],
  [{ 'a.sol': sol('save', {}) }, /another movie's save.* anyway/],
])('a bad import leaves the good save, and says why: %#', async (files, message) => {
  expect(await importFiles(files)).toEqual({
    said: [expect.stringMatching(message)],
    stored: { [KEY]: GOOD },
  });
});

test('a good import brings its other slots along, and finds a name that has a slash', async () => {
  const slot = sol('slot2', { level: [4, 1] });
  const key = 'games.example/game.swf/#player/save';
  expect(await importFiles({ 'all.zip': zipSync({ 'a.sol': NEWER, 'b.sol': slot }) }, key)).toEqual({
    said: [expect.stringMatching(/^Replace/), 'restart'],
    stored: { [key]: NEWER.toString('base64'), 'games.example/game.swf/slot2': slot.toString('base64') },
  });
});

test('a volume of format 1 opens for its own movie, and any other value is ignored', () => {
  const key = 'afterflash:volume:games.example/game.swf/';
  const storage = stubStorage({ [key]: '{"version":1,"volume":0.25}' });
  expect(storedVolume(`${MOVIE}?cache=7`)).toBe(0.25);
  expect(storedVolume('http://games.example/other.swf')).toBeUndefined();
  storeVolume(MOVIE, 0);
  expect(storedVolume(MOVIE)).toBe(0);
  for (storage[key] of ['{"version":2,"volume":0.5}', '{"version":1,"volume":9}', 'null', '{'])
    expect(storedVolume(MOVIE)).toBeUndefined();
});
