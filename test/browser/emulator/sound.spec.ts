import { CHROMIUM_ARGUMENTS, findChromium } from '../../../scripts/browsers.js';
import { expect, test } from '../../support/fixtures.js';
import { listenToSpeakers } from '../../support/speakers.js';
import { call, expectRunning, HEAD, probe } from './probe.js';

test.use({
  launchOptions: {
    executablePath: findChromium(),
    args: [...CHROMIUM_ARGUMENTS, '--autoplay-policy=document-user-activation-required'],
  },
});

function reportToConsole(heard) {
  const session = navigator.audioSession.type;
  console.debug(JSON.stringify({ ...heard, session, frames: window.latest.movie.frames }));
}

const LISTEN = `navigator.audioSession = { type: 'auto' }; (${listenToSpeakers})(${reportToConsole}, 50);`;

test('a movie plays on in silence, and is heard from the first gesture anywhere on the page', async ({
  page,
  open,
}) => {
  // The page reports through its console, because the test's own questions would count as gestures.
  let heard = {};
  page.on('console', (message) => message.type() === 'debug' && (heard = JSON.parse(message.text())));
  await page.addInitScript(LISTEN);
  await open(`${HEAD}${probe('movie')}<script>
    var waiting = setInterval(function () {
      if (!latest.movie) return;
      clearInterval(waiting);
      document.getElementById('movie').hum();
    }, 20);
  </script>`);
  await expect.poll(() => heard.frames).toBeGreaterThan(30);
  await expect
    .poll(() => heard)
    .toMatchObject({ state: 'suspended', peak: 0, hint: 'Click for sound', session: 'playback' });

  await page.mouse.click(700, 500);
  // The tone's steepest slope is 0.019 a sample. A gap or overlap between two buffers would be a larger step.
  const cleanTone = () => Math.abs(heard.peak - 0.3) < 0.02 && heard.largestStep < 0.02;
  await expect.poll(cleanTone, { intervals: [50] }).toBe(true);
  await expect(page.getByTitle('Click for sound')).toHaveCount(0);

  const expectPeak = (peak) => expect.poll(() => heard.peak, { intervals: [50] }).toBeCloseTo(peak, 2);
  await page.mouse.click(20, 20, { button: 'right' });
  await page.getByRole('slider', { name: 'Volume' }).fill('50');
  await expectPeak(0.15);
  await page.keyboard.press('Escape');

  // A lightbox that closes ends the sound, even if the page goes on asking the movie things.
  const display = (value) => page.evaluate((value) => (document.body.style.display = value), value);
  await display('none');
  await expectPeak(0);
  await call(page, 'movie', 'frames');
  await expectRunning(page, 'movie', 15);
  expect(heard.peak).toBe(0);
  await display('');
  await expectPeak(0.15);

  // The volume is remembered.
  await page.reload();
  heard = {};
  await expectRunning(page, 'movie');
  await page.mouse.click(700, 500);
  await expectPeak(0.15);
});

test('a movie that was never shown is a helper, and is heard', async ({ page, open }) => {
  let heard = {};
  page.on('console', (message) => message.type() === 'debug' && (heard = JSON.parse(message.text())));
  await page.addInitScript(LISTEN);
  await open(HEAD + probe('movie', { style: 'display: none' }));
  await expectRunning(page, 'movie');
  await page.mouse.click(700, 500);
  await call(page, 'movie', 'hum');
  await expect.poll(() => heard.peak).toBeCloseTo(0.3, 2);
});
