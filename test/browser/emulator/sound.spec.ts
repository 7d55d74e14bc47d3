import { CHROMIUM_ARGUMENTS, findChromium } from '../../../scripts/browsers.js';
import { expect, test } from '../../support/fixtures.js';
import { HEAD, probe } from './probe.js';

test.use({
  launchOptions: {
    executablePath: findChromium(),
    args: [...CHROMIUM_ARGUMENTS, '--autoplay-policy=document-user-activation-required'],
  },
});

function listenToSpeakers() {
  window.AudioContext = class extends AudioContext {
    analyser = new AnalyserNode(this, { fftSize: 4096 });

    constructor(options) {
      super(options);
      this.analyser.connect(super.destination);
      const samples = new Float32Array(4096);
      setInterval(() => {
        this.analyser.getFloatTimeDomainData(samples);
        const steps = samples.slice(1).map((sample, index) => Math.abs(sample - samples[index]));
        const heard = { state: this.state, peak: Math.max(...samples), largestStep: Math.max(...steps) };
        console.debug(JSON.stringify({ ...heard, frames: window.latest.movie.frames }));
      }, 50);
    }

    get destination() {
      return this.analyser;
    }
  };
}

test('a movie plays on in silence, and is heard from the first gesture anywhere on the page', async ({
  page,
  open,
}) => {
  // The page reports through its console, because the test's own questions would count as gestures.
  let heard = {};
  page.on('console', (message) => message.type() === 'debug' && (heard = JSON.parse(message.text())));
  await page.addInitScript(listenToSpeakers);
  await open(`${HEAD}${probe('movie')}<script>
    var waiting = setInterval(function () {
      if (!latest.movie) return;
      clearInterval(waiting);
      document.getElementById('movie').hum();
    }, 20);
  </script>`);
  await expect.poll(() => heard.frames).toBeGreaterThan(30);
  expect(heard).toMatchObject({ state: 'suspended', peak: 0 });

  await page.mouse.click(700, 500);
  // The tone's steepest slope is 0.019 a sample. A gap or overlap between two buffers would be a larger step.
  const cleanTone = () => Math.abs(heard.peak - 0.3) < 0.02 && heard.largestStep < 0.02;
  await expect.poll(cleanTone, { intervals: [50] }).toBe(true);
});
