import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from '../../support/server.js';
import { brief, test } from './support/workspace-test.js';

const sorenson = readFileSync(join(root, 'test/fixtures/cli/sorenson.flv'));
const h264 = readFileSync(join(root, 'test/fixtures/cli/h264.flv'));
const vp6 = readFileSync(join(root, 'node_modules/dojox/av/tests/video/Grog.flv')).subarray(0, 40_000);
const videosOf = (workspace, out) =>
  JSON.parse(workspace.read(`${out}/afterflash/archive/index.json`)).videos;

test('without ffmpeg it says so, and keeps the FLV', async ({ workspace }) => {
  workspace.write('site', { 'a.flv': sorenson });
  const { code, stderr } = await workspace.start(['migrate', 'site', 'out', '--transcode'], {
    env: { PATH: '' },
  }).ended;
  expect([code, brief(workspace.report()), videosOf(workspace, 'out')]).toEqual([
    0,
    ['a.flv warning no-ffmpeg'],
    [],
  ]);
  expect(stderr).toContain('ffmpeg is not installed');
  expect(workspace.read('out/a.flv', null)).toEqual(sorenson);
});

test('adds an MP4 beside each Sorenson and VP6 FLV', async ({ workspace }) => {
  const damaged = Buffer.from('464c5601010000000900000000' + '0900000400000000000000' + '12ffffff', 'hex');
  workspace.write('site', {
    'v/-i a.flv': sorenson,
    'v/b.FLV': vp6,
    'v/b.mp4': 'the owner’s',
    'v/c.flv': h264,
    'v/d.flv': damaged,
  });
  expect((await workspace.run('migrate', 'site', 'out', '--transcode')).code).toBe(0);
  const videos = [
    ['v/-i a.flv', 'v/-i a.mp4'],
    ['v/b.FLV', 'v/b.FLV.mp4'],
  ];
  expect(videosOf(workspace, 'out')).toEqual(videos);
  for (const [, mp4] of videos)
    expect(workspace.read(`out/${mp4}`, 'latin1')).toMatch(/^....ftyp[^]*avc1[^]*mp4a[^]*mdat/);
  expect(workspace.read('out/v/b.mp4')).toBe('the owner’s');
  expect(brief(workspace.report())).toEqual(['v/d.flv warning not-transcoded']);

  const made = statSync(workspace.path('out/v/b.FLV.mp4')).ino;
  for (const options of [['--transcode'], []]) {
    await workspace.run('migrate', 'site', 'out', ...options);
    expect([statSync(workspace.path('out/v/b.FLV.mp4')).ino, videosOf(workspace, 'out')]).toEqual([
      made,
      videos,
    ]);
  }
  await workspace.run('migrate', 'out', 'again', '--transcode');
  expect(videosOf(workspace, 'again')).toEqual(videos);
  expect(readdirSync(workspace.path('again/v'))).toEqual(readdirSync(workspace.path('out/v')));
});
