import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FramePicture } from '../../../cli/export/frame-picture.js';
import { packRecordedAd, QUALITIES } from '../../../cli/export/html5/recorded-ad.js';
import { errorOfSheets, makeSheets } from '../../../cli/export/html5/sprite-sheets.js';
import { TiledFrames } from '../../../cli/export/html5/tiled-frames.js';
import { stacked } from '../../../cli/export/light/film-maker.js';
import { checkLinks, differenceOf } from '../../../cli/export/light/link-rules.js';
import { traitsOf } from '../../../cli/export/light/movie-traits.js';
import { NearRepeats } from '../../../cli/export/light/near-repeats.js';
import { endingOf } from '../../../cli/export/light/watch-movie.js';
import { LinkMap } from '../../../runtime/export/probe/link-map.js';
import { unstack } from '../../../runtime/light/alpha-canvas.js';
import { unpackSteps } from '../../../runtime/light/sheet-format.js';
import { readSwf } from '../../../runtime/swf/swf.js';
import { avm1Movie, get, lambda, op, run, set, stop } from '../../support/avm1-movie.js';

const pictureOf = (width, height, grey) => ({
  width,
  height,
  data: Uint8Array.from({ length: width * height * 4 }, (_, at) =>
    at % 4 === 3 ? 255 : grey((at >> 2) % width, Math.floor(at / 4 / width)),
  ),
});

describe('a movie’s bytes', () => {
  const traits = async (actions, ...tags) => {
    const swf = await readSwf(avm1Movie({ frames: [{ actions }] }));
    return traitsOf({
      ...swf,
      tags: [...tags.map(([code, ...body]) => ({ code, body: Uint8Array.from(body) })), ...swf.tags],
    });
  };

  test.each([
    ['Key', [run(get('Key'))], [], /keyboard/],
    ['a key of a button', [], [[34, 1, 0, 0, 3, 0, 0, 0, 0, 0, 0x40, 0x07, 0]], /keyboard/],
    [
      'a key of a clip',
      [],
      [[26, 0x80, 1, 0, 0, 0, 0x40, 0, 0, 0, 0x40, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0]],
      /keyboard/,
    ],
    ['an input field', [], [[37, 1, 0, 0, 0, 0]], /field to type/],
    ['saved data', [run(get('SharedObject'))], [], /saves data/],
    ['sound', [], [[14, 1, 0]], /sound/],
    ['a script that cannot be read', [], [[12, 0x96, 0xff, 0xff]], /cannot be examined/],
  ])('rule a recording out at %s', async (_, actions, tags, reason) => {
    await expect(traits(actions, ...tags)).rejects.toThrow(reason);
  });

  test('tell what playing it must look out for', async () => {
    expect(await traits([stop], [37, 1, 0, 0, 8, 0])).toMatchObject({
      namesChance: false,
      counts: false,
      namesPointer: false,
    });
    expect(await traits([set('a', op([0x30], 5))])).toMatchObject({ namesChance: true });
    expect(await traits([set('a', op('Add2', get('a'), 1))])).toMatchObject({ counts: true });
    expect(await traits([run(get('_xmouse'))])).toMatchObject({ namesPointer: true, isInert: false });
    expect(await traits([stop])).toMatchObject({ isInert: true });
    expect(
      await traits([
        set(
          'handler',
          lambda(() => [stop]),
        ),
      ]),
    ).toMatchObject({ isInert: false });
  });
});

test('a movie that can count is watched for long enough to see it stop after three loops', () => {
  const ending = (ids, counts) => endingOf([...ids], 1, { counts, longestTimeline: 4 });
  expect(ending('xabcdabcd', false)).toEqual({ frames: 5, loopFrom: 1, isSure: true });
  expect(ending('abcdabcdabcd', true).isSure).toBe(false);
  expect(ending(`abcdabcdabc${'d'.repeat(40)}`, true)).toEqual({ frames: 12, isSure: true });
});

test('a picture that differs only by rounding repeats an earlier one, and a slow fade does not', () => {
  const repeats = new NearRepeats(10);
  const idOf = (levels, frame) =>
    repeats.idOf(String(levels), Uint8Array.from([...levels, ...Array(99).fill(0)]), frame);
  expect([idOf([5, 5], 0), idOf([6, 5], 1), idOf([5, 4], 20), idOf([9, 5], 21)]).toEqual([
    '5,5',
    '6,5',
    '5,5',
    '9,5',
  ]);
});

