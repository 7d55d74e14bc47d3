import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import {
  basicAacConfig,
  IDLE_PICTURE,
  FLUSH_PICTURE,
} from '../../../runtime/emulator/extensions/video/core-flv.js';
import { openMedia } from '../../../runtime/emulator/extensions/video/open-media.js';
import { StreamFeed } from '../../../runtime/emulator/extensions/video/stream-feed.js';
import { FILE_HEADER, FlvReader, TagKind, writeTag } from '../../../runtime/flv/flv.js';

// Node has no WebCodecs.
vi.stubGlobal('VideoDecoder', { isConfigSupported: async () => ({ supported: true }) });

const FILM_PATH = 'test/fixtures/streams/film.mp4';
const FILM = readFileSync(FILM_PATH);
const folder = mkdtempSync(join(tmpdir(), 'afterflash-video-'));
afterAll(() => rmSync(folder, { recursive: true }));

const ffmpeg = (args, input) => execFileSync('ffmpeg', ['-v', 'error', '-y', ...args], { input });

function made(name, ...args) {
  ffmpeg(['-i', FILM_PATH, ...args, join(folder, name)]);
  return readFileSync(join(folder, name));
}

/** Converts a file as a server gives it, and notes how much of the first download was read before the metadata. */
async function convert(bytes, { ranges = true, length = true, pieceLength = 4096 } = {}) {
  const result = { warnings: [], requests: [], bytesRead: 0 };
  const bodyFrom = (start) => {
    let at = start;
    return new ReadableStream({
      pull(output) {
        if (at >= bytes.length) return output.close();
        output.enqueue(new Uint8Array(bytes.subarray(at, (at += pieceLength))));
        result.bytesRead += pieceLength;
      },
    });
  };
  const next = async ({ headers }) => {
    result.requests.push(headers.get('range'));
    const start = ranges ? Number(/\d+/.exec(headers.get('range'))[0]) : 0;
    return new Response(bodyFrom(start), { status: ranges ? 206 : 200 });
  };
  const { signal } = new AbortController();
  const warn = (error) => result.warnings.push(error.message);
  const headers = new Headers(length ? { 'content-length': bytes.length } : {});
  const media = await openMedia({ request: { url: 'film' }, next, body: bodyFrom(0), headers, signal, warn });
  const readToOpen = result.bytesRead;
  const feed = new StreamFeed(media, signal, warn);
  const flv = Buffer.from(await new Response(feed.stream).arrayBuffer());
  return { ...result, readToOpen, media, feed, flv, tags: new FlvReader().read(flv) };
}

/** The checksum of each decoded picture. */
function picturesOf(args, input) {
  const lines = ffmpeg([...args, '-map', '0:v', '-fps_mode', 'passthrough', '-f', 'framemd5', '-'], input);
  return lines.toString().match(/\b[0-9a-f]{32}$/gm);
}

function withoutEmptyPictures(tags) {
  const isEmpty = ({ kind, data }) =>
    kind === TagKind.video && [IDLE_PICTURE.length, FLUSH_PICTURE.length].includes(data.length - 5);
  return Buffer.concat([Buffer.from(FILE_HEADER), ...tags.filter((tag) => !isEmpty(tag)).map(writeTag)]);
}

const PICTURES = picturesOf(['-i', FILM_PATH]);

test.each([
  ['film.mp4', []],
  ['film.f4v', []],
  ['film.m4v', ['-movflags', '+faststart']],
  ['film.mov', []],
  ['fragments.mp4', ['-movflags', 'frag_keyframe+empty_moov']],
  ['mp3-sound.mp4', ['-c:a', 'mp3']],
  ['film.flv', []],
])('%s keeps every picture and its sound', async (name, args) => {
  const { tags, feed, flv, media, warnings } = await convert(made(name, '-c', 'copy', ...args));
  expect(PICTURES).toHaveLength(90);
  expect(picturesOf(['-f', 'flv', '-i', '-'], withoutEmptyPictures(tags))).toEqual(PICTURES);
  const sound = ffmpeg(
    ['-f', 'flv', '-i', '-', '-vn', '-ar', '1000', '-f', 'u8', '-'],
    withoutEmptyPictures(tags),
  );
  expect(sound.length / 1000).toBeCloseTo(6, 0);
  expect(feed.keyframes.map(Math.round)).toEqual([0, 2, 4]);
  expect(feed).toMatchObject({ width: 160, height: 96, hasSound: true, complete: true });
  expect(flv.length).toBeLessThanOrEqual(media.expectedBytes);
  expect(warnings).toEqual([]);
});

