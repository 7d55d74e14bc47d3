import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter } from 'node:path';
import { findOnPath } from '../../../scripts/browsers.js';
import { isNear } from '../../support/pixels.js';
import { framesOf, soundOf, streamsOf } from './decode.js';
import { BLACK, BLUE, expect, fixture, GREEN, RED, slidingMovie, STEPPER, test } from './export.js';

const barsOf = (frame) => [0, 1, 2, 3, 4].map((row) => frame.row(row * 8 + 4, BLACK).length);

test('a page’s movie is exported frame for frame, and the same each time', async ({ workspace, run }) => {
  workspace.write('site', {
    ...STEPPER,
    'prototype.js': fixture('node_modules/prototype-js-core/prototype.js'),
    'index.html': `<script src="prototype.js"></script>
      <body bgcolor="red"><div style="position: fixed; inset: 0; z-index: 9; background: red"></div>
      <embed src="stepper.swf" width="1" height="1"><div id="late"></div>
      <script>
        setTimeout("swfobject.embedSWF('STEPPER.swf', 'late', 80, 48, '9', null, { colour: '0x0000ff' })", 200);
        setTimeout(function () { location.href = 'elsewhere.html'; }, 1000);
      </script>`,
  });
  const { stdout } = await run('export site/index.html one.gif --duration 2');
  expect(stdout).toContain('Wrote one.gif: 80×48, 10 fps, 2 s (as asked)');

  const frames = framesOf(workspace.path('one.gif'));
  expect(frames).toHaveLength(20);
  expect(streamsOf(workspace.path('one.gif')).seconds).toBe(2);
  frames.forEach((frame, index) => {
    const [frameCount, timer, date, ticks] = barsOf(frame);
    expect([frameCount, timer, date], `frame ${index}`).toEqual([index, index, index]);
    expect(Math.abs(ticks - index)).toBeLessThanOrEqual(1);
    expect(frame.at(4, 44)).toEqual([0, 0, 255, 255]);
    expect(frame.at(79, 47)).toEqual([255, 255, 255, 255]);
  });
  // No time passes while the picture that frame 3 asks for is on its way.
  expect(frames.findIndex((frame) => isNear(frame.at(20, 44), GREEN))).toBe(4);
  expect(new Set(frames.map((frame) => barsOf(frame)[4])).size).toBeGreaterThan(8);
  expect(workspace.read('one.gif', 'latin1')).toContain('NETSCAPE2.0\x03\x01\x00\x00');

  await run('export site/index.html two.gif --duration 2');
  expect(workspace.read('two.gif', 'hex')).toBe(workspace.read('one.gif', 'hex'));
});

test('sound keeps to the picture for a minute', async ({ workspace, run }) => {
  workspace.write('.', STEPPER);
  await run('export stepper.swf out.mp4 --duration 60 --fps 0.5');
  const path = workspace.path('out.mp4');
  expect(streamsOf(path)).toMatchObject({
    video: { codec_name: 'h264', pix_fmt: 'yuv420p' },
    sound: { codec_name: 'aac' },
  });
  expect(framesOf(path).map((frame) => barsOf(frame)[0])).toEqual(
    [...Array(30).keys()].map((index) => (index * 20) % 64),
  );
  const onsets = soundOf(path).onsets();
  expect(onsets).toHaveLength(30);
  // A frame at 60 a second, which is far less than this movie's own.
  onsets.forEach((onset, index) => expect(Math.abs(onset - (index * 2 + 1))).toBeLessThan(1 / 60));
});

test('a still is drawn at its target size, and can be transparent', async ({ workspace, run }) => {
  workspace.write('.', STEPPER);
  await run(
    'export stepper.swf out.png --at 1.25 --scale 8 --background transparent --flash-vars colour=0xff0000',
  );
  const [still] = framesOf(workspace.path('out.png'));
  expect([still.width, still.height]).toEqual([640, 384]);
  expect(still.at(32, 352)).toEqual([255, 0, 0, 255]);
  expect(still.at(600, 10)[3]).toBe(0);
  const alphas = (y) => [...Array(120).keys()].map((x) => still.at(x, y)[3]);
  expect(alphas(10).filter((alpha) => alpha === 255)).toHaveLength(12 * 8);
  // An enlarged disc would fade out over 8 pixels on each side.
  expect(alphas(335).filter((alpha) => alpha > 0 && alpha < 255).length).toBeLessThanOrEqual(4);
});

/** A PATH with everything that Chromium's launcher script needs, and no ffmpeg. */
function pathWithoutFfmpeg(folder) {
  mkdirSync(folder);
  const names = process.env.PATH.split(delimiter).flatMap((each) => {
    try {
      return readdirSync(each);
    } catch {
      return [];
    }
  });
  for (const name of new Set(names)) {
    const program = name !== 'ffmpeg' && findOnPath([name]);
    if (program) symlinkSync(program, `${folder}/${name}`);
  }
  return folder;
}

test('an archive is exported in shards, past a bad movie, and needs no ffmpeg', async ({
  workspace,
  run,
}) => {
  workspace.write('site', {
    'ads/broken.swf': 'not a movie',
    'ads/loops.swf': slidingMovie(12),
    'stops.swf': slidingMovie(6, { stops: true }),
    'index.html': `<embed src="stops.swf" width="127" height="64" bgcolor="${BLUE}">`,
  });
  const env = { PATH: pathWithoutFfmpeg(workspace.path('bin')) };
  const first = await run('export site out --format webm --shard 1/2', { code: 1, env });
  expect(first.stderr).toContain('ads/broken.swf: error: This is not a Flash movie');
  expect(first.stdout).toContain('stops.webm: 128×64, 10 fps, silent, 0.6 s (until the movie stops)');
  expect(first.stdout).toContain('Exported 1 banner to out, and 1 failed.');
  const stops = framesOf(workspace.path('out/stops.webm'));
  expect(stops.map((frame) => Math.round(frame.row(8, RED)[0] / 8))).toEqual([0, 1, 2, 3, 4, 5]);
  expect(isNear(stops[0].at(127, 50), BLUE)).toBe(true);

  workspace.write('out', { 'stops.webm': 'mine' });
  const second = await run('export site out --format webm', { code: 1, env });
  expect(second.stdout).toContain('loops.webm: 64×32, 10 fps, silent, 1.2 s (until its timeline loops)');
  expect(second.stdout).toContain('Kept 1 file that existed already.');
  expect(workspace.read('out/stops.webm')).toBe('mine');
  const loops = framesOf(workspace.path('out/ads/loops.webm'));
  expect(loops.map((frame) => Math.round(frame.row(4, RED)[0] / 4))).toEqual([...Array(12).keys()]);
  expect(readdirSync(workspace.path('out'), { recursive: true }).sort()).toEqual([
    'ads',
    'ads/loops.webm',
    'stops.webm',
  ]);
});