test('only a small change on a button is a highlight', () => {
  const plain = pictureOf(100, 100, () => 0);
  const lit = (size, level, buttons) =>
    differenceOf(
      pictureOf(100, 100, (x, y) => (x < size && y < size ? level : 0)),
      plain,
      buttons,
      plain,
    );
  expect(lit(20, 255, [[0, 0, 20, 20]])).toBe('highlight');
  expect(lit(100, 40, [[0, 0, 100, 100]])).toBe('highlight');
  expect(lit(35, 255, [[0, 0, 20, 20]])).toBe('more');
  expect(lit(60, 255, [[0, 0, 100, 100]])).toBe('more');
  expect(lit(1, 255, [])).toBe('more');
});

test('a menu and a script are no banner’s links', () => {
  const check =
    (urls, given = []) =>
    () =>
      checkLinks(
        urls.map((url) => ({ url })),
        new Set(urls),
        given,
      );
  const three = ['http://a/', 'http://b/', 'mailto:c@d'];
  expect(check(three)).toThrow(/menu/);
  expect(check(three, three)).not.toThrow();
  expect(check(['javascript:go()'])).toThrow(/script/);
});

test('clicks find a link’s rectangle, and notice within a second that a small one has come', () => {
  const place = fc.tuple(fc.nat(275), fc.nat(225), fc.integer({ min: 20, max: 24 }));
  fc.assert(
    fc.property(place, ([left, top, side]) => {
      let isThere = false;
      const map = new LinkMap(300, 250, (x, y) =>
        isThere && x >= left && x < left + side && y >= top && y < top + side
          ? { url: 'a', target: '' }
          : undefined,
      );
      expect(map.update(24)).toEqual([]);
      isThere = true;
      const [[{ rects }]] = Array.from({ length: 24 }, () => map.update(24)).filter(Boolean);
      expect(rects).toHaveLength(1);
      rects[0].forEach((value, index) =>
        expect(Math.abs(value - [left, top, side, side][index])).toBeLessThanOrEqual(3),
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('alpha survives being stacked under its colour', () => {
  const data = Uint8Array.from([200, 100, 0, 255, 200, 100, 0, 128, 0, 0, 0, 0]);
  const both = stacked(FramePicture.ofPixels({ width: 3, height: 1, data }));
  unstack(new Uint8ClampedArray(both.data)).forEach((value, at) =>
    expect(Math.abs(value - data[at])).toBeLessThanOrEqual(1),
  );
});

describe('sprite sheets', () => {
  const wave = (x, y) => 128 + 100 * Math.sin(x / 3) * Math.cos(y / 5);
  const record = (greyAt) => {
    const frames = new TiledFrames();
    for (let frame = 0; frame < 30; frame++) frames.add(pictureOf(60, 40, (x, y) => greyAt(x, y, frame)));
    const course = {
      width: 60,
      height: 40,
      frameRate: 30,
      frames: 30,
      links: [],
      stillFrame: 0,
      hasAlpha: false,
    };
    return { frames, course, backup: new Uint8Array(), player: '', title: '', clickUrl: '' };
  };

  test('hold a fade as its two ends', () => {
    const { frames, course } = record((x, y, frame) => (wave(x, y) * frame) / 29);
    const sheets = makeSheets(frames, course, QUALITIES[0]);
    const tiles = unpackSteps(sheets.steps).flatMap(({ changes }) =>
      changes.flatMap(({ under, over }) => [under, over]),
    );
    expect(new Set(tiles).size).toBe(1 + 12);
    expect(errorOfSheets(sheets, frames)).toBeLessThan(3);
  });

  test('give up frames and quality to fit, and then fail', () => {
    const ad = record((x, y, frame) => wave(x * (1 + frame / 20), y * (1 + frame / 30)));
    const best = packRecordedAd(ad);
    expect(best.notes).toEqual([]);
    const smaller = packRecordedAd(ad, best.zip.length / 2);
    expect(smaller.zip.length).toBeLessThanOrEqual(best.zip.length / 2);
    expect(smaller.notes[0]).toMatch(/of its 30 frames a second and JPEG quality/);
    expect(() => packRecordedAd(ad, 1000)).toThrow(/does not fit 1 KB/);
  });
});
