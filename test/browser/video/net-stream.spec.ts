import { expect, test } from '../../support/fixtures.js';
import { expectColour } from '../../support/pixels.js';
import { startSite } from '../../support/server.js';
import { expectHeard, expectUnheard, loudness } from '../media/media.js';
import { as1Player, AS3_PLAYER, BLUE, bytesOf, GREEN, MAGENTA, openPlayer, RED, STREAMS } from './players.js';

const FILM = `${STREAMS}/film.mp4`;

/** Sends a file up to `length`, and the rest at `release()`. It knows no ranges. */
function heldBack(bytes, length) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const handler = async (request, response) => {
    response.writeHead(200, { 'content-length': bytes.length }).write(bytes.subarray(0, length));
    await released;
    response.end(bytes.subarray(length));
  };
  return Object.assign(handler, { release });
}

for (const language of ['ActionScript 3', 'ActionScript 1']) {
  test(`an MP4 plays, pauses, seeks and ends, in ${language}`, async ({ page, open, complaints }) => {
    const isOld = language === 'ActionScript 1';
    const player = await openPlayer({ page, open }, isOld ? await as1Player() : AS3_PLAYER);
    const setVolume = (volume) =>
      player.call(isOld ? 'setPercent' : 'setVolume', isOld ? volume * 100 : volume);

    await test.step('paused at once, it gives its metadata and first picture', async () => {
      await player.act('start', FILM, true);
      await player.expectHeard('Buffer.Full');
      expect(await player.heard()).toEqual(['Play.Start', 'onMetaData', 'Buffer.Full']);
      const metadata = await player.told('onMetaData');
      expect(metadata).toMatchObject({
        width: 160,
        height: 96,
        videocodecid: 'avc1',
        audiosamplerate: 48000,
      });
      expect(metadata.duration).toBeCloseTo(6, 0);
      expect(metadata.seekpoints.map(({ time }) => time)).toEqual([0, 2, 4]);
      expect(await player.call('read', 'time')).toBe(0);
    });
    await test.step('a class finds a clip that was placed before it, and the skin stays on top', async () => {
      await player.expectPicture(RED);
      await expectColour(page, 80, 88, MAGENTA);
      if (isOld) expect(await player.call('videoWidth')).toBe(160);
    });
    await test.step('a seek goes to the nearest keyframe, and shows it while paused', async () => {
      for (const [target, time, colour] of [
        [4.4, 4, BLUE],
        [1.7, 2, GREEN],
      ]) {
        await player.act('seek', target);
        await player.expectHeard('Seek.Notify');
        expect(await player.call('read', 'time')).toBeCloseTo(time, 2);
        await player.expectPicture(colour);
      }
    });
    await test.step('it plays to its end', async () => {
      await player.act('setPaused', false);
      const ending = ['Buffer.Flush', 'Play.Stop', 'Buffer.Empty', ...(isOld ? [] : ['Play.Complete'])];
      await expect.poll(async () => (await player.heard()).slice(-ending.length)).toEqual(ending);
      expect(await player.call('read', 'time')).toBeCloseTo(6, 0);
      expect(await player.call('read', 'bytesLoaded')).toBe(await player.call('read', 'bytesTotal'));
      await player.expectPicture(BLUE);
    });
    await test.step('a seek after the end plays again, with sound at its pitch and volume', async () => {
      await player.call('setLooping', true);
      await player.call('seek', 0);
      await expectHeard(page, 1000);
      await setVolume(0);
      await expectUnheard(page, 1000);
      await setVolume(1);
      await expectHeard(page, 1000);
      await player.call('setPaused', true);
      await expectUnheard(page, 1000);
      const time = await player.call('read', 'time');
      await loudness(page, 1000);
      expect(await player.call('read', 'time')).toBe(time);
      await player.call('setPaused', false);
      await expectHeard(page, 1000);
      await player.call('end');
      await expectUnheard(page, 1000);
    });
    expect(complaints).toEqual([]);
  });
}

