import { readFileSync } from 'node:fs';
import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { abcStrings } from '../../../runtime/swf/abc-strings.js';
import { actionStrings } from '../../../runtime/swf/action-strings.js';
import { assetsOf } from '../../../runtime/swf/assets.js';
import { clickTagsIn } from '../../../runtime/swf/click-tags.js';
import { MOVIE_SIZE_LIMIT } from '../../../runtime/swf/limits.js';
import { presentorDocumentNames } from '../../../runtime/swf/presentor-movie.js';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';
import { symbolNames } from '../../../runtime/swf/symbols.js';
import { TAG_LIMIT } from '../../../runtime/swf/tags.js';
import {
  abc,
  bytes,
  constantPool,
  doAction,
  getUrl,
  movie,
  square,
  symbolClass,
  tag,
  u16,
  u32,
} from '../cli/support/movies.js';

const SEED = 20091;
const SIGNATURES = ['FWS', 'CWS', 'ZWS'];
const KNOWN_CODES = [
  2, 6, 7, 8, 9, 12, 14, 18, 19, 20, 21, 22, 26, 34, 35, 36, 39, 56, 59, 69, 70, 72, 76, 82, 87, 90,
];

const fixture = (name) => readFileSync(new URL(`../../movies/embedded-assets/${name}`, import.meta.url));
const jpeg = fixture('photo.jpg');
const TAGS = [
  square('#ff0000', 10),
  doAction(constantPool('clickTAG', 'a.swf'), getUrl('b.swf', '_level1')),
  abc('slideitem', 'noalphaisSTARTEND', 'contents.xml'),
  tag(36, u16(2), [3], u16(2), u16(2), [1], deflateSync(Buffer.alloc(16, 1))),
  tag(35, u16(3), u32(jpeg.length), jpeg, deflateSync(Buffer.alloc(128))),
  tag(39, u16(4), u16(1), tag(26, [2], u16(1), u16(1)), tag(18, [0, 0x20, 0, 0]), tag(19, Buffer.alloc(9))),
  symbolClass({ 2: 'Logo', 4: 'Clip' }),
];
const SAMPLES = [
  ...SIGNATURES.flatMap((signature) => [1, 2].map((avm) => movie({ signature, avm, tags: TAGS }))),
  writeSwf(await readSwf(fixture('embedded-assets.swf'))),
];

/** Bad bytes may only ever give one of our failures: never a TypeError, a RangeError or a hang. */
function expectFailure(error) {
  if (!['broken-movie', 'truncated-movie', 'too-large', 'unsupported-sound'].includes(error.diagnostic?.code))
    throw error;
}

function attempt(read) {
  try {
    read();
  } catch (error) {
    expectFailure(error);
  }
}

async function readEverything(input) {
  const swf = await readSwf(input).catch(expectFailure);
  if (!swf) return;
  expect([swf.width, swf.height, swf.frameRate].every(Number.isFinite)).toBe(true);
  attempt(() => clickTagsIn(abcStrings(swf)));
  attempt(() => presentorDocumentNames(swf));
  attempt(() => clickTagsIn(actionStrings(swf)));
  attempt(() => symbolNames(swf.tags, expectFailure));
  attempt(() => assetsOf(swf.tags).forEach((asset) => attempt(() => [...asset.files()])));
}

const check = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: SEED, numRuns });
const byte = fc.oneof(fc.constantFrom(0, 0x3f, 0x7f, 0x80, 0xff), fc.nat(255));

describe('the reader survives', () => {
  test('movies with changed bytes', () => {
    const changes = fc.array(fc.tuple(fc.nat(), byte), { minLength: 1, maxLength: 6 });
    return check(2000, fc.constantFrom(...SAMPLES), changes, (sample, list) => {
      const input = Uint8Array.from(sample);
      for (const [position, value] of list) input[position % input.length] = value;
      return readEverything(input);
    });
  });

  test('well-framed tags with any contents', () => {
    const anyTag = fc
      .tuple(fc.constantFrom(...KNOWN_CODES), fc.array(byte, { maxLength: 40 }))
      .map(([code, body]) => tag(code, body));
    const sprite = fc.array(anyTag, { maxLength: 3 }).map((tags) => tag(39, u16(1), u16(1), ...tags));
    return check(2000, fc.array(fc.oneof(anyTag, sprite)), fc.constantFrom(1, 2), (tags, avm) =>
      readEverything(movie({ avm, tags })),
    );
  });

  test('noise behind a signature', () =>
    check(500, fc.constantFrom(...SIGNATURES), fc.uint8Array({ maxLength: 60 }), (signature, noise) =>
      readEverything(bytes(Buffer.from(signature), noise)),
    ));
});

test('a movie that is cut off is never taken for whole, and gives only its own tags', () =>
  check(600, fc.constantFrom(...SAMPLES), fc.nat(), async (sample, position) => {
    const whole = await readSwf(sample);
    // The last bytes of a compressed stream are only its checksum or end mark.
    const cut = await readSwf(sample.subarray(0, position % (sample.length - 12))).catch(expectFailure);
    if (!cut) return;
    expect(cut.truncated).toBe(true);
    const hex = ({ tags }) => tags.map(({ code, body }) => `${code} ${Buffer.from(body).toString('hex')}`);
    expect(hex(cut)).toEqual(hex(whole).slice(0, cut.tags.length));
  }));

