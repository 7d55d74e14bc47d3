// Two movies with the same callbacks: one in ActionScript 3, and one in ActionScript 1 that is built here.
import { readFileSync } from 'node:fs';
import { readSwf, writeSwf } from '../../../runtime/swf/swf.js';
import { TagCode } from '../../../runtime/swf/tags.js';
import * as script from '../../support/avm1-movie.js';
import { FLASH, OURS } from '../../support/embedding.js';
import { expect } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { listen } from '../media/media.js';

const { addCallback, callMethod, callPage, construct, get, lambda, member, op, run, set, when } = script;

export const [RED, GREEN, BLUE, MAGENTA] = ['#ff0000', '#00ff00', '#0000ff', '#ff00ff'];
export const STREAMS = '/fixtures/streams';
export const bytesOf = (name) => readFileSync(`test${STREAMS}/${name}`);
export const AS3_PLAYER = readFileSync('test/movies/stream-player/stream-player.swf');

const tag = (code, ...parts) => ({ code, body: Uint8Array.from(parts.flat()) });
const DEFINE_VIDEO_STREAM = 60;

/** Laid out as MTASC does it: the video is placed, and then an init action takes it for a class. */
export async function as1Player() {
  const stream = get('_root.stream');
  const onStream = (name, ...args) => run(callMethod(stream, name, ...args));
  const hear = (...args) => run(callPage('hear', ...args));
  const build = lambda(() => [
    set('_root.connection', construct('NetConnection')),
    run(callMethod(get('_root.connection'), 'connect', null)),
    set('_root.stream', construct('NetStream', get('_root.connection'))),
    set('_root.sound', construct('Sound')),
  ]);
  const actions = [
    run(callMethod(build, undefined)),
    run(callMethod(get('_global.screen'), 'attachVideo', stream)),
    set(
      '_root.stream.onMetaData',
      lambda((info) => [hear('onMetaData', info)]),
    ),
    set(
      '_root.stream.onPlayStatus',
      lambda((info) => [hear(member(info, 'code'))]),
    ),
    set(
      '_root.stream.onStatus',
      lambda((info) => [
        hear(member(info, 'code')),
        when(op('StrictEquals', member(info, 'code'), get('_root.rewindAt')), onStream('seek', 0)),
      ]),
    ),
    ...Object.entries({
      start: lambda((url, paused) => [onStream('play', url), when(paused, onStream('pause'))]),
      setPaused: lambda((paused) => [onStream('pause', paused)]),
      seek: lambda((seconds) => [onStream('seek', seconds)]),
      end: lambda(() => [onStream('close')]),
      setLooping: lambda((loops) => [
        set('_root.rewindAt', null),
        when(loops, set('_root.rewindAt', 'NetStream.Play.Stop')),
      ]),
      setPercent: lambda((percent) => [run(callMethod(get('_root.sound'), 'setVolume', percent))]),
      read: lambda((name) => [op('Return', op('GetMember', stream, name))]),
      videoWidth: lambda(() => [op('Return', get('_root.video.width'))]),
    }).map(([name, method]) => addCallback(name, method)),
    hear('ready'),
  ];
  const place = [{ colour: MAGENTA, y: 80, width: 160, height: 16, depth: 2 }];
  const swf = await readSwf(script.avm1Movie({ width: 160, height: 96, frames: [{ place, actions }] }));
  const added = [
    tag(DEFINE_VIDEO_STREAM, [99, 0], [0, 0], [160, 0], [96, 0], [0, 0]),
    tag(TagCode.PlaceObject2, [0x22], [1, 0], [99, 0], [...Buffer.from('video\0')]),
    tag(TagCode.DoInitAction, [1, 0], set('_global.screen', member(get('_root'), 'video')), [0]),
  ];
  const first = swf.tags.findIndex(({ code }) => code === TagCode.DoAction);
  return Buffer.from(writeSwf({ ...swf, tags: swf.tags.toSpliced(first, 0, ...added) }));
}

/** Opens a page with one of the two movies, and with its sound allowed. */
export async function openPlayer({ page, open }, movie, files = {}, head = '') {
  await listen(page);
  await open(
    `<!doctype html>${OURS}${head}<body style="margin: 0"><script>
      var heard = [], told = {}, diagnostics = [];
      function hear(name, value) { heard.push(name.replace('NetStream.', '')); told[name] = value; }
      Afterflash.on('diagnostic', (each) => each.code === 'emulator-log' && each.severity === 'info' || diagnostics.push(each));
    </script><embed id="movie" ${FLASH} src="/player.swf" width="160" height="96">`,
    { 'player.swf': movie, ...files },
  );
  const heard = () => page.evaluate('heard');
  const call = (name, ...args) => page.evaluate(([name, args]) => window.movie[name](...args), [name, args]);
  const player = {
    call,
    heard,
    told: (name) => page.evaluate((name) => window.told[name], name),
    codes: () => page.evaluate('diagnostics.map((each) => each.code)'),
    expectHeard: (name) => expect.poll(heard, { intervals: [100] }).toContain(name),
    /** Forgets what has been heard, and then calls the movie. */
    act: (name, ...args) =>
      page.evaluate(
        ([name, args]) => {
          window.heard.length = 0;
          window.movie[name](...args);
        },
        [name, args],
      ),
    expectPicture: (colour) => expectColour(page, 80, 30, colour, 50),
  };
  await player.expectHeard('ready');
  await page.mouse.click(400, 400);
  return player;
}
