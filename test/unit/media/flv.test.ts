import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concatenate } from '../../../runtime/bytes.js';
import { FlvFeed } from '../../../runtime/presentor/media/video/flv-feed.js';
import {
  FlvReader,
  isKeyframe,
  isPicture,
  metadataNumber,
  pictureSize,
  TagKind,
  writeFileStart,
  writeTag,
} from '../../../runtime/flv/flv.js';

const SORENSON = new Uint8Array(readFileSync('test/fixtures/media/sorenson.flv'));
const VP6 = new Uint8Array(readFileSync('node_modules/dojox/av/tests/video/Grog.flv'));
const tagsOf = (bytes) => new FlvReader().read(bytes);
const sizeOf = (tags) => pictureSize(tags.find(isKeyframe), []);

test('the size of a picture is read without metadata', () => {
  expect(sizeOf(tagsOf(SORENSON))).toEqual({ width: 160, height: 96 });
  expect(sizeOf(tagsOf(VP6))).toEqual({ width: 320, height: 240 });
});

test('VP6 is cropped as its tag says', () => {
  const keyframe = tagsOf(VP6.slice()).find(isKeyframe);
  keyframe.data[1] = 0x2c;
  expect(pictureSize(keyframe, [])).toEqual({ width: 318, height: 228 });
});

test('the tags are the same however the file arrives', () => {
  const whole = tagsOf(SORENSON);
  expect(whole.filter(isPicture)).toHaveLength(30);
  const cuts = fc.array(fc.oneof(fc.nat(40), fc.nat(SORENSON.length)), { maxLength: 30 });
  const property = fc.property(cuts, (offsets) => {
    const edges = [0, ...offsets.sort((a, b) => a - b), SORENSON.length];
    const reader = new FlvReader();
    const tags = edges.slice(1).flatMap((end, index) => reader.read(SORENSON.subarray(edges[index], end)));
    expect(Buffer.concat(tags.map(writeTag)).equals(Buffer.concat(whole.map(writeTag)))).toBe(true);
    expect(reader.cutOff).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a file that ends inside a tag is cut off', () => {
  const reader = new FlvReader();
  reader.read(SORENSON.subarray(0, SORENSON.length - 10));
  expect(reader.cutOff).toBe(true);
});

test('what is written can be read', () => {
  const tag = { kind: TagKind.audio, milliseconds: 2 ** 24 + 5, data: new Uint8Array([1, 2, 3]) };
  const tags = tagsOf(concatenate([writeFileStart({ width: 33, duration: 1.5 }), writeTag(tag)]));
  expect(['width', 'duration', 'height'].map((name) => metadataNumber(tags, name))).toEqual([
    33,
    1.5,
    undefined,
  ]);
  expect(tags[1]).toEqual(tag);
});

test('a recording that starts late and without metadata is fed from 0, with metadata', async () => {
  const late = tagsOf(SORENSON)
    .filter(({ kind }) => kind !== TagKind.script)
    .map((tag) => ({ ...tag, milliseconds: tag.milliseconds + 90_000 }));
  const listen = (listener) => {
    listener.onTags(late);
    listener.onEnd();
  };
  const feed = new FlvFeed({ opening: late, listen }, () => undefined, expect.unreachable);
  const fed = tagsOf(new Uint8Array(await new Response(feed.stream).arrayBuffer()));
  expect(fed.find(isPicture).milliseconds).toBe(0);
  expect(metadataNumber(fed, 'height')).toBe(96);
  expect([1.4, 1.6].map((seconds) => feed.keyframeBefore(seconds))).toEqual([0, 1.5]);
  expect(feed.duration).toBeCloseTo(3, 0);
});