describe('a movie keeps its first frame', () => {
  const noise = Buffer.concat(
    fc.sample(fc.uint8Array({ minLength: 999, maxLength: 999 }), { seed: SEED, numRuns: 40 }),
  );
  const tags = [tag(87, noise), tag(1), tag(87, Buffer.from(noise).reverse())];

  test('before zlib damage that follows it at once', async () => {
    const plain = movie({ tags });
    const whole = deflateSync(plain.subarray(8, -noise.length - 10), { finishFlush: constants.Z_FULL_FLUSH });
    const swf = await readSwf(bytes(Buffer.from('C'), plain.subarray(1, 8), whole, Buffer.alloc(99, 0xff)));
    expect([swf.truncated, swf.tags.map(({ code }) => code)]).toEqual([true, [9, 87, 1]]);
  });

  test('in an LZMA stream that is cut off', async () => {
    const packed = movie({ signature: 'ZWS', tags });
    const swf = await readSwf(packed.subarray(0, packed.length * 0.75));
    expect([swf.truncated, swf.tags.map(({ code }) => code)]).toEqual([true, [9, 87, 1]]);
  });
});

test('unreadable ActionScript 3 hides nothing but its own strings', async () => {
  const swf = await readSwf(movie({ avm: 2, tags: [tag(82, u32(1), '', [16, 0, 46, 0, 99]), TAGS[2]] }));
  expect(presentorDocumentNames(swf)).toEqual(['contents.xml']);
});

describe('limits', () => {
  const declaring = (sample, length) => bytes(sample.subarray(0, 4), u32(length), sample.subarray(8));

  test.each(['CWS', 'ZWS'])('%s that only declares too much opens', async (signature) => {
    const swf = await readSwf(declaring(movie({ signature, tags: TAGS }), 0xffffffff));
    expect([swf.truncated, swf.tags.length]).toEqual([false, TAGS.length + 4]);
  });

  test('a movie that really holds too much is refused', () => {
    // Blocks that end on a byte can be repeated.
    const megabyte = deflateRawSync(Buffer.alloc(1 << 20), { finishFlush: constants.Z_FULL_FLUSH });
    const blocks = Array((MOVIE_SIZE_LIMIT >> 20) + 1).fill(megabyte);
    const input = bytes(Buffer.from('CWS'), [9], u32(0xffffffff), [0x78, 0x9c], ...blocks);
    return expect(readSwf(input)).rejects.toMatchObject({ diagnostic: { code: 'too-large' } });
  }, 60_000);

  test('no more is inflated than the header declares', async () => {
    const swf = await readSwf(
      declaring(movie({ signature: 'CWS', tags: [tag(87, Buffer.alloc(40_000_000))] }), 1000),
    );
    expect(swf.truncated).toBe(true);
    expect(swf.frameHeader.buffer.byteLength).toBeLessThan(20_000_000);
  });

  test('millions of empty tags are refused', () => {
    const frames = Buffer.alloc(2 * TAG_LIMIT + 2, Buffer.from([0x40, 0]));
    return expect(readSwf(movie({ tags: [frames] }))).rejects.toMatchObject({
      diagnostic: { code: 'too-large' },
    });
  });

  test('so are millions that are spread over sprites', async () => {
    const sprite = tag(39, u32(1), Buffer.alloc(TAG_LIMIT, Buffer.from([0x40, 0])));
    const swf = await readSwf(movie({ tags: [sprite, sprite] }));
    expect(() => actionStrings(swf)).toThrow(/limit of 2000000 tags/);
  });

  test('a ZWS whose packed length is merely too large still opens', async () => {
    const input = movie({ signature: 'ZWS', tags: TAGS });
    input.writeUInt32LE(input.length, 8);
    expect(await readSwf(input)).toMatchObject({ truncated: false, width: 120 });
  });

  test('LZMA properties that would exhaust memory are refused', async () => {
    const input = movie({ signature: 'ZWS' });
    input[12] = 0xff;
    await expect(readSwf(input)).rejects.toMatchObject({ diagnostic: { code: 'broken-movie' } });
  });

  test('junk after the compressed data is not read to its end', async () => {
    const stored = bytes(
      movie().subarray(0, 8),
      deflateSync(movie({ tags: [tag(87, Buffer.alloc(300_000))] }).subarray(8), { level: 0 }),
    );
    stored.write('C');
    const swf = await readSwf(declaring(bytes(stored, Buffer.alloc(60_000_000, 1)), MOVIE_SIZE_LIMIT));
    expect([swf.truncated, swf.tags[1].body.length]).toEqual([false, 300_000]);
  });

  test('a huge bitmap is refused before it is inflated', async () => {
    const { tags } = await readSwf(movie({ tags: [tag(36, u16(1), [5], u16(65535), u16(65535), [0])] }));
    expect(() => [...assetsOf(tags)[0].files()]).toThrow(/above the limit/);
  });
});