test('an index at the end is fetched as a range, or else waited for', async () => {
  const index = FILM.indexOf('moov') - 4;
  const gap = Buffer.alloc(2_000_000);
  gap.writeUint32BE(gap.length);
  gap.write('free', 4);
  const long = Buffer.concat([FILM.subarray(0, index), gap, FILM.subarray(index)]);
  const { tags } = await convert(FILM);

  const ranged = await convert(long);
  expect(ranged.requests).toEqual([`bytes=${index + gap.length}-`]);
  expect(ranged.bytesRead).toBeLessThan(gap.length / 10);
  expect(ranged.tags).toEqual(tags);
  for (const server of [{ ranges: false }, { length: false }]) {
    const waited = await convert(long, server);
    expect(waited.readToOpen).toBeGreaterThan(gap.length);
    expect(waited.tags).toEqual(tags);
  }
});

test('the result does not depend on how the file arrives, and its times never go back', async () => {
  const { flv, tags } = await convert(FILM);
  const times = tags.map(({ milliseconds }) => milliseconds);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  const server = fc.record({ pieceLength: fc.integer({ min: 7, max: 50_000 }), length: fc.boolean() });
  const check = async (each) => {
    expect((await convert(FILM, each)).flv.equals(flv)).toBe(true);
  };
  await fc.assert(fc.asyncProperty(server, check), { numRuns: 10, seed: 1 });
});

test('any five sound tags in a row hold the configuration of AAC', async () => {
  const { tags } = await convert(FILM);
  const kinds = tags.flatMap(({ kind, data }) => (kind === TagKind.audio ? [data[1]] : [])).join('');
  expect(kinds).toMatch(/^(01111){70,}(01{1,3})?$/);
});

test('high-efficiency AAC is reduced to its core, and surround sound is left out with a warning', async () => {
  // Type 5 at 22,050 Hz in stereo, extended to 44,100 Hz.
  expect(basicAacConfig(Uint8Array.of(0x2b, 0x92, 0x08, 0x00))).toEqual([0x13, 0x90]);
  const { feed, warnings } = await convert(made('surround.mp4', '-c:v', 'copy', '-ac', '6'));
  expect(feed).toMatchObject({ hasSound: false, width: 160 });
  expect(warnings).toEqual([expect.stringContaining('It plays silently')]);
});

test('a file that is cut off plays as far as it goes', async () => {
  for (const name of ['fast-start.mov', 'no-metadata.flv']) {
    const bytes = readFileSync(`test/fixtures/streams/${name}`);
    const { feed, warnings } = await convert(bytes.subarray(0, Math.round(bytes.length * 0.6)));
    expect(feed.seconds).toBeGreaterThan(2);
    expect(feed.seconds).toBeLessThan(4);
    expect(warnings).toEqual([expect.stringContaining('cut off')]);
  }
});

test('a damaged file gives a stream or a clear failure', async () => {
  const damage = fc.array(fc.tuple(fc.nat(FILM.length - 1), fc.nat(255)), { maxLength: 30 });
  const check = async (changes) => {
    const bytes = Buffer.from(FILM);
    for (const [at, value] of changes) bytes[at] = value;
    const outcome = await convert(bytes).then(
      ({ feed }) => `complete: ${feed.complete}`,
      (error) => error.diagnostic?.code,
    );
    expect(['complete: true', 'video-unplayable', 'video-unsupported']).toContain(outcome);
  };
  await fc.assert(fc.asyncProperty(damage, check), { numRuns: 30, seed: 1 });
  await expect(convert(FILM.subarray(0, 9000))).rejects.toThrow('Restore it from a backup');
});

test('a file with its index in front opens after its first pictures', async () => {
  const bytes = readFileSync('test/fixtures/streams/fast-start.mov');
  for (const length of [true, false])
    expect((await convert(bytes, { length, pieceLength: 500 })).readToOpen).toBeLessThan(bytes.length / 3);
});