test('streams of every kind, from every kind of server', async ({ page, open, site }) => {
  const mov = bytesOf('fast-start.mov');
  const [slow, abandoned] = [heldBack(mov, mov.length >> 1), heldBack(mov, mov.length >> 1)];
  const player = await openPlayer({ page, open }, AS3_PLAYER, {
    'slow.mov': slow,
    'abandoned.mov': abandoned,
    film: (request, response) => response.write(bytesOf('film.mp4'), () => response.end()),
    'text.mp4': 'This page has moved.',
  });

  await test.step('an FLV without metadata plays, and needs no code for MP4', async () => {
    await player.act('start', `${STREAMS}/no-metadata.flv`, true);
    await player.expectPicture(RED);
    expect(site.requests.filter((path) => path.includes('mp4-media'))).toEqual([]);
  });
  await test.step('a file starts before its last byte, and waits for the rest', async () => {
    await player.act('start', '/slow.mov');
    await player.expectHeard('Buffer.Empty');
    expect(await player.call('read', 'time')).toBeLessThan(4);
    expect(await player.heard()).not.toContain('Play.Stop');
    slow.release();
    await player.expectHeard('Play.Stop');
    await player.expectPicture(BLUE);
    expect(site.requests.filter((path) => path.includes('mp4-media'))).toHaveLength(1);
  });
  await test.step('another file takes over from one that is still arriving', async () => {
    await player.act('start', '/abandoned.mov', true);
    await player.expectPicture(RED);
    // It has no extension, no length and no ranges, and its index is at the end.
    await player.act('start', '/film?id=1', true);
    abandoned.release();
    await player.call('seek', 2);
    await player.expectPicture(GREEN);
    await player.call('seek', 4);
    await player.call('setPaused', false);
    await player.expectHeard('Play.Stop');
    expect(await player.call('read', 'time')).toBeCloseTo(6, 0);
  });
  await test.step('sound alone plays and seeks', async () => {
    await player.act('start', `${STREAMS}/sound.m4a`, true);
    await player.call('seek', 3);
    await player.expectHeard('Seek.Notify');
    expect(await player.call('read', 'time')).toBeCloseTo(3, 0);
    await player.call('setLooping', true);
    await player.call('setPaused', false);
    await expectHeard(page, 440);
    await player.call('setLooping', false);
    expect(await player.codes()).toEqual([]);
  });
  await test.step('the movie and the page hear of a file that cannot play', async () => {
    await player.act('start', '/missing.mp4');
    await player.expectHeard('Play.StreamNotFound');
    await player.act('start', '/text.mp4');
    await player.expectHeard('Play.FileStructureInvalid');
    expect(await player.codes()).toEqual(['missing-file', 'video-unplayable']);
  });
});

test('a video element plays what the emulator cannot', async ({ page, open }) => {
  const player = await openPlayer({ page, open }, AS3_PLAYER);
  const otherSite = await startSite();
  try {
    for (const url of [`${STREAMS}/vp9.mp4`, otherSite.url(FILM)]) {
      await player.act('start', url, true);
      await player.expectHeard('onMetaData');
      expect(await player.told('onMetaData')).toMatchObject({ width: 160, height: 96 });
      await player.call('seek', 4.5);
      await player.call('setPaused', false);
      await player.expectHeard('Play.Stop');
      await expectColour(page, 80, 88, MAGENTA);
    }
    await player.act('start', `${STREAMS}/vp9.mp4`);
    await expect(page.locator('video')).toBeVisible();
    await page.locator('video').evaluate((video) => {
      video.pause();
      video.currentTime = 3;
    });
    await expectColour(page, 4, 2, GREEN, 70);
    await page.getByLabel('Close the video').click();
    await player.expectHeard('Play.Stop');
    await player.call('end');
    await expect(page.locator('video')).toHaveCount(0);
    expect(await player.codes()).toEqual(['video-overlay', 'video-overlay', 'video-overlay']);
  } finally {
    await otherSite.close();
  }
});

test('an MP4 plays without the added scripts, and URLLoader gets its own bytes', async ({ page, open }) => {
  const head = '<script>Afterflash.configure({ modifyMovies: false })</script>';
  const player = await openPlayer({ page, open }, AS3_PLAYER, {}, head);
  await player.act('download', FILM);
  await player.expectHeard('downloaded');
  expect(await player.told('downloaded')).toBe(bytesOf('film.mp4').length);
  await player.act('start', FILM);
  await player.expectHeard('Play.Stop');
  expect(await player.told('onMetaData')).toMatchObject({ width: 160, height: 96 });
  await player.expectPicture(BLUE);
});

for (const file of ['untagged.mp4', 'bt709.mp4']) {
  test(`the colours of ${file} are true`, async ({ page, open }) => {
    const player = await openPlayer({ page, open }, AS3_PLAYER);
    await player.act('start', `${STREAMS}/${file}`, true);
    await expectColour(page, 80, 40, '#20c040', 5);
  });
}
