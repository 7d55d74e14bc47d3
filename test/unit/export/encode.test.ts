import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { encodeWithFfmpeg, findFfmpeg } from '../../../cli/export/encode/ffmpeg.js';
import { encodeGif } from '../../../cli/export/encode/gif.js';
import { chooseEncoders } from '../../../cli/export/encode/video.js';
import { FramePicture } from '../../../cli/export/frame-picture.js';
import { Recording } from '../../../cli/export/recording.js';
import { toYuv } from '../../../runtime/export/yuv.js';
import { framesOf, streamsOf } from '../../browser/export/decode.js';

function pngOf(width, height, colourAt) {
  const png = new PNG({ width, height });
  for (let place = 0; place < width * height; place++)
    png.data.set([...colourAt(place % width, Math.floor(place / width)), 255].slice(0, 4), place * 4);
  return PNG.sync.write(png);
}

function recordingOf(frameRate, pngs, isTransparent = false) {
  const recording = new Recording(frameRate, isTransparent);
  const folder = mkdtempSync(join(tmpdir(), 'afterflash-test-'));
  onTestFinished(() => {
    recording.remove();
    rmSync(folder, { recursive: true });
  });
  for (const png of pngs) recording.addFrame(FramePicture.ofPixels(PNG.sync.read(png)));
  recording.endAt(pngs.length);
  return { recording, path: join(folder, 'out') };
}

const meanError = (a, b) => a.reduce((sum, value, index) => sum + Math.abs(value - b[index]), 0) / a.length;

test('each scene of a GIF gets its own colours, and a flat area keeps its exact one', async () => {
  const flat = [18, 52, 87];
  const scenes = [
    pngOf(96, 96, (x, y) => (y < 16 ? flat : [x * 2, y * 2, 0])),
    pngOf(96, 96, (x, y) => (y < 16 ? flat : [20, x * 2, 60 + y * 2])),
  ];
  const { recording, path } = recordingOf(2, scenes);
  await encodeGif(recording, 0, path);
  const frames = framesOf(path);
  expect(frames).toHaveLength(2);
  frames.forEach((frame, index) => {
    expect(meanError(frame.data, PNG.sync.read(scenes[index]).data)).toBeLessThan(2);
    expect(frame.at(50, 8)).toEqual([...flat, 255]);
  });
});

test('a GIF is as long as its recording at any rate, and a picture that stays is stored once', async () => {
  const pngs = [...Array(24).keys()].map((index) =>
    pngOf(32, 4, (x) => (x === index ? [255, 0, 0] : [0, 0, 0])),
  );
  const { recording, path } = recordingOf(24, [...pngs, ...Array(24).fill(pngs[23])]);
  await encodeGif(recording, 2, path);
  expect(streamsOf(path).seconds).toBe(4);
  expect(framesOf(path).map((frame) => frame.row(2, '#ff0000'))).toEqual(
    [...Array(24).keys()].map((x) => [x]),
  );
});

test('in a transparent GIF, what has moved on leaves no trace', async () => {
  const pngs = [0, 5, -1, 2].map((place) => pngOf(8, 2, (x) => (x === place ? [255, 0, 0] : [9, 9, 9, 100])));
  const { recording, path } = recordingOf(4, pngs, true);
  await encodeGif(recording, 0, path);
  const opaque = (frame) => [...Array(8).keys()].filter((x) => frame.at(x, 1)[3] > 0);
  expect(framesOf(path).map(opaque)).toEqual([[0], [5], [], [2]]);
});

test('ffmpeg writes both containers, with true colours and even sides', async () => {
  const { recording, path } = recordingOf(5, Array(3).fill(pngOf(33, 17, () => [200, 30, 90])));
  for (const container of ['mp4', 'webm']) {
    await encodeWithFfmpeg(await findFfmpeg(container), recording, container, path);
    const frames = framesOf(path);
    expect(frames.map(({ width, height }) => [width, height])).toEqual(Array(3).fill([34, 18]));
    expect(meanError(frames[2].at(33, 17), [200, 30, 90, 255])).toBeLessThan(3);
  }
  await expect(encodeWithFfmpeg(await findFfmpeg('mp4'), recording, 'mp4', join(path, 'a'))).rejects.toThrow(
    /ffmpeg failed: .*Not a directory/,
  );
  // ffmpeg has written a small file whole before it meets the full disk.
  if (existsSync('/dev/full'))
    await expect(encodeWithFfmpeg(await findFfmpeg('webm'), recording, 'webm', '/dev/full')).rejects.toThrow(
      /No space left/,
    );
  expect(readFileSync(path).length).toBeGreaterThan(0);
});

test('our conversion to BT.709 agrees with ffmpeg’s', () => {
  for (const colour of [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
    [255, 255, 255],
    [40, 130, 200],
  ]) {
    const input = pngOf(4, 4, () => colour);
    const args = '-v error -i - -vf scale=out_color_matrix=bt709 -pix_fmt yuv420p -f rawvideo -'.split(' ');
    const expected = execFileSync('ffmpeg', args, { input });
    const odd = PNG.sync.read(pngOf(3, 3, () => colour));
    expect(meanError(toYuv(odd, { width: 4, height: 4 }), expected)).toBeLessThanOrEqual(0.5);
  }
});

test('a missing codec is made up for by ffmpeg, or named', () => {
  expect(chooseEncoders('mp4', ['avc', 'opus', 'aac']).inBrowser).toEqual({ video: 'avc', sound: 'aac' });
  expect(chooseEncoders('mp4', ['vp9', 'opus'], 'ffmpeg')).toEqual({ container: 'mp4', ffmpeg: 'ffmpeg' });
  expect(() => chooseEncoders('mp4', ['vp9', 'opus'])).toThrow(/H\.264.*libx264/);
});
