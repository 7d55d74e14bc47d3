import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';
import {
  avm1Movie,
  callMethod,
  construct,
  get,
  getUrl,
  lambda,
  run as statement,
  set,
  stop,
} from '../../support/avm1-movie.js';
import { solidPng } from '../../support/pixels.js';
import { image, slide, xml } from '../../support/presentor-xml.js';
import { framesOf } from './decode.js';
import { BLUE, expect, GREEN, RED, test } from './export.js';

const SIZE = { width: 64, height: 32 };

/** A red square of 8 pixels moves one pixel a frame. */
const moving = (length) =>
  Array.from({ length }, (_, x) => ({
    remove: x > 0 ? [1] : [],
    place: [{ depth: 1, x, colour: RED, width: 8, height: 8 }],
  }));
const thenStopping = (frames) => [...frames.slice(0, -1), { ...frames.at(-1), actions: [stop] }];
const placesIn = (path) => framesOf(path).map((frame) => frame.row(4, RED)[0]);
const upTo = (length) => [...Array(length).keys()];

async function claiming(frameCount, bytes) {
  const swf = await readSwf(bytes);
  const frameHeader = Buffer.from(swf.frameHeader);
  frameHeader.writeUInt16LE(frameCount, frameHeader.length - 2);
  return writeSwf({ ...swf, frameHeader });
}

test('each movie of a batch ends where its content does, and a missing video fails', async ({
  workspace,
  run,
}) => {
  const video = [
    set('_root.connection', construct('NetConnection')),
    statement(callMethod(get('_root.connection'), 'connect', null)),
    set('_root.stream', construct('NetStream', get('_root.connection'))),
    statement(callMethod(get('_root.stream'), 'play', 'spot.flv')),
  ];
  workspace.write('site', {
    'cartoon.swf': avm1Movie({ ...SIZE, frameRate: 1, frames: thenStopping(moving(45)) }),
    'clip.swf': avm1Movie({ ...SIZE, frameRate: 2, frames: [{ place: [{ clip: moving(12) }] }, {}, {}, {}] }),
    'header.swf': await claiming(6000, avm1Movie({ ...SIZE, frameRate: 4, frames: moving(8) })),
    'loader.swf': avm1Movie({
      ...SIZE,
      frameRate: 3,
      frames: [{}, { actions: [getUrl('main.swf', '_level0'), stop] }],
    }),
    'main.swf': avm1Movie({ ...SIZE, frameRate: 7, frames: moving(14) }),
    'video.swf': avm1Movie({
      ...SIZE,
      frameRate: 2,
      frames: [
        {
          actions: [
            statement(
              callMethod(
                lambda(() => video),
                undefined,
              ),
            ),
          ],
        },
      ],
    }),
  });
  const { stdout, stderr } = await run('export site out --format gif --jobs 2', { code: 1 });
  expect(stdout).toContain('cartoon.gif: 64×32, 1 fps, 45 s (until the movie stops)');
  expect(stdout).toContain('clip.gif: 64×32, 2 fps, 6 s (until its longest clip has played)');
  expect(placesIn(workspace.path('out/clip.gif'))).toEqual(upTo(12));
  expect(stdout).toContain('header.gif: 64×32, 4 fps, 2 s (until its timeline loops)');
  expect(stdout).toContain('loader.gif: 64×32, 7 fps');
  expect(placesIn(workspace.path('out/loader.gif'))).toEqual([undefined, ...upTo(14)]);
  expect(stderr).toContain('video.swf: error: Its video spot.flv is missing');
  expect(
    readdirSync(workspace.path('out')).filter((name) => !/^(cartoon|clip|header|loader|main)\./.test(name)),
  ).toEqual([]);
});

test('a movie that waits for Play is clicked, and a WebM keeps its transparency', async ({
  workspace,
  run,
}) => {
  const button = (name, x, action) => ({
    thing: { name, depth: x, x, y: 16, clip: [{ place: [{ colour: BLUE, width: 12, height: 12 }] }] },
    action: set(
      `${name}.onRelease`,
      lambda(() => [action]),
    ),
  });
  const waiting = (...buttons) =>
    avm1Movie({
      ...SIZE,
      frameRate: 2,
      frames: [
        { place: buttons.map(({ thing }) => thing), actions: [...buttons.map(({ action }) => action), stop] },
        ...thenStopping(moving(4)),
      ],
    });
  const play = button('go', 40, statement(callMethod(get('_root'), 'play')));
  const link = button('link', 4, getUrl('about.html', '_blank'));
  workspace.write('site', { 'play.swf': waiting(play), 'two.swf': waiting(play, link) });
  const { stdout } = await run('export site out --format webm --auto-play --background transparent --jobs 1');
  expect(stdout).toMatch(/play\.webm: .* 2\.5 s \(until the movie stops\).*\n.*pressed its only button/);
  expect(stdout).toMatch(
    /It has 2 buttons, so --auto-play pressed none. Choose one: --click \d+,22@0.5 or --click 4\d,22@0.5/,
  );
  // Only libvpx reads a WebM's alpha.
  const decode = ['-v', 'error', '-c:v', 'libvpx-vp9', '-i', workspace.path('out/play.webm')];
  execFileSync('ffmpeg', [...decode, '-f', 'apng', workspace.path('play.png')]);
  const last = framesOf(workspace.path('play.png')).at(-1);
  expect([last.at(6, 4), last.at(45, 22), last.at(30, 4)].map((pixel) => Math.round(pixel[3] / 255))).toEqual(
    [1, 1, 0],
  );

  await run('export site/two.swf two.gif --click 10,22@1 --click 45,22@2 --scale 2');
  expect(placesIn(workspace.path('two.gif'))).toEqual([undefined, 0, 2, 4, 6]);
});

test('a fluid page gives a banner its own size, and no page finds what another saved', async ({
  workspace,
  run,
}) => {
  const page = (name) => `<embed src="${name}.swf" width="100%" height="100%" bgcolor="${GREEN}">
    <script>if (localStorage.seen) document.embeds[0].remove(); localStorage.seen = 1;</script>`;
  const movie = avm1Movie({ ...SIZE, frames: [{}] });
  workspace.write('site', {
    'a.html': page('a'),
    'b.html': page('b'),
    'a.swf': movie,
    'b.swf': movie,
    'banner.html': '<presentor-banner src="contents.xml"></presentor-banner>',
    'contents.xml': xml(slide(image('blue.png')), { maskwidth: 90, maskheight: 30 }),
    'blue.png': solidPng(90, 30, BLUE),
  });
  await run('export site out --format png --at 1 --jobs 1');
  const stills = ['a', 'b', 'contents'].map((name) => framesOf(workspace.path(`out/${name}.png`))[0]);
  expect(stills.map(({ width, height, at }) => [width, height, at(0, 0), at(width - 1, height - 1)])).toEqual(
    [
      [64, 32, [0, 255, 0, 255], [0, 255, 0, 255]],
      [64, 32, [0, 255, 0, 255], [0, 255, 0, 255]],
      [90, 30, [0, 0, 255, 255], [0, 0, 255, 255]],
    ],
  );
});
