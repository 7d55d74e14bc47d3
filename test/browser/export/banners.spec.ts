import { readdirSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expectColour, isNear, solidPng } from '../../support/pixels.js';
import { image, item, slide, text, xml } from '../../support/presentor-xml.js';
import { framesOf, soundOf, streamsOf } from './decode.js';
import { BLUE, expect, fixture, GREEN, RED, STEPPER, test } from './export.js';

const SIZE = { maskwidth: 240, maskheight: 120 };
const CONTROLS = { addpause: true, addclock: true, addmute: true, buttonmenu: true };

test('a banner plays once through with its video and music, and without controls', async ({
  workspace,
  run,
}) => {
  const video = (filename) => item('video', { filename, addvideocontrols: true, autoplay: true });
  const moving = image('square.png', { startX: 0, endX: 200, startY: 100, duration: 1 });
  workspace.write('.', {
    'square.png': solidPng(20, 20, RED),
    'tone.mp3': fixture('test/fixtures/media/tone-440.mp3'),
    'film.mp4': fixture('test/fixtures/media/colours.mp4'),
    'film.flv': fixture('test/fixtures/media/h264.flv'),
    'contents.xml': xml(
      slide(moving, 'nr="1" duration="1" sound="tone.mp3"') +
        slide(video('film.mp4'), 'nr="2" duration="2.5"') +
        slide(video('film.flv'), 'nr="3" duration="1.5"'),
      { ...SIZE, ...CONTROLS },
    ),
  });
  const { stdout, stderr } = await run('export contents.xml out.webm --fps 4');
  expect(stdout).toContain('240×120, 4 fps, with sound, 5 s (the banner once through)');
  expect(stderr).not.toContain('warning');

  const path = workspace.path('out.webm');
  expect(streamsOf(path)).toMatchObject({ video: { codec_name: 'vp9' }, sound: { codec_name: 'opus' } });
  const frames = framesOf(path);
  expect(frames).toHaveLength(20);
  for (const index of [0, 1, 2, 3])
    expect(Math.abs(frames[index].row(110, RED)[0] - index * 50)).toBeLessThanOrEqual(1);
  const colourOf = (frame) => [RED, GREEN, BLUE].find((colour) => isNear(frame.at(80, 48), colour, 60));
  expect([5, 7, 9, 11, 13, 15, 17, 19].map((index) => colourOf(frames[index]))).toEqual([
    ...[RED, RED, GREEN, GREEN, BLUE],
    ...[RED, RED, GREEN],
  ]);
  const { at, width, height } = frames[7];
  const strays = [...Array(width * height).keys()].filter((place) => {
    const [x, y] = [place % width, Math.floor(place / width)];
    const isInside = x < 156 && y < 92;
    return isInside ? !isNear(at(x, y), RED, 60) : (x > 164 || y > 100) && !isNear(at(x, y), '#ffffff', 30);
  });
  expect(strays).toEqual([]);

  const sound = soundOf(path);
  const heard = (seconds) => [440, 1000].filter((pitch) => sound.loudness(pitch, seconds) > 0.03);
  expect([0.1, 0.85, 1.2, 3.3, 4.5].map(heard)).toEqual([[440], [440], [1000], [1000], [1000]]);
});

test('a zip is an HTML5 banner that plays by itself', async ({
  workspace,
  run,
  site,
  page,
  context,
  complaints,
}) => {
  const picture = solidPng(240, 60, BLUE);
  workspace.write('site', {
    'index.html': '<embed src="flash/presentor.swf" flashvars="xml=flash/ad.xml" width="240" height="120">',
    'flash/ad.xml': xml(
      slide(image('Images/first.png') + text('Sale', { startY: 80 }), 'nr="1" duration="1"') +
        slide(image('images/second.png'), 'nr="2" duration="1"'),
      SIZE,
    ),
    'images/first.png': picture,
    'images/second.png': solidPng(240, 60, GREEN),
    'images/unused.png': picture,
    ...STEPPER,
  });
  const destination = site.url('/shop?a=</script>');
  const { stdout } = await run(`export site out --format zip --click-url ${destination}`);
  expect(stdout).toMatch(
    /stepper\.zip: .* MB\.\n.*No recording can stand for it.*\n.*ad networks will refuse it.*video/,
  );
  expect(readdirSync(workspace.path('out'), { recursive: true }).sort()).toEqual([
    'flash',
    'flash/ad.zip',
    'stepper.zip',
  ]);

  const unpack = (name) => {
    const zip = workspace.read(`out/${name}.zip`, null);
    const files = unzipSync(zip);
    site.add(Object.fromEntries(Object.entries(files).map(([path, bytes]) => [`${name}/${path}`, bytes])));
    return {
      size: zip.length,
      files,
      own: Object.keys(files).filter((path) => !path.startsWith('afterflash')),
    };
  };
  const banner = unpack('flash/ad');
  expect(banner.size).toBeLessThan(150_000);
  expect(banner.own.map((path) => path.split('/').pop()).sort()).toEqual([
    'backup.jpg',
    'first.png',
    'index.html',
    'second.png',
  ]);
  expect(
    Object.keys(banner.files).filter((path) => /ruffle/.test(path) || !/\.(html|js|png|jpg)$/.test(path)),
  ).toEqual([]);
  workspace.write('.', { 'backup.jpg': banner.files['backup.jpg'] });
  expect(isNear(framesOf(workspace.path('backup.jpg'))[0].at(120, 30), BLUE)).toBe(true);

  await page.goto(site.url('/flash/ad/index.html'));
  await expect(page.locator('meta[name="ad.size"]')).toHaveAttribute('content', 'width=240,height=120');
  await expectColour(page, 120, 30, GREEN);
  const [opened] = await Promise.all([context.waitForEvent('page'), page.mouse.click(120, 30)]);
  await opened.waitForURL(destination);
  await opened.close();

  expect(unpack('stepper').own.sort()).toEqual(['backup.jpg', 'dot.png', 'index.html', 'stepper.swf']);
  await page.goto(site.url('/stepper/index.html'));
  await expect(page.locator('afterflash-player canvas')).toBeVisible();
  await expect.poll(() => site.requests).toContain('/stepper/dot.png');
  expect(complaints).toEqual([]);
});
